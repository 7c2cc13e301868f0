import { promisify } from 'node:util'
import { sql } from 'kysely'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createMock } from 'sql-cache'
import sqlite3 from 'sqlite3'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { dialects, query } from '../../support/databases.mjs'
import { openOrm } from '../../support/orms.mjs'
import { since } from '../../support/versions.mjs'
import { caches, ownWay, recordThenReplay, seeded, slow } from './fixture.mjs'

afterEach(() => vi.restoreAllMocks())

const WAIT = { timeout: 20_000 }
const available = (lanes) => lanes.filter(([dialect]) => dialects.includes(dialect))
const running = (database) => async () => Number((await database.query(slow[database.dialect][1]))[0].n)

/** What waits for a lock that `hold` takes, so that it cannot end before its time is up. */
const locked = {
  postgres: ['select pg_advisory_lock(1)', 'select pg_advisory_xact_lock(1)'],
  mysql: ['select get_lock(database(), 0)', 'select get_lock(database(), 120)'],
}

/** Holds that lock, around the cache, until the result is called. Does nothing in replay. */
async function hold(dialect, url, cache) {
  if (cache?.stats().mode === 'offline') return () => {}
  const holder = dialect === 'mysql' ? await mysql.createConnection(url) : new pg.Client(url)
  if (dialect === 'postgres') await holder.connect()
  await holder.query(locked[dialect][0])
  return () => holder.end()
}

/** Runs `work` live, recording, and offline with no database, in a scope. All three must give `expected`. */
async function sameEveryWay(dialect, work, expected) {
  expect(await work((await seeded(dialect)).url)).toEqual(expected)
  for (const repeatable of [false, true]) {
    const ends = []
    const scoped = (url, cache) => cache.scope('gives up', () => work(url, cache).finally(() => ends.push(Date.now())))
    expect(await recordThenReplay(dialect, scoped, { repeatable })).toEqual([expected, expected])
    if (repeatable) expect(ends[1], 'the clock').toBe(ends[0])
  }
}

describe.each(
  available([
    ['postgres', 'wrapped', undefined],
    ['mysql', 'wrapped', undefined],
    ['postgres', 'unwrapped', ownWay('postgres')],
    ['mysql', 'unwrapped', ownWay('mysql2')],
  ]),
)("Knex's timeout on %s (%s)", (dialect, _, driver) => {
  test.each([false, true])('replays, and the next statement does not wait (cancel: %s)', async (cancel) => {
    async function work(url, cache) {
      const letGo = await hold(dialect, url, cache)
      const { db, close } = await openOrm('knex', dialect, url, cache, { driver, config: { log: { warn() {} } } })
      const inTime = await db('users').where({ id: 1 }).pluck('name').timeout(60_000)
      const { name, message } = await db
        .raw(locked[dialect][1])
        .timeout(100, { cancel })
        .catch((error) => error)
      const next = await db('users').where({ id: 2 }).pluck('name')
      await letGo()
      await close()
      return [inTime, name, message, next]
    }
    const message = 'Defined query timeout of 100ms exceeded when running query.'
    await sameEveryWay(dialect, work, [['Alice'], 'KnexTimeoutError', message, ['Bob']])
  })

  test('replays inside a transaction, which is rolled back', async () => {
    async function work(url, cache) {
      const { db, close } = await openOrm('knex', dialect, url, cache, { driver })
      const { name } = await db
        .transaction(async (trx) => {
          await trx('users').update({ name: 'Eve' }).where({ id: 1 })
          await trx.raw(slow[dialect][0]).timeout(100, { cancel: true })
        })
        .catch((error) => error)
      return [name, await db('users').where({ id: 1 }).pluck('name').finally(close)]
    }
    await sameEveryWay(dialect, work, ['KnexTimeoutError', ['Alice']])
  })

  test('cancels the real statement, and closing does not wait for it', async () => {
    const database = await seeded(dialect)
    const { db, close } = await openOrm('knex', dialect, database.url, caches()('auto'), { driver })
    await db.raw('select 1')
    await expect(db.raw(slow[dialect][0]).timeout(500, { cancel: true })).rejects.toThrow(/^Defined query timeout/)
    await expect.poll(running(database), WAIT).toBe(0)
    await close()
  })
})

