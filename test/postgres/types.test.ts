import { expect, onTestFinished, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { runProgram } from '../support/programs.mjs'
import { typeSchema } from './types.mjs'

const program = new URL('./types-program.mjs', import.meta.url)

test('every type replays as it is live, also in another time zone', async () => {
  const moments = 'create table moments (zoned timestamptz, plain timestamp, day date)'
  const { url, drop } = await createDatabase('postgres', `${typeSchema}; ${moments}`)
  onTestFinished(drop)
  const mockDir = temporaryFolder()
  const run = (TZ, runs, offline = false) => runProgram(program, { url, runs }, { env: { TZ }, offline })

  const [liveInWest, recorded, replayedInWest] = await run('America/New_York', [
    undefined,
    { mockDir, mode: 'record' },
    { mockDir, mode: 'offline' },
  ])
  const [liveInEast] = await run('Asia/Kolkata', [undefined])
  const [replayedInEast] = await run('Asia/Kolkata', [{ mockDir, mode: 'offline' }], true)

  expect(liveInEast.timestamp).not.toBe(liveInWest.timestamp)
  expect(recorded).toEqual(liveInWest)
  expect(replayedInWest).toEqual(liveInWest)
  expect(replayedInEast).toEqual(liveInEast)
})
