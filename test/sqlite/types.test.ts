import { expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { runProgram } from '../support/programs.mjs'
import { sameAsLive } from './compare.mjs'
import { literals, rareSamples, samples, selectOf, typeSchema } from './types.mjs'

test('every type replays as it is live, as a result', async () => {
  const live = await sameAsLive((db) => {
    db.exec(typeSchema)
    const read = (type) => [false, true].map((safe) => db.prepare(selectOf(type)).safeIntegers(safe).pluck().all())
    return Object.fromEntries([...Object.keys(literals), 'mixed'].map((type) => [type, read(type)]))
  })
  expect(live.BIGINT[1]).toEqual([2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)])
  expect(live.mixed[1]).toEqual([1n, 1, -0, '1', Buffer.from('1'), null])
})

test('every type replays as it is live, as an argument', () =>
  sameAsLive((db) => {
    const echo = db.prepare('select :value, typeof(:value), quote(:value)').raw().safeIntegers()
    return Object.values({ ...samples, ...rareSamples }).map((value) => echo.get({ value }))
  }))

test('times that were recorded in one time zone replay in another, through every ORM', async () => {
  const { url, drop } = await createDatabase('sqlite', typeSchema)
  const run = (TZ, mode, mockDir) =>
    runProgram(new URL('./times.mjs', import.meta.url), { url, mode, mockDir }, { env: { TZ } })
  const mockDir = temporaryFolder()
  const live = await run('Asia/Kolkata')
  await run('America/St_Johns', 'record', mockDir)
  await drop()
  expect(await run('Asia/Kolkata', 'offline', mockDir)).toStrictEqual(live)
})
