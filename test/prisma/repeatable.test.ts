import { expect, test } from 'vitest'
import { runProgram } from '../support/programs.mjs'
import { lanes as all, setUp } from './lanes.mjs'

const program = new URL('./repeatable.mjs', import.meta.url)

const repeated = ({ created, last, updated, now }) => [
  now,
  ...[created, last, updated].map(({ uuid4, createdAt, updatedAt }) => ({ uuid4, createdAt, updatedAt })),
]

test("Prisma's defaults replay 40 days later, in any order of scopes, with the recorded times and UUIDs", async () => {
  const databases = []
  for (const lane of all) databases.push({ ...lane, ...(await setUp(lane)) })
  const lanes = databases.map(({ dialect, driver, url, mockDir }) => ({ dialect, driver, url, mockDir }))
  const recorded = await runProgram(program, { lanes, mode: 'auto', days: 0, names: ['first', 'second'] })
  for (const { drop } of databases) await drop()
  const later = { lanes, mode: 'offline', days: 40, names: ['second', 'first'] }
  const replayed = await runProgram(program, later, { offline: true })

  for (const [index, { title }] of all.entries()) {
    for (const [name, then] of Object.entries(recorded[index])) {
      const now = replayed[index][name]
      expect.soft(repeated(now), title).toEqual(repeated(then))
      expect.soft(now.found, title).toEqual(Array(9).fill(true))
      expect.soft(Number(now.updated.updatedAt), title).toBeGreaterThan(Number(now.created.updatedAt))
    }
  }
})
