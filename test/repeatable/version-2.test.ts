import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { mockFolder } from '../file/support.mjs'
import { runProgram } from '../support/programs.mjs'

const released = readFileSync(new URL('./fixtures/version-2.yaml', import.meta.url), 'utf8')
const urls = { postgres: 'postgres://nowhere.invalid/db', mysql: 'mysql://nowhere.invalid/db', sqlite: 'nowhere/db' }
const live = { outside: [{ body: 'seed' }], fresh: [true, true, 'first'], undone: ['failed', 1], together: 4 }

test.for([
  ['offline', false],
  ['offline', true],
  ['auto', false],
  ['auto', true],
])('a file from the first release replays in %s with repeatable: %s', async ([mode, repeatable]) => {
  const { mockDir, text } = mockFolder(released)
  const input = { urls, mode, mockDir, repeatable }
  const seen = await runProgram(new URL('./version-2.mjs', import.meta.url), input, { offline: true })
  expect(seen).toEqual({ postgres: live, mysql: live, sqlite: live })
  expect(text()).toBe(released)
})
