import { existsSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { createCache } from 'sql-cache'
import { cachedAdapter } from 'sql-cache/prisma'
import { describe, expect, test } from 'vitest'
import { portray } from '../conformance/outcomes.mjs'
import { dialects } from '../support/databases.mjs'
import { prismaAdapter, prismaClient, transactionOptions } from '../support/prisma.mjs'
import { since } from '../support/versions.mjs'
import { lanes, setUp } from './lanes.mjs'

// Older MariaDB adapters hide their pool, and cannot read a JSON column even live.
const recentMariadb = dialects.includes('mysql') && since('@prisma/client', '7.10')

const miss = (message) => ({ code: 'SQL_CACHE_MISS', message: expect.stringMatching(message) })

/** Runs `work` with no cache, recording, and offline with no database. All three must give the same. */
async function sameEveryWay(lane, work, options) {
  const live = portray(await (await setUp(lane)).using('uncached', work, options))
  const { using, drop, file, url } = await setUp(lane)
  expect(portray(await using('auto', work, options))).toStrictEqual(live)
  await drop()
  expect(portray(await using('offline', work, options))).toStrictEqual(live)
  expect(existsSync(url)).toBe(false)
  return file()
}

async function samples(db) {
  const { Prisma } = await prismaClient('sqlite')
  const data = {
    big: 2n ** 53n - 1n,
    amount: '12345.678',
    ratio: 0.1,
    flag: true,
    at: new Date('2001-02-03T04:05:06.789Z'),
    doc: { list: [1, null, 'ü😀'] },
    bytes: Uint8Array.of(0, 255, 39),
  }
  return [
    await db.sample.create({ data: { id: 1, ...data } }),
    await db.sample.create({ data: { id: 2, doc: Prisma.JsonNull, flag: false, bytes: new Uint8Array() } }),
    await db.sample.create({ data: { id: 3 } }),
    await db.sample.findMany({ where: { at: data.at, big: data.big, bytes: data.bytes } }),
    await db.$queryRaw`select * from samples order by id`,
  ]
}

describe.each(lanes)('$title', (lane) => {
  test.runIf(lane.dialect !== 'mysql' || recentMariadb)(
    "each of Prisma's scalar types replays as it is live",
    async () => {
      const file = await sameEveryWay(lane, samples)
      // Only an adapter whose driver is out of reach is recorded in Prisma's own types.
      expect(file.includes('Int64')).toBe(lane.driver !== undefined)
    },
  )

  test('cachedAdapter works without the extension, and catches up after $disconnect', async () => {
    const { url, mockDir, query } = await setUp(lane)
    const { PrismaClient } = await prismaClient(lane.dialect)
    const run = async (work) => {
      const cache = createCache({ mockDir, mode: 'auto' })
      const db = new PrismaClient({
        adapter: cachedAdapter(await prismaAdapter(lane.dialect, url, lane), cache),
        transactionOptions,
      })
      await db.$transaction((tx) => tx.user.updateMany({ where: { id: 1 }, data: { age: { increment: 1 } } }))
      await db.$disconnect()
      const result = await work?.(db)
      await db.$disconnect()
      await cache.close()
      return result
    }
    await run()
    await query('update users set age = 30 where id = 1')
    expect(await run((db) => db.user.findUnique({ where: { id: 1 } }))).toMatchObject({ age: 31 })
  })

  test('a connection failure is the error that it is live, and is not recorded', async () => {
    const { using, drop, url } = await setUp(lane)
    const gone = { settings: lane.dialect === 'sqlite' ? { url: `file:${url}/none/a.db` } : { acquireTimeout: 200 } }
    await drop()
    const fail = (db) => db.user.count().catch(({ name, code }) => ({ name, code }))
    expect(await using('auto', fail, gone)).toEqual(await using('uncached', fail, gone))
    expect(await using('offline', fail, gone)).toMatchObject({ code: 'SQL_CACHE_MISS' })
  })
})

describe("the adapter's own options", () => {
  test('timestampFormat and readonly on better-sqlite3', async () => {
    const lane = { dialect: 'sqlite' }
    const stored = async (db) => [await samples(db), await db.$queryRaw`select typeof(at) as type from samples`]
    await sameEveryWay(lane, stored, { adapterOptions: { timestampFormat: 'unixepoch-ms' } })
    await sameEveryWay(lane, (db) => db.user.findMany(), { settings: { readonly: true } })
  })

  test.runIf(recentMariadb)('useTextProtocol on MariaDB', async () => {
    const work = async (db) => [await samples(db), await db.$queryRaw`select cast(1.1 as float) as f, ${1} as n`]
    await sameEveryWay({ dialect: 'mysql' }, work, { adapterOptions: { useTextProtocol: true } })
  })

  test.runIf(recentMariadb)('database on MariaDB, whose name is kept out of the file', async () => {
    const [first, second] = [await setUp({ dialect: 'mysql' }), await setUp({ dialect: 'mysql' })]
    const naming = ({ url }) => ({ adapterOptions: { database: new URL(url).pathname.slice(1) } })
    await second.query('delete from posts')
    const counts = (db) => Promise.all([db.user.count(), db.post.count()])
    expect(await first.using('auto', (db) => db.user.count(), naming(first))).toBe(3)
    expect(await first.using('auto', counts, naming(second))).toEqual([3, 0])
    expect(first.file()).not.toContain('sql_cache_test')
  })

  test.each([undefined, 'any'])('schema on Postgres (%s)', async (driver) => {
    const { using, query, drop } = await setUp({ dialect: 'postgres', driver })
    await query('create schema shop; create table shop.users as select * from users where id = 2')
    const options = { adapterOptions: { schema: 'shop' } }
    expect(await using('auto', (db) => db.user.count(), options)).toBe(1)
    if (driver) {
      const stale = { code: 'SQL_CACHE_STALE', message: expect.stringContaining('schemaName') }
      await expect(using('auto', (db) => db.user.deleteMany())).rejects.toMatchObject(stale)
    }
    await drop()
    expect(await using('offline', (db) => db.user.count(), options)).toBe(1)
  })

  test.each([false, true])("the application's pool, with disposeExternalPool: %s", async (disposeExternalPool) => {
    const { url, mockDir } = await setUp({ dialect: 'postgres' })
    const { PrismaClient } = await prismaClient('postgres')
    const cache = createCache({ mockDir, mode: 'auto' })
    const pool = new pg.Pool({ connectionString: url })
    const db = new PrismaClient({ adapter: cachedAdapter(new PrismaPg(pool, { disposeExternalPool }), cache) })
    expect(await db.user.count()).toBe(3)
    await db.$disconnect()
    await cache.close()
    expect(pool.ended).toBe(disposeExternalPool)
    if (!pool.ended) await pool.end()
  })

  test("a subclass's own connect runs only when the database is needed", async () => {
    const { url, mockDir } = await setUp({ dialect: 'postgres' })
    const { PrismaClient } = await prismaClient('postgres')
    const connected = []
    for (const mode of ['auto', 'offline']) {
      class Watched extends PrismaPg {
        connect() {
          connected.push(mode)
          return super.connect()
        }
      }
      const cache = createCache({ mockDir, mode })
      const db = new PrismaClient({ adapter: cachedAdapter(new Watched({ connectionString: url }), cache) })
      expect(await db.user.count()).toBe(3)
      await db.$disconnect()
      await cache.close()
    }
    expect(connected).toEqual(['auto'])
  })
})

describe('an adapter that gives only decoded values', () => {
  const libsql = { driver: 'libsql' }

  test("is served another driver's recording where that is exact, and otherwise names the column", async () => {
    const { using, drop } = await setUp({ dialect: 'sqlite' })
    const exact = (db) => db.user.findMany()
    const inexact = (db) => db.$queryRaw`select name, age * 1.5 as scaled from users`
    const live = await using('uncached', exact, libsql)
    await using('auto', (db) => Promise.all([exact(db), inexact(db)]))
    await drop()
    expect(await using('offline', exact, libsql)).toStrictEqual(live)
    await expect(using('offline', inexact, libsql)).rejects.toMatchObject(miss(/column "scaled"/))
  })

  test('never answers for rows with a count, or for a big integer with a string', async () => {
    const { using } = await setUp({ dialect: 'sqlite', ...libsql })
    const sql = 'update users set age = 1 returning id'
    await using('auto', (db) => db.$queryRaw`select typeof(${1n}) as type`.then(() => db.$executeRawUnsafe(sql)))
    await using('offline', async (db) => {
      await expect(db.$queryRaw`select typeof(${'1'}) as type`).rejects.toMatchObject(miss(/typeof/))
      await expect(db.$queryRawUnsafe(sql)).rejects.toMatchObject(miss(/without the rows/))
    })
  })
})