test.each([
  ['wrapped', 'sqlite3'],
  ['unwrapped', ownWay('sqlite3')],
])("Knex's timeout on sqlite3 (%s) replays", async (_, driver) => {
  async function work(url, cache) {
    const { db, close } = await openOrm('knex', 'sqlite', url, cache, { driver, config: { log: { warn() {} } } })
    await db.raw('pragma busy_timeout = 60000')
    const holder = cache?.stats().mode === 'offline' ? undefined : new sqlite3.Database(url)
    if (holder) await promisify(holder.exec).call(holder, 'begin immediate')
    const { name } = await db('posts')
      .delete()
      .timeout(100)
      .catch((error) => error)
    if (holder) await promisify(holder.close).call(holder)
    await close()
    return name
  }
  await sameEveryWay('sqlite', work, 'KnexTimeoutError')
})

describe.runIf(since('kysely', '0.29')).each(
  available([
    ['postgres', undefined],
    ['mysql', undefined],
    ['postgres', 'any'],
    ['mysql', 'any'],
  ]),
)("Kysely's signal on %s (driver: %s)", (dialect, driver) => {
  const statement = sql.raw(locked[dialect][1])
  const ways = {
    'ignore query': (db, options) => statement.execute(db, options),
    'cancel query': (db, options) => statement.execute(db, { ...options, inflightQueryAbortStrategy: 'cancel query' }),
    stream: (db, options) =>
      db
        .selectNoFrom(sql`(${statement})`.as('got'))
        .stream({ chunkSize: 1, ...options })
        .next(),
  }

  test.each(Object.keys(ways))('replays, and the next statement does not wait (%s)', async (way) => {
    async function work(url, cache) {
      const logged = vi
        .spyOn(console, 'error')
        .mockImplementation(() => {})
        .mockClear()
      const letGo = await hold(dialect, url, cache)
      const { db, close } = await openOrm('kysely', dialect, url, cache, { driver })
      const user = (id) => db.selectFrom('users').select('name').where('id', '=', id)
      const inTime = await user(1).execute({ signal: AbortSignal.timeout(60_000) })
      const { name } = await ways[way](db, { signal: AbortSignal.timeout(100) }).catch((error) => error)
      const next = await user(2).execute()
      await letGo()
      await close()
      return [inTime, name, next, way === 'cancel query' || logged.mock.calls]
    }
    const logged = way === 'cancel query' || []
    await sameEveryWay(dialect, work, [[{ name: 'Alice' }], 'TimeoutError', [{ name: 'Bob' }], logged])
  })

  test('that was recorded as aborted, and now never aborts, is a miss', async () => {
    const outcomes = await recordThenReplay(dialect, async (url, cache) => {
      vi.spyOn(console, 'error').mockImplementation(() => {})
      const { db, close } = await openOrm('kysely', dialect, url, cache, { driver })
      const aborts = cache.stats().mode !== 'offline'
      const options = aborts ? { signal: AbortSignal.timeout(200), inflightQueryAbortStrategy: 'cancel query' } : {}
      async function work() {
        await sql`select 1`.execute(db)
        return sql
          .raw(slow[dialect][0])
          .execute(db, options)
          .catch(({ name }) => name)
      }
      return cache
        .scope('gives up', work)
        .catch(({ code }) => code)
        .finally(async () => {
          // Kysely cancels in the background, through the pool, which must still be open.
          if (aborts) await expect.poll(running({ dialect, query: (text) => query(dialect, url, text) }), WAIT).toBe(0)
          await close()
        })
    })
    expect(outcomes).toEqual(['TimeoutError', 'SQL_CACHE_MISS'])
  })
})

test.runIf(since('kysely', '0.29'))("Kysely's signal ends a scripted delay on SQLite", async () => {
  const mock = createMock()
  mock.expectQuery().willDelayFor(3_600_000)
  const { db, close } = await openOrm('kysely', 'sqlite', ':memory:', mock)
  await expect(sql`select 1`.execute(db, { signal: AbortSignal.timeout(100) })).rejects.toThrow('timeout')
  mock.expectQuery().willReturnRows([{ n: 2 }])
  expect((await sql`select 2 as n`.execute(db)).rows).toEqual([{ n: 2 }])
  await close()
})
