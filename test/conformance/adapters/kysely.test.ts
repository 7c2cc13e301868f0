import Database from 'better-sqlite3'
import { CompiledQuery, Kysely, MssqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import { CachedMysqlDialect, CachedPostgresDialect, cachedDialect } from 'sql-cache/kysely'
import { describe, expect, test, vi } from 'vitest'
import { dialects } from '../../support/databases.mjs'
import { openOrm } from '../../support/orms.mjs'
import { since } from '../../support/versions.mjs'
import { setUp } from '../schema.mjs'
import { caches, destroying, recordThenReplay, seeded, servers, slow } from './fixture.mjs'

const pooled = {
  postgres: (url, config) =>
    new CachedPostgresDialect({ pool: async () => new pg.Pool({ connectionString: url }), ...config }),
  mysql: (url, config) => new CachedMysqlDialect({ pool: async () => mysql.createPool(url), ...config }),
}

describe.each(servers(dialects))('on %s', (dialect) => {
  test('each connection of a pool factory is set up, and that counts in no statistics', async () => {
    const [statement, query] = setUp[dialect]
    const outcomes = await recordThenReplay(dialect, async (url, cache) => {
      const onCreateConnection = (connection) => connection.executeQuery(CompiledQuery.raw(statement))
      const db = new Kysely({ dialect: pooled[dialect](url, { cache, onCreateConnection }) })
      const ask = (n) => db.executeQuery(CompiledQuery.raw(`${query}, ${n} as n`)).then(({ rows }) => rows[0].value)
      const together = () => cache.scope('three at once', () => Promise.all([1, 2, 3].map(ask)))
      const values = await destroying(db, together)
      return [values, cache.stats().hits + cache.stats().misses]
    })
    expect(outcomes).toEqual(Array(2).fill([Array(3).fill('conformance'), 3]))
  })

  test.runIf(since('kysely', '0.29')).each([undefined, 'any'])(
    'an aborted query is cancelled in the database (driver: %s)',
    async (driver) => {
      const database = await seeded(dialect)
      const [statement, running] = slow[dialect]
      const count = async () => Number((await database.query(running))[0].n)
      const { db, close } = await openOrm('kysely', dialect, database.url, caches()('passthrough'), { driver })
      const controller = new AbortController()
      vi.spyOn(console, 'error').mockImplementation(() => {})
      const query = sql
        .raw(statement)
        .execute(db, { signal: controller.signal, inflightQueryAbortStrategy: 'cancel query' })
      await expect.poll(count, { timeout: 20_000 }).toBe(1)
      controller.abort(new Error('Enough'))
      await expect(query).rejects.toThrow('Enough')
      await expect.poll(count, { timeout: 20_000 }).toBe(0)
      await close()
    },
  )

  test('cachedDialect replays what the cached dialect recorded, where that is exact', async () => {
    const [recorded, replayed] = await recordThenReplay(dialect, async (url, cache) => {
      const driver = cache.stats().mode === 'offline' ? 'any' : undefined
      const { db } = await openOrm('kysely', dialect, url, cache, { driver })
      return destroying(db, async () => [
        await db
          .transaction()
          .setIsolationLevel('serializable')
          .execute(async (trx) => [
            await trx.updateTable('users').set({ age: 30 }).where('id', '<', 3).execute(),
            await trx.insertInto('posts').values({ user_id: 1, title: 'Shared' }).execute(),
          ]),
        await db.selectFrom('users').selectAll().orderBy('id').execute(),
        await sql`select 1.50 as price`.execute(db).catch((error) => error),
      ])
    })
    expect(replayed.slice(0, 2)).toStrictEqual(recorded.slice(0, 2))
    expect(replayed[2]).toMatchObject({ code: 'SQL_CACHE_MISS', message: expect.stringContaining('column "price"') })
  })
})

describe('cachedDialect', () => {
  test('does not initialise the driver in replay, and gives errors the class that it is told', async () => {
    const outcomes = await recordThenReplay('sqlite', async (url, cache) => {
      const database = vi.fn(async () => new Database(url))
      const dialect = cachedDialect(new SqliteDialect({ database }), cache, { errorClass: Database.SqliteError })
      const error = await destroying(new Kysely({ dialect }), (db) =>
        sql`select nothing_here`.execute(db).catch((e) => e),
      )
      return [database.mock.calls.length, error instanceof Database.SqliteError, error.code]
    })
    expect(outcomes).toEqual([
      [1, true, 'SQLITE_ERROR'],
      [0, true, 'SQLITE_ERROR'],
    ])
  })

  test('does not record a failure to connect, and tries again', async () => {
    const { url } = await seeded('sqlite')
    const database = vi.fn(async () => new Database(url)).mockRejectedValueOnce(new Error('Not yet'))
    const db = new Kysely({ dialect: cachedDialect(new SqliteDialect({ database }), caches()('auto')) })
    await expect(sql`select 1 as n`.execute(db)).rejects.toThrow('Not yet')
    expect((await sql`select 1 as n`.execute(db)).rows).toEqual([{ n: 1 }])
    await db.destroy()
  })
})

test('what cannot be recorded is refused at set-up', () => {
  const cache = caches()('offline')
  expect(() => cachedDialect(new MssqlDialect({}), cache)).toThrow(/cannot record MssqlDialect/)
  expect(() => cachedDialect({}, cache)).toThrow(/takes a Kysely dialect/)
  expect(() => cachedDialect(new PostgresDialect({}), cache, { nmae: 'x' })).toThrow(/nmae/)
  for (const Dialect of [CachedPostgresDialect, CachedMysqlDialect]) {
    expect(() => new Kysely({ dialect: new Dialect({ pool: { connect() {}, query() {}, end() {} }, cache }) })).toThrow(
      /pool.*cachedDialect/s,
    )
  }
})
