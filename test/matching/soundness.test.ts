import { isDeepStrictEqual } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createDatabase, dialects, isMariadb } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { seeded } from '../support/random.mjs'
import { awkward } from './awkward.mjs'
import { connect, MISS } from './clients.mjs'
import { edit } from './edits.mjs'
import { keywordsOf } from './keywords.mjs'
import { schemas } from './schema.mjs'
import { generate } from './statements.mjs'

// For a longer search: SQL_CACHE_TEST_SEEDS=10000
const SEEDS = Number(process.env.SQL_CACHE_TEST_SEEDS ?? 150)
const BATCH = 150
const times = (count, make) => Array.from({ length: count }, make)
const forEachSeed = (make) => times(SEEDS, (_, seed) => make(seeded(seed)))

describe.each(dialects)('on %s', { timeout: SEEDS * 1000 }, (dialect) => {
  let database: Awaited<ReturnType<typeof createDatabase>>
  let live: ReturnType<typeof connect>
  beforeAll(async () => {
    database = await createDatabase(dialect, schemas[dialect])
    live = connect(database)
  })
  afterAll(async () => {
    await live.close()
    await database.drop()
  })

  /** For each case, records its first statement and asks the others offline. The database judges every hit. */
  async function search(title, all) {
    const found = { hits: 0, wrong: [], missed: [] }
    for (let first = 0; first < all.length; first += BATCH) {
      const cases = all.slice(first, first + BATCH)
      const mockDir = temporaryFolder()
      const recorder = connect(database, { mockDir, mode: 'record' })
      for (const [index, [recorded]] of cases.entries()) await recorder.ask(recorded, `case ${index}`)
      await recorder.close()

      const replayer = connect(database, { mockDir, mode: 'offline' })
      for (const [index, [recorded, ...others]] of cases.entries()) {
        for (const asked of others.filter((other) => !isDeepStrictEqual(other, recorded))) {
          const replayed = await replayer.ask(asked, `case ${index}`)
          // An error with no code is the driver's own refusal, as of an argument too many.
          if (replayed === MISS || (replayed.error && !replayed.error.code)) found.missed.push({ recorded, asked })
          else {
            found.hits++
            const actual = await live.ask(asked)
            if (!isDeepStrictEqual(replayed, actual)) found.wrong.push({ recorded, asked, replayed, actual })
          }
        }
      }
      await replayer.close()
    }
    if (process.env.SQL_CACHE_TEST_SEEDS) {
      console.log(
        `${dialect}, ${title}: ${found.hits} hits, ${found.wrong.length} wrong, ${found.missed.length} misses`,
      )
    }
    return found
  }

  test('every respelling hits, and gets the answer that the database gives it', async () => {
    const cases = forEachSeed((random) => {
      const write = generate(dialect, random)
      return times(4, () => write(random))
    })
    const { hits, wrong, missed } = await search('respellings', cases)
    expect(wrong).toEqual([])
    expect(missed).toEqual([])
    expect(hits).toBeGreaterThan(SEEDS * 2)
  })

  test.each([
    ['generated', (random) => generate(dialect, random)(random)],
    ['awkward', (random) => random.pick(awkward(dialect))],
  ])('edits of %s statements miss, or get the answers that the database gives them', async (kind, statementOf) => {
    const cases = forEachSeed((random) => {
      const original = statementOf(random)
      const once = (statement) => edit(dialect, statement, random)
      const recorded = random.chance(0.5) ? original : once(original)
      return [recorded, original, ...times(8, () => once(recorded)), ...times(2, () => once(once(recorded)))]
    })
    const { hits, wrong, missed } = await search(`edits of ${kind} statements`, cases)
    expect(wrong).toEqual([])
    expect(Math.min(hits, missed.length)).toBeGreaterThan(SEEDS / 2)
  })

  test('a keyword stands for the name in quotes only where the database takes it so', async () => {
    const mark = dialect === 'postgres' ? '"' : '`'
    const statementsWith = (word, quoted) => [
      `select ${word} from (select 5 as ${quoted}) x`,
      `select ${word} c from (select 5 as ${quoted}, 6 as c) x`,
      `select 1 as c from (select 5 as ${quoted}) x where ${word} - 1 = 4 order by ${word}`,
      `select a ${word} from u order by 1`,
      `select count(*) as n from u ${word}`,
    ]
    const cases = (await keywordsOf(dialect)).flatMap((word) => {
      const quoted = mark + word + mark
      const bare = statementsWith(word, quoted)
      return statementsWith(quoted, quoted).map((sql, index) => [{ sql }, { sql: bare[index] }])
    })
    const { hits, wrong, missed } = await search('keywords', cases)
    expect(wrong).toEqual([])
    expect(Math.min(hits, missed.length)).toBeGreaterThan(20)
  })

  test('the awkward statements are valid, but for those that break a constraint', async () => {
    const failures = []
    for (const statement of awkward(dialect)) {
      if (dialect === 'mysql' && !isMariadb && / returning | asc with rollup/.test(statement.sql)) continue
      const { error } = await live.ask(statement)
      if (error && !/^23|CONSTRAINT|DUP_ENTRY|BAD_NULL/.test(error.code)) failures.push([statement.sql, error.message])
    }
    expect(failures).toEqual([])
  })
})
