import { pbkdf2, randomUUID } from 'node:crypto'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { createCache } from 'sql-cache'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm } from '../support/orms.mjs'
import { seeded } from '../support/random.mjs'

const TIME = { postgres: 'timestamptz(3)', mysql: 'datetime(3)', sqlite: 'text' }

const handler = fc.array(fc.constantFrom('work', 'work', 'add', 'addInTransaction', 'touch', 'read', 'valid'), {
  minLength: 2,
  maxLength: 5,
})
const programs = fc.sample(fc.array(handler, { minLength: 2, maxLength: 3 }), { seed: 3, numRuns: 40 })

/** A request's handler, which checks that it reads back what it wrote. Its work takes as long as `rounds` says. */
async function handle({ raw, transaction, dialect }, owner, steps, rounds) {
  const time = (by = 0) => (dialect === 'sqlite' ? new Date(Date.now() + by).toISOString() : new Date(Date.now() + by))
  const rows = []
  async function add(within) {
    const row = { id: randomUUID(), owner, n: rows.length, made: time(), expires: time(3_600_000) }
    rows.push(row)
    await within(({ raw }) =>
      raw('insert into items (id, owner, n, made, expires) values (?, ?, ?, ?, ?)', Object.values(row)),
    )
  }
  const actions = {
    work: () => promisify(pbkdf2)('secret', 'salt', rounds(), 16, 'sha256'),
    add: () => add((work) => work({ raw })),
    addInTransaction: () => add(transaction),
    async touch() {
      const row = Object.assign(rows.at(-1) ?? { id: owner }, { made: time() })
      await raw('update items set made = ? where id = ?', [row.made, row.id])
    },
    read: async () => expect(await raw('select * from items where owner = ? order by n', [owner])).toEqual(rows),
    async valid() {
      expect(await raw('select n from items where owner = ? and expires > ?', [owner, time()])).toHaveLength(
        rows.length,
      )
    },
  }
  for (const step of [...steps, 'read']) await actions[step]()
}

describe.for(dialects)('on %s, handlers read back their own values', (dialect) => {
  /** Records the programs and replays them, and gives the errors of the replay. */
  async function failuresOf(programs, recordedRounds, replayedRounds) {
    const { url, drop } = await createDatabase(
      dialect,
      `create table items (
        id varchar(36) primary key, owner varchar(36), n int, made ${TIME[dialect]}, expires ${TIME[dialect]}
      );
      create index by_owner on items (owner)`,
    )
    onTestFinished(drop)
    const mockDir = temporaryFolder()
    async function run(mode, rounds) {
      const cache = createCache({ mode, mockDir, repeatable: true })
      const client = await openOrm('kysely', dialect, url, cache)
      async function play(handlers) {
        const owners = handlers.map(() => randomUUID())
        for (const owner of owners) await client.raw('delete from items where owner = ?', [owner])
        return Promise.allSettled(handlers.map((steps, at) => handle(client, owners[at], steps, () => rounds(at))))
      }
      const failures = []
      for (const [index, handlers] of programs.entries()) {
        const results = await cache.scope(`program ${index}`, () => play(handlers)).catch((reason) => [{ reason }])
        failures.push(...results.flatMap(({ reason }) => reason ?? []))
      }
      await client.close()
      await cache.close()
      return failures
    }
    expect(await run('auto', recordedRounds)).toEqual([])
    return run('offline', replayedRounds)
  }

  test('when their transactions begin the other way round', async () => {
    const steps = ['work', 'addInTransaction', 'touch', 'valid']
    const slow = (which) => (at) => (at === which ? 100_000 : 1)
    expect(await failuresOf([[steps, steps]], slow(0), slow(1))).toEqual([])
  })

  test('when all their work takes another time', async () => {
    const random = seeded(1)
    const rounds = () => 1 + random.below(8000)
    const failures = await failuresOf(programs, rounds, rounds)
    // The machine decides these races, and a rare one cannot be told from a bug. That may miss, but never be wrong.
    expect(failures.filter(({ code }) => code !== 'SQL_CACHE_MISS')).toEqual([])
    expect(failures.length, failures.join('\n')).toBeLessThan(3)
  })
})
