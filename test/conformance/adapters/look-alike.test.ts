import Database from 'better-sqlite3'
import knex from 'knex'
import { MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import { cachedKnex } from 'sql-cache/knex'
import { CachedMysqlDialect, CachedPostgresDialect, CachedSqliteDialect, cachedDialect } from 'sql-cache/kysely'
import { cachedAdapter } from 'sql-cache/prisma'
import { describe, expect, test } from 'vitest'
import { dialects } from '../../support/databases.mjs'
import { openOrm } from '../../support/orms.mjs'
import { prismaAdapter } from '../../support/prisma.mjs'
import { caches, clientOf, destroying, ownWay, seeded } from './fixture.mjs'

/** The prototypes of an object, short of Object's and Function's. */
const classesOf = (object) => {
  const parent = Object.getPrototypeOf(object)
  return [null, Object.prototype, Function.prototype].includes(parent) ? [] : [parent, ...classesOf(parent)]
}

/** What code can see of an object: its class, and each public property, getter and method, `depth` objects deep. */
function surface(value, depth = 1) {
  if (typeof value === 'function' && depth < 1) return 'a function'
  if (Object(value) !== value) return value
  if (depth < 1) return `a ${value.constructor?.name}`
  const keys = [value, ...classesOf(value)].flatMap(Object.getOwnPropertyNames)
  const members = keys
    .filter((key) => !/^(_|constructor$)/.test(key))
    .map((key) => [key, surface(value[key], depth - 1)])
  return { class: value.constructor?.name, ...Object.fromEntries(members) }
}

const ofServers = (lanes) => lanes.filter(([, dialect]) => dialects.includes(dialect))

describe('Knex', () => {
  const view = ({ client }) => ({
    client: surface(client),
    config: surface(client.config),
    named: client.config.client,
    keys: [Object.keys(client), Object.keys(client.config), Object.keys(client.driver)],
  })

  test.each(
    ofServers([
      ['pg', 'postgres'],
      ['postgresql', 'postgres'],
      ['mysql2', 'mysql'],
      ['better-sqlite3', 'sqlite'],
      ['sqlite3', 'sqlite'],
      [clientOf('postgres'), 'postgres'],
      [ownWay('postgres'), 'postgres'],
      [ownWay('better-sqlite3'), 'sqlite'],
    ]),
  )('the client %# looks like the real one, in transactions and copies too', async (driver, dialect) => {
    const { url } = await seeded(dialect)
    const look = async (cache) =>
      destroying((await openOrm('knex', dialect, url, cache, { driver })).db, async (db) => [
        await db.transaction(async (trx) => [view(trx), await trx.transaction(async (inner) => view(inner))]),
        view(db),
        view(db.withUserParams({ tenant: 1 })),
        await db.withUserParams({ tenant: 1 }).transaction(async (trx) => view(trx)),
      ])
    const live = await look()
    expect(live[1].named).toBe(driver)
    expect(await look(caches()('auto'))).toEqual(live)
  })

  test('a configuration without `client` is left without, and CockroachDB keeps its own SQL', () => {
    const both = (config) => [config, cachedKnex(config, caches()('offline'))].map((each) => knex(each))
    const [plain, cached] = both({ dialect: 'pg', log: { warn() {} } })
    expect(cached.client.config).toStrictEqual(plain.client.config)
    const sql = both({ client: 'cockroachdb' }).map((db) => `${db.schema.createTable('t', (t) => t.jsonb('doc'))}`)
    expect(sql).toEqual(Array(2).fill('create table "t" ("doc" jsonb)'))
  })
})

describe('Kysely', () => {
  const parts = (dialect) => ['createAdapter', 'createQueryCompiler'].map((method) => surface(dialect[method]()))

  test.each([
    [PostgresDialect, CachedPostgresDialect, { pool: async () => new pg.Pool() }],
    [MysqlDialect, CachedMysqlDialect, { pool: async () => mysql.createPool({}) }],
    [SqliteDialect, CachedSqliteDialect, { database: async () => new Database() }],
  ])('both cached forms of dialect %# look like it', (Dialect, Cached, config) => {
    const cache = caches()('offline')
    const real = new Dialect(config)
    const twin = new Cached({ ...config, cache })
    expect(surface(twin)).toEqual({ ...surface(real), class: Cached.name })
    expect(surface(cachedDialect(real, cache))).toEqual(surface(real))
    for (const cached of [twin, cachedDialect(real, cache)]) {
      expect(cached).toBeInstanceOf(Dialect)
      expect(parts(cached)).toEqual(parts(real))
      expect(surface(cached.createDriver())).toMatchObject({
        ...surface(real.createDriver()),
        class: expect.stringMatching(/Driver$/),
      })
    }
  })

  test("cachedDialect keeps a dialect's own members, private fields behind them or not", () => {
    class Regional extends SqliteDialect {
      #region = 'eu'
      label = 'orders'
      get region() {
        return this.#region
      }
      move(region) {
        this.#region = region
      }
    }
    const cached = cachedDialect(Object.freeze(new Regional({})), caches()('offline'))
    cached.move('us')
    expect([cached.region, { ...cached }]).toEqual(['us', { label: 'orders' }])
  })
})

test.each(
  ofServers([
    [undefined, 'postgres'],
    [undefined, 'mysql'],
    [undefined, 'sqlite'],
    ['libsql', 'sqlite'],
  ]),
)('a Prisma adapter (%s, %s) looks like the real one', async (driver, dialect) => {
  const real = await prismaAdapter(dialect, (await seeded(dialect)).url, { driver })
  const cached = cachedAdapter(real, caches()('auto'))
  expect(cached).toBeInstanceOf(real.constructor)
  expect([surface(cached), Object.keys(cached)]).toEqual([surface(real), Object.keys(real)])
  const connected = [await real.connect(), await cached.connect()]
  const infos = connected.map((adapter) => adapter.getConnectionInfo?.() ?? { supportsRelationJoins: false })
  expect(infos[1]).toEqual(infos[0])
  for (const adapter of connected) await adapter.dispose()
})

test.each(
  ofServers([
    ['node-postgres', 'postgres'],
    ['postgres-js', 'postgres'],
    ['mysql2', 'mysql'],
    ['better-sqlite3', 'sqlite'],
  ]),
)("Drizzle's database and its $client on %s look like the real ones", async (driver, dialect) => {
  const { url } = await seeded(dialect)
  async function look(cache) {
    const { db, raw, close } = await openOrm('drizzle', dialect, url, cache, { driver })
    await raw('select 1')
    const seen = [surface(db), surface(db.$client)]
    await close()
    return seen
  }
  expect(await look(caches()('auto'))).toEqual(await look())
})
