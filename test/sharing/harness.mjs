import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { orms } from '../support/orms.mjs'
import { runProgram } from '../support/programs.mjs'
import { builderSchema, builders } from './builders.mjs'

const program = new URL('./program.mjs', import.meta.url)
const pairs = orms.flatMap((recorder) => orms.map((replayer) => ({ recorder, replayer })))

/**
 * Records through each ORM, replays that offline through each, and compares with the replaying ORM's live values.
 *
 * - `schema`: creates and fills the tables
 * - `statements`: `{ name: { sql, args } }`, raw reads with `?` for each argument
 * - `options`: `{ orm: options }` for `openOrm`
 * - `expectedMiss({ recorder, replayer, name })`: for a cell that cannot be exact, text that its miss must hold,
 *   such as the column's name. The builders' statements are named `built insert`, `built select`, and so on.
 */
export function describeSharing(dialect, { schema, statements, options, expectedMiss = () => undefined }) {
  describe.runIf(dialects.includes(dialect))(`sharing on ${dialect}`, () => {
    const folders = Object.fromEntries(orms.map((orm) => [orm, temporaryFolder()]))
    const live = {}
    const recorded = {}
    let database
    let replayed

    beforeAll(async () => {
      database = await createDatabase(dialect, `${builderSchema}; ${schema}`)
      const run = (runs, offline) =>
        runProgram(program, { dialect, url: database.url, statements, options, runs }, { offline })
      const online = await run(orms.flatMap((orm) => [{ orm }, { orm, mode: 'record', mockDir: folders[orm] }]))
      for (const orm of orms) [live[orm], recorded[orm]] = online.splice(0, 2)
      await database.drop()
      replayed = await run(
        pairs.map(({ recorder, replayer }) => ({ orm: replayer, mode: 'offline', mockDir: folders[recorder] })),
        true,
      )
    })
    afterAll(() => database?.drop())

    test.each(orms)('%s runs every statement, and gets its live values while recording', (orm) => {
      expect(Object.entries(live[orm]).filter(([, outcome]) => /^\w*Error\b/.test(outcome))).toEqual([])
      expect(recorded[orm]).toEqual(live[orm])
    })

    test.each(pairs)('recorded through $recorder, $replayer gets its live values', (pair) => {
      const { recorder, replayer } = pair
      const outcomes = replayed[pairs.findIndex((each) => each.recorder === recorder && each.replayer === replayer)]
      const names = Object.keys(live[replayer]).filter((name) => name in statements || recorder in builders)
      for (const name of names) {
        const miss = expectedMiss({ ...pair, name })
        if (miss === undefined) expect.soft(outcomes[name], name).toBe(live[replayer][name])
        else {
          expect.soft(outcomes[name], name).toMatch(/^SQL_CACHE_MISS/)
          expect.soft(outcomes[name], name).toContain(miss)
        }
      }
    })
  })
}
