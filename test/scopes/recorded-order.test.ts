import { pbkdf2 } from 'node:crypto'
import { promisify } from 'node:util'
import { createCache } from 'sql-cache'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm, orms } from '../support/orms.mjs'

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const work = (rounds) => promisify(pbkdf2)('password', 'salt', rounds, 16, 'sha256')
const MISS = /No recording answers|ran a statement ahead of this write/

const schema = `
  create table counters (id int primary key, n int);
  create table notes (body varchar(20));
  insert into counters values (1, 0)`

const count = async ({ raw }) => (await raw('select n from counters'))[0].n
const bump = ({ raw }) => raw('update counters set n = n + 1')
const note = ({ raw }, body) => raw('insert into notes (body) values (?)', [body])

const cells = dialects.flatMap((dialect) => orms.flatMap((orm) => [true, false].map((on) => [orm, dialect, on])))

describe.each(cells)('%s on %s, repeatable: %s', (orm, dialect, repeatable) => {
  const hasPool = dialect !== 'sqlite'

  /** Records a program, and gives its result and a way to replay it or another. */
  async function record(program) {
    const { url, drop, query } = await createDatabase(dialect, schema)
    onTestFinished(drop)
    const mockDir = temporaryFolder()
    async function run(mode, program) {
      const cache = createCache({ mode, mockDir, repeatable })
      const client = await openOrm(orm, dialect, url, cache)
      try {
        return await cache.scope('test', () => program(client))
      } finally {
        await client.close()
        await cache.close()
      }
    }
    return { query, live: await run('auto', program), replay: (other = program) => run('offline', other) }
  }

  test('order is checked again once an overlap is over', async () => {
    const overlap = (client) => Promise.all([count(client), client.raw('select body from notes')])
    const recount = (client) => client.raw('select n + 0 as n from counters')
    const { live, replay } = await record(async (client) => [
      await overlap(client),
      await bump(client),
      await recount(client),
    ])
    expect(await replay()).toEqual(live)
    const early = async (client) => [await overlap(client), await recount(client), await bump(client)]
    await expect(replay(early)).rejects.toThrow(MISS)
  })

  test('concurrent writes replay when the other one comes first', async () => {
    const race = (slow) => async (client) => {
      await Promise.all(['a', 'b'].map((body) => work(body === slow ? 60_000 : 1).then(() => note(client, body))))
      return client.raw('select body from notes order by body')
    }
    const { live, replay } = await record(race('b'))
    expect(await replay(race('a'))).toEqual(live)
  })

  test('a health check answers anywhere, and a polling loop lets timers run', async () => {
    const program = (checks) => async (client) => {
      const check = (at) => checks.includes(at) && client.raw('select 1 as ok')
      await Promise.all([check('beside'), bump(client)])
      await check('after')
      let stopped = !hasPool
      setTimeout(() => {
        stopped = true
      }, 10)
      while (!stopped) await count(client)
      return count(client)
    }
    const { replay } = await record(program(['beside']))
    expect([await replay(program(['after'])), await replay(program([]))]).toEqual([1, 1])
  })

  test('a transaction that the test does not wait for is still its own', async () => {
    const { replay, query } = await record(async (client) => {
      await count(client)
      void client.transaction((tx) => bump(tx).then(() => note(tx, 'audit')))
    })
    expect(await query('select body from notes')).toEqual([{ body: 'audit' }])
    await replay()
    await expect(replay(count)).rejects.toThrow('never came')
  })

  test.runIf(orm === 'kysely' && dialect === 'postgres')('and so is one that is slow', async () => {
    const { replay, query } = await record(async (client) => {
      await count(client)
      void client.transaction((tx) => tx.raw('select pg_sleep(1.1)').then(() => note(tx, 'audit')))
    })
    expect(await query('select body from notes')).toEqual([{ body: 'audit' }])
    await replay()
  })

  test.runIf(hasPool)("a lock's waiter stays out while its holder sleeps", async () => {
    const { live, replay } = await record(async ({ transaction }) => {
      let guarded = 0
      const add = async ({ raw }) => {
        await raw('select n from counters where id = 1 for update')
        const before = guarded
        await sleep(30)
        guarded = before + 1
      }
      await Promise.all([transaction(add), transaction(add)])
      return guarded
    })
    expect([live, await replay()]).toEqual([2, 2])
  })

  test.runIf(hasPool)('a missing await is a miss', async () => {
    const { replay } = await record((client) => bump(client).then(() => count(client)))
    await expect(replay((client) => Promise.all([bump(client), count(client)]))).rejects.toThrow(MISS)
  })
})

test.for([true, false])(
  'two scopes of one name and other statements are refused, with repeatable: %s',
  async (repeatable) => {
    const mockDir = temporaryFolder()
    const ask = (cache, sql) =>
      cache.scope('twin', () =>
        cache.query({ dialect: 'postgres', sql, args: [] }, () => ({ columns: ['a'], rows: [[sql]] })),
      )
    const cache = createCache({ mode: 'record', mockDir, repeatable })
    await ask(cache, 'select a from t')
    await ask(cache, 'select a from t')
    await expect(ask(cache, 'select b from t')).rejects.toMatchObject({ code: 'SQL_CACHE_SCOPE' })
    await cache.close()
    expect((await ask(createCache({ mode: 'offline', mockDir }), 'select a from t')).rows).toEqual([
      ['select a from t'],
    ])
  },
)
