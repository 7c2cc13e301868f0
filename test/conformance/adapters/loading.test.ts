import { expect, test } from 'vitest'
import { temporaryFolder } from '../../support/folders.mjs'
import { runProgram } from '../../support/programs.mjs'

test.each([
  ['postgres', 'postgres://127.0.0.1/none', 'pg'],
  ['mysql', 'mysql://127.0.0.1/none', 'mysql2'],
  ['sqlite', ':memory:', 'better-sqlite3'],
])('on %s the adapters load only the driver in use', async (dialect, url, driver) => {
  const input = { dialect, url, mockDir: temporaryFolder() }
  expect(await runProgram(new URL('./loading.mjs', import.meta.url), input, { offline: true })).toEqual([driver])
})
