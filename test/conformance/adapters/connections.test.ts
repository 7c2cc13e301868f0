import { PrismaPg } from '@prisma/adapter-pg'
import Database from 'better-sqlite3'
import { CompiledQuery } from 'kysely'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { cachedAdapter } from 'sql-cache/prisma'
import { describe, expect, test } from 'vitest'
import { dialects } from '../../support/databases.mjs'
import { openOrm } from '../../support/orms.mjs'
import { prismaClient } from '../../support/prisma.mjs'
import { since } from '../../support/versions.mjs'
import { lanes } from '../lanes.mjs'
import { caches, ownWay, seeded } from './fixture.mjs'

const SET = { postgres: 'set search_path to shop', mysql: 'set sql_select_limit = 1' }
const OPTIONS = { options: '-c search_path=shop' }

const knex = (dialect, driver, options) => (url, cache, on) =>
  openOrm('knex', dialect, url, cache, { driver, ...(on && options) })
const afterCreate = (dialect) => ({ config: { pool: { afterCreate: (real, done) => real.query(SET[dialect], done) } } })

const kysely = (dialect, hook, driver) => (url, cache, on) => {
  const config = { [hook]: (connection) => connection.executeQuery(CompiledQuery.raw(SET[dialect])) }
  return openOrm('kysely', dialect, url, cache, { driver, ...(on && { config }) })
}

class OwnWay extends PrismaPg {
  connect() {
    return super.connect()
  }
}

const prisma = (Adapter, settings, options) => async (url, cache, on) => {
  const { PrismaClient } = await prismaClient('postgres')
  const adapter = new Adapter({ connectionString: url, ...(on && settings) }, on ? options : undefined)
  const db = new PrismaClient({ adapter: cachedAdapter(adapter, cache) })
  const raw = (sql) => (options ? db.user.findMany() : db.$queryRawUnsafe(sql))
  return { raw, close: () => db.$disconnect() }
}

/** Each opens a client that sees one user with its option `on`, and three without. */
const clients = [
  ...[undefined, ownWay('postgres')].flatMap((driver) => [
    [
      `Knex's searchPath${driver ? ', unwrapped' : ''}`,
      'postgres',
      knex('postgres', driver, { config: { searchPath: ['shop'] } }),
    ],
    [
      `Knex's start-up options${driver ? ', unwrapped' : ''}`,
      'postgres',
      knex('postgres', driver, { settings: OPTIONS }),
    ],
    [`Knex's afterCreate${driver ? ', unwrapped' : ''}`, 'postgres', knex('postgres', driver, afterCreate('postgres'))],
  ]),
  ["Knex's afterCreate", 'mysql', knex('mysql', undefined, afterCreate('mysql'))],
  ...['postgres', 'mysql'].flatMap((dialect) =>
    ['onCreateConnection', ...(since('kysely', '0.28') ? ['onReserveConnection'] : [])].map((hook) => [
      `Kysely's ${hook}`,
      dialect,
      kysely(dialect, hook),
    ]),
  ),
  ...[PrismaPg, OwnWay].flatMap((Adapter) => [
    [`the schema of ${Adapter.name}`, 'postgres', prisma(Adapter, {}, { schema: 'shop' })],
    [`the start-up options of ${Adapter.name}`, 'postgres', prisma(Adapter, OPTIONS)],
  ]),
].filter(([, dialect]) => dialects.includes(dialect))

/** Counts the users in a scope. Gives the code of the error, if that fails. */
async function count(cache, opening) {
  const { raw, close } = await opening
  const rows = cache.scope('count', () => raw('select id from users'))
  const outcome = await rows.then(({ length }) => length).catch(({ code, cause }) => code ?? cause?.code)
  await close()
  await cache.close()
  return outcome
}

test.each(clients)(
  'a recording made with %s on %s answers only with it, and one without only without',
  async (_, dialect, open) => {
    const { url, query, drop } = await seeded(dialect)
    if (dialect === 'postgres')
      await query('create schema shop; create table shop.users as select * from users limit 1')
    const [withIt, without] = [caches(), caches()]
    const run = (cache, on) => count(cache, open(url, cache, on))
    expect([await run(withIt('auto'), true), await run(without('auto'), false)]).toEqual([1, 3])
    await drop()
    expect([await run(withIt('offline'), true), await run(without('offline'), false)]).toEqual([1, 3])
    expect(await run(withIt('offline'), false)).toBe('SQL_CACHE_MISS')
    expect(await run(without('offline'), true)).toBe('SQL_CACHE_MISS')
  },
)

const ownWays = [
  ['postgres', 'postgres'],
  ['mysql', 'mysql2'],
  ['sqlite', 'better-sqlite3'],
].map(([dialect, name]) => ({ orm: 'knex', dialect, driver: ownWay(name), title: `knex on ${dialect} (its own way)` }))

const everyLane = [...lanes, ...ownWays].filter(
  ({ dialect, driver }) => dialects.includes(dialect) && driver !== 'pglite',
)

describe.each([false, true])('two databases without names are not confused (repeatable: %s)', (repeatable) => {
  test.for(everyLane.map((lane) => [lane.title, lane]))('%s', async ([, { orm, dialect, driver, settings }]) => {
    const urls = [(await seeded(dialect)).url, (await seeded(dialect)).url]
    const cacheIn = caches({ repeatable })
    async function run(mode, asked) {
      const cache = cacheIn(mode)
      const both = []
      for (const url of urls) both.push(await openOrm(orm, dialect, url, cache, { driver, settings }))
      // These two make their connections at first use.
      for (const each of both) if (orm === 'prisma' || orm === 'knex') await each.raw('select 1')
      const close = () => Promise.all(both.map((each) => each.close()))
      const raw = async (sql) => (await both[0].raw('select id from posts')) && both[asked].raw(sql)
      return count(cache, { raw, close })
    }
    expect([await run('auto', 1), await run('offline', 1), await run('offline', 0)]).toEqual([3, 3, 'SQL_CACHE_MISS'])
  })
})

test('a test with its own database in memory replays alone, though earlier ones left theirs open', async () => {
  const cacheIn = caches()
  async function run(mode, names) {
    const cache = cacheIn(mode)
    const open = (name) => cachedSqlite(new Database(':memory:').exec(`create table t as select '${name}' as n`), cache)
    const read = (db) => db.prepare('select n from t').pluck().get()
    const shared = open('shared')
    const seen = []
    for (const name of names) seen.push(await cache.scope(name, () => [read(open(name)), read(shared)].join()))
    await cache.close()
    return seen
  }
  await run('auto', ['a', 'b', 'c'])
  expect(await run('offline', ['c', 'a'])).toEqual(['c,shared', 'a,shared'])
})
