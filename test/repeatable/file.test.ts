import { readFileSync } from 'node:fs'
import { createCache } from 'sql-cache'
import { expect, test } from 'vitest'
import { ask, mockFolder } from '../file/support.mjs'

const SEED = '0123456789abcdef0123456789abcdef'
const document = `---
version: sql-cache/v3
scope: test
recorded: 2026-01-31T09:30:00.000Z
seed: "${SEED}"
clock: {start: "2026-01-31T09:30:00.000Z", zone: "Europe/Paris", answers: [2, 7], sleeps: [[1, 5, 3]]}
dialect: postgres
recordings:
  - sql: select a from t
  - sql: select b from t
`

test('a stored seed and clock give the values that they always have', async () => {
  const cache = createCache({ mode: 'offline', mockDir: mockFolder(document).mockDir, repeatable: true })
  const seen = await cache.scope('test', async () => {
    const values = [Math.random(), crypto.randomUUID(), new Date().toISOString()]
    await cache.query({ dialect: 'postgres', sql: 'select a from t', args: [] })
    return [...values, new Date().toISOString()]
  })
  await cache.close()
  // Users' files hold only the seed, so other draws would need a new format version.
  expect(seen).toEqual([
    0.34013393789537616,
    'a2b0a0cc-223d-4e4e-b4be-4c4d5254eb1c',
    '2026-01-31T09:30:00.000Z',
    '2026-01-31T09:30:00.002Z',
  ])
})

test.each([
  ['a short seed', SEED, SEED.slice(1), 5, '32 hexadecimal digits'],
  ['no seed', /seed: .*\n/, '', 5, 'needs a "seed" too'],
  ['no clock', /clock: .*\n/, '', 5, 'needs a "clock" too'],
  ['a start that is no time', 'start: "2026-01-31', 'start: "2026-13-31', 6, 'Expected a time'],
  ['an unknown zone', 'Paris', 'Pariss', 6, 'Expected a time zone'],
  ['a lost reading', '[2, 7]', '[2]', 6, '1 readings under "answers", for 2 recordings'],
  ['readings that go back', '[2, 7]', '[7, 2]', 6, 'go backwards'],
  ['a reading that is no number', '[2, 7]', '[2, x]', 6, 'Expected a whole number'],
  ['a short timer', '[1, 5, 3]', '[1, 5]', 6, 'three numbers'],
  ['a misspelt key', 'sleeps', 'sleps', 6, 'Unknown key "sleps"'],
])('%s is an error with its line, and the file is left as it is', async (_, right, wrong, line, cause) => {
  const text = document.replace(right, wrong)
  const { mockDir, path } = mockFolder(text)
  for (const repeatable of [true, false]) {
    for (const mode of ['offline', 'auto', 'record']) {
      const cache = createCache({ mode, mockDir, repeatable })
      const error = await ask(cache, 'test').catch((error) => error)
      expect(error).toMatchObject({ code: 'SQL_CACHE_FILE', message: expect.stringContaining(`${path}:${line}: `) })
      expect(error.message).toContain(cause)
      await cache.close()
    }
  }
  expect(readFileSync(path, 'utf8')).toBe(text)
})
