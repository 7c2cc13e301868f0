import knex from 'knex'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { cachedKnex } from 'sql-cache/knex'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { dialects, isMariadb } from '../../support/databases.mjs'
import { openOrm } from '../../support/orms.mjs'
import { since } from '../../support/versions.mjs'
import { caches, clientOf, destroying, ownWay, recordThenReplay, seeded } from './fixture.mjs'

const file = (filename) => ({ connection: { filename }, useNullAsDefault: true })
const alice = (db) => db('users').where({ id: 1 }).pluck('name')

afterEach(() => vi.useRealTimers())

test.each(
  [
    ['an alias', 'postgres', (url) => ({ client: 'postgresql', connection: url })],
    ['the dialect key', 'sqlite', (url) => ({ dialect: 'sqlite', ...file(url) })],
    ['a client class', 'sqlite', (url) => ({ client: clientOf('better-sqlite3'), ...file(url) })],
    [
      'a connection function',
      'postgres',
      (url) => ({ client: 'pg', connection: async () => ({ connectionString: url }) }),
    ],
    ['a connection string', 'mysql', (url) => ({ client: 'mysql2', connection: url })],
    ['a pg pool', 'postgres', (url) => ({ client: 'pg', connectionPool: new pg.Pool({ connectionString: url }) })],
    ['a mysql2 pool', 'mysql', (url) => ({ client: 'mysql2', connectionPool: mysql.createPool(url) })],
    ['its own way to pg', 'postgres', (url) => ({ client: ownWay('postgres'), connection: url })],
    ['its own way to mysql2', 'mysql', (url) => ({ client: ownWay('mysql2'), connection: url })],
    ['its own way to sqlite3', 'sqlite', (url) => ({ client: ownWay('sqlite3'), ...file(url) })],
    ['its own way to better-sqlite3', 'sqlite', (url) => ({ client: ownWay('better-sqlite3'), ...file(url) })],
  ].filter(([title, dialect]) => dialects.includes(dialect) && (since('knex', '3.3') || !title.endsWith('pool'))),
)('a configuration with %s records and replays', async (_, dialect, configure) => {
  const run = async (url, cache) => {
    const config = configure(url)
    const outcome = await destroying(knex(cache ? cachedKnex(config, cache) : config), async (db) => [
      await db.transaction((trx) => trx('users').where({ id: 1 }).update({ name: 'Alicia' })),
      await db('posts')
        .insert({ user_id: 1, title: 'New' })
        .then((result) => result.rowCount ?? result),
      await alice(db.withUserParams({ tenant: 1 })),
      await db('users').where({ id: -1 }),
      await db('users')
        .insert({ name: 'Twin', email: 'bob@example.com' })
        .catch(({ code }) => code),
      db.client.version,
    ])
    await config.connectionPool?.end()
    return outcome
  }
  const live = await run((await seeded(dialect)).url)
  expect(live[2]).toEqual(['Alicia'])
  expect(await recordThenReplay(dialect, run)).toStrictEqual([live, live])
})

test('the client keeps its names and its driver, and the configuration is left as it was', async () => {
  const config = Object.freeze({ client: 'pg', connection: {} })
  const db = knex(cachedKnex(config, caches()('offline')))
  expect(db.client).toMatchObject({ dialect: 'postgresql', driverName: 'pg' })
  expect(db.client.driver.types).toBe(pg.types)
  await db.destroy()
})

test.runIf(dialects.includes('mysql'))('the password, which Knex hides, reaches the database', async () => {
  const { url } = await seeded('mysql')
  const options = { settings: { password: 'not the password' }, config: { version: '8.4.0', log: { warn() {} } } }
  const { db } = await openOrm('knex', 'mysql', url, caches()('auto'), options)
  // MySQL asks for a key before it looks at a password, but only where there is one.
  await expect(destroying(db, alice)).rejects.toThrow(
    isMariadb ? 'using password: YES' : /using password: YES|RSA public key/,
  )
})

describe.each(dialects)('on %s', (dialect) => {
  test('replay waits on no timer', async () => {
    const outcomes = await recordThenReplay(dialect, async (url, cache) => {
      const { db } = await openOrm('knex', dialect, url, cache)
      const timers = ['setTimeout', 'setInterval', 'setImmediate', 'clearTimeout', 'clearInterval']
      if (cache.stats().mode === 'offline') vi.useFakeTimers({ toFake: timers })
      const undone = () => db.transaction((trx) => alice(trx).then(trx.rollback)).catch((names) => names)
      return destroying(db, async () => [await db.transaction(alice), await undone()])
    })
    expect(outcomes).toEqual(Array(2).fill([['Alice'], ['Alice']]))
  })

  test('the first miss is the error shown', async () => {
    const [, errors] = await recordThenReplay(dialect, async (url, cache) => {
      const { db } = await openOrm('knex', dialect, url, cache)
      const replaying = cache.stats().mode === 'offline'
      const seen = []
      const attempt = (name, work) =>
        cache.scope(name, () => work().catch((error) => seen.push(error))).catch(() => 'The scope fails too')
      await attempt('nested', () =>
        db.transaction((trx) => trx.transaction((inner) => inner('users').where({ id: replaying ? 2 : 1 }))),
      )
      await attempt('no container', async () => {
        if (!replaying) return alice(db)
        const trx = await db.transaction()
        await trx('posts').then(trx.commit, (error) => trx.rollback().then(() => Promise.reject(error)))
      })
      await db.destroy()
      return seen
    })
    expect(errors.map(({ code }) => code)).toEqual(['SQL_CACHE_MISS', 'SQL_CACHE_MISS'])
    expect(errors[0].message).toMatch(/^select \* from .users./)
  })
})

test('what cannot be recorded is refused at set-up', () => {
  const refusal = (config, options) => () => cachedKnex(config, caches()('offline'), options)
  expect(refusal({ client: 'mssql' })).toThrow(/cannot record the client mssql/)
  expect(refusal({ client: 'oracledb' })).toThrow(/cannot record the client oracledb/)
  expect(refusal({ client: 'postgre' })).toThrow(/does not know the client "postgre"/)
  expect(refusal({})).toThrow(/with a client/)
  expect(refusal('postgres://localhost')).toThrow(/with a client/)
  expect(refusal({ client: 'pg', connectionPool: { acquire() {} } })).toThrow(/connectionPool/)
  expect(refusal({ client: 'pg' }, { nmae: 'x' })).toThrow(/nmae/)
  expect(refusal(cachedKnex({ client: 'pg' }, caches()('offline')))).toThrow(/already cached/)
})

test('a decoded client refuses an option that could reshape the rows', async () => {
  const db = knex(cachedKnex({ client: ownWay('postgres'), connection: {} }, caches()('offline')))
  await expect(db('users').options({ rowMode: 'array' })).rejects.toThrow(/option "rowMode"/)
  await db.destroy()
})
