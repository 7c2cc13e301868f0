import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { runProgram } from '../support/programs.mjs'

const player = new URL('./player.mjs', import.meta.url)
const later = new URL('../support/days-later.mjs', import.meta.url)

const step = fc.record({
  kind: fc.constantFrom('draw', 'write', 'write', 'touch', 'read', 'expired', 'sleep', 'timer', 'undone'),
  draw: fc.constantFrom('fraction', 'uuid', 'bytes', 'integer', 'web', 'filled', 'now', 'local'),
  size: fc.integer({ min: 0, max: 6 }),
})
const chain = fc.array(step, { minLength: 1, maxLength: 4 })
// A stage of several chains runs them at once.
const stage = fc.oneof(fc.tuple(chain), fc.array(chain, { minLength: 2, maxLength: 3 }))
const programs = fc
  .sample(fc.array(stage, { minLength: 1, maxLength: 3 }), { seed: Number(process.env.SEED ?? 11), numRuns: 60 })
  .map((stages, index) => [`program ${index}`, [...stages, [[{ kind: 'read' }]]]])

const TIME = { postgres: 'timestamptz(3)', mysql: 'datetime(3)', sqlite: 'text' }

test.for(dialects)('on %s, generated programs see in replay exactly what they saw when recorded', async (dialect) => {
  const { url, drop } = await createDatabase(
    dialect,
    `create table events (
      id varchar(36) primary key, run varchar(36), note text, at ${TIME[dialect]}, seen ${TIME[dialect]}
    )`,
  )
  onTestFinished(drop)
  const input = { dialect, url, mockDir: temporaryFolder() }
  const live = await runProgram(player, { ...input, mode: 'auto', programs }, { env: { TZ: 'America/St_Johns' } })
  expect(Object.values(live).filter((seen) => !Array.isArray(seen))).toEqual([])

  const env = { TZ: 'Asia/Kathmandu', DAYS_LATER: '40', NODE_OPTIONS: `--import=${later}` }
  const replay = { ...input, mode: 'offline', programs: programs.toReversed() }
  expect(await runProgram(player, replay, { offline: true, env })).toStrictEqual(live)
})
