import { createClient } from '@libsql/client'
import Database from 'better-sqlite3'
import { eq, sql } from 'drizzle-orm'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { drizzle as onProxy } from 'drizzle-orm/sqlite-proxy'
import mysql from 'mysql2'
import pg from 'pg'
import { cachedClient, cachedProxy } from 'sql-cache/drizzle'
import { describe, expect, test, vi } from 'vitest'
import { dialects } from '../../support/databases.mjs'
import { proxies } from '../../support/orms/proxies.mjs'
import { openOrm } from '../../support/orms.mjs'
import { since } from '../../support/versions.mjs'
import { tablesFor } from '../programs/drizzle-tables.mjs'
import { caches, recordThenReplay, seeded } from './fixture.mjs'

const drizzle = { postgres: onPg, mysql: onMysql, sqlite: onSqlite }

test.each(
  [
    ['a pg client', 'postgres', (url) => new pg.Client(url), (client) => client.end()],
    ['a mysql2 callback pool', 'mysql', (url) => mysql.createPool(url), (pool) => pool.promise().end()],
    ['an open database', 'sqlite', (url) => new Database(url), (database) => database.close()],
  ].filter(([, dialect]) => dialects.includes(dialect)),
)('%s records and replays, given in a configuration too', async (_, dialect, create, close) => {
  const { users } = await tablesFor(dialect)
  const outcomes = await recordThenReplay(dialect, async (url, cache) => {
    const client = cachedClient(create(url), cache)
    if (dialect === 'postgres') await client.connect()
    const byId = (db, id) => db.select({ name: users.name }).from(users).where(eq(users.id, id))
    const rows = [
      await byId(drizzle[dialect](since('drizzle-orm', '1') ? { client } : client), 1),
      await byId(drizzle[dialect]({ client }), 2),
    ]
    await close(client)
    return rows
  })
  expect(outcomes).toEqual(Array(2).fill([[{ name: 'Alice' }], [{ name: 'Bob' }]]))
})

describe('a proxy', () => {
  test.each(dialects)('replays what the wrapped driver recorded on %s', async (dialect) => {
    const { users } = await tablesFor(dialect)
    const [recorded, replayed] = await recordThenReplay(dialect, async (url, cache) => {
      const driver = cache.stats().mode === 'offline' ? 'proxy' : undefined
      const { db, close } = await openOrm('drizzle', dialect, url, cache, { driver })
      await db.update(users).set({ name: 'Robert' }).where(eq(users.id, 2))
      const rows = await db.select({ name: users.name }).from(users).orderBy(users.id)
      await close()
      return rows
    })
    expect(replayed).toStrictEqual(recorded)
  })

  test('never answers one method with the recording of another', async () => {
    const [, error] = await recordThenReplay('sqlite', async (url, cache) => {
      const { db, close } = await openOrm('drizzle', 'sqlite', url, cache, { driver: 'proxy' })
      const method = cache.stats().mode === 'offline' ? 'all' : 'get'
      return db[method](sql`select name from users`)
        .catch((error) => error.cause ?? error)
        .finally(close)
    })
    expect(error).toMatchObject({ code: 'SQL_CACHE_MISS', message: expect.stringMatching(/drizzle\/\w+\/get/) })
  })

  test.skipIf(since('drizzle-orm', '1'))('serves libSQL, which cachedClient does not take', async () => {
    const { users } = await tablesFor('sqlite')
    const outcomes = await recordThenReplay('sqlite', async (url, cache) => {
      let client = null
      const callback = async (sql, args) => {
        client ??= createClient({ url: `file:${url}` })
        return { rows: (await client.execute({ sql, args })).rows.map((row) => Array.from(row)) }
      }
      const db = onProxy(cachedProxy(callback, cache, { dialect: 'sqlite' }))
      const rows = await db.select({ age: users.age }).from(users).orderBy(users.id)
      client?.close()
      return [rows.map(({ age }) => age), client !== null]
    })
    expect(outcomes).toEqual([true, false].map((opened) => [[30, null, 41], opened]))
  })
})

test("the executors of Drizzle 1.0's SQLite proxy replay each method and row mode", async () => {
  const names = 'select id, name from users where id < ? order by id'
  const rename = { sql: 'update users set name = ? where id = 1', params: ['Eve'], method: 'run' }
  async function run(url, cache) {
    const { executors, end } = proxies.sqlite.create(url)
    const { all, get, run, batch } = cache ? cachedProxy(executors, cache, { dialect: 'sqlite' }) : executors
    const outcome = [
      [await all(names, [3], 'array'), await all(names, [4], 'object'), await all(names, [0], 'object')],
      [await get(names, [2], 'array'), await get(names, [5], 'object'), await get(names, [1], 'array')],
      await run('delete from posts where id = ?', [1]),
      await batch([rename, { sql: names, params: [2], method: 'get', rowMode: 'object' }]),
    ]
    await end()
    return outcome
  }
  const live = await run((await seeded('sqlite')).url)
  expect(live[3][1]).toEqual({ id: 1, name: 'Eve' })
  expect(await recordThenReplay('sqlite', run)).toStrictEqual([live, live])
})

test("a lone executor of Drizzle 1.0's SQLite proxy is refused before it is called", async () => {
  const executor = vi.fn()
  const cached = cachedProxy(executor, caches()('auto'), { dialect: 'sqlite' })
  const batch = [{ sql: 'select 1', params: [], method: 'all', rowMode: 'object' }]
  for (const args of [['select 1', [], 'array'], ['delete from users', []], [batch]]) {
    await expect(cached(...args)).rejects.toMatchObject({ code: 'SQL_CACHE_UNSUPPORTED' })
  }
  expect(executor).not.toHaveBeenCalled()
})

test('what cannot be recorded is refused at set-up', () => {
  const cache = caches()('offline')
  const libsql = createClient({ url: ':memory:' })
  for (const client of [libsql, {}, 'postgres://localhost', undefined, (strings) => strings]) {
    expect(() => cachedClient(client, cache)).toThrow(/cachedClient cannot record .* cachedProxy/)
  }
  libsql.close()
  expect(() => cachedClient(Promise.resolve(), cache)).toThrow(/cannot record a promise/)
  expect(() => cachedClient(() => {}, cache, { nmae: 'x' })).toThrow(/nmae/)
  expect(() => cachedProxy(async () => {}, cache)).toThrow(/needs a dialect/)
  expect(() => cachedProxy({}, cache, { dialect: 'sqlite' })).toThrow(/takes the callback/)
})
