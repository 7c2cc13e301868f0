import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { createCache } from 'sql-cache'
import { cachedMysql } from 'sql-cache/mysql2'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createDatabase, servers } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openPrisma } from '../support/prisma.mjs'
import { since } from '../support/versions.mjs'
import { createTable, insertInto, names, rows } from './types.mjs'

const schema = `${createTable('typed')};
  create table users (id int primary key auto_increment, name text, email varchar(50) unique, age int);
  insert into users (name, age) values ('Ada', 1), ('Bob', 2);
  create procedure refuse() signal sqlstate '45000' set message_text = 'no', mysql_errno = 45001`

// Older adapters hide their pool, and are recorded as any other adapter is.
describe.runIf(servers.mysql && since('@prisma/client', '7.10'))("Prisma's mariadb driver", () => {
  let database: Awaited<ReturnType<typeof createDatabase>>

  beforeAll(async () => {
    database = await createDatabase('mysql', schema)
  })
  afterAll(() => database.drop())

  async function run(cacheOptions, options, work, url = database.url) {
    const cache = cacheOptions && createCache(cacheOptions)
    const db = await openPrisma('mysql', url, cache, options)
    try {
      return await (cache ? cache.scope('test', () => work(db)) : work(db))
    } finally {
      await db.$disconnect()
      await cache?.close()
    }
  }

  it('replays a SIGNAL with the number of a client error, and names that hold $database', async () => {
    const mockDir = temporaryFolder()
    const failureOf = (promise) => promise.catch(({ message }) => message)
    const work = async (db) => [
      await failureOf(db.$executeRawUnsafe('call refuse()')),
      await failureOf(db.$queryRawUnsafe('select my$database from users')),
      await db.$queryRawUnsafe('select name as `a$database` from users as my$database where my$database.id = 1'),
    ]
    const live = await run(undefined, {}, work)
    expect(live).toEqual([
      expect.stringContaining('45001'),
      expect.stringContaining('my$database'),
      [{ a$database: 'Ada' }],
    ])
    expect(await run({ mockDir, mode: 'record' }, {}, work)).toEqual(live)
    expect(await run({ mockDir, mode: 'offline' }, {}, work)).toEqual(live)
  })

  it.each([
    ['prepared statements', {}],
    ['the text protocol', { adapterOptions: { useTextProtocol: true } }],
    ['compression', { settings: { compress: true } }],
  ])('writes and reads every type through %s', async (_, options) => {
    const work = async (db) => {
      const outcomes = [await db.$executeRawUnsafe('delete from typed').then(() => 'emptied')]
      for (const [id, row] of rows.entries()) outcomes.push(await db.$executeRawUnsafe(insertInto('typed'), id, ...row))
      for (const name of names) {
        outcomes.push(await db.$queryRawUnsafe(`select ${name} from typed order by id`).catch((error) => error.message))
      }
      return outcomes
    }
    const mockDir = temporaryFolder()
    const live = await run(undefined, options, work)
    expect(await run({ mockDir, mode: 'record' }, options, work)).toStrictEqual(live)
    expect(await run({ mockDir, mode: 'offline' }, options, work)).toStrictEqual(live)
  })

  it("records a write's changedRows for mysql2", async () => {
    const mockDir = temporaryFolder()
    const sql = 'update users set age = ?'
    await run({ mockDir }, {}, (db) => db.$executeRawUnsafe(sql, 2))
    const cache = createCache({ mockDir, mode: 'offline' })
    const pool = cachedMysql(mysql.createPool({}), cache)
    const [outcome] = await cache.scope('test', () => pool.query(sql, [2]))
    expect(outcome).toMatchObject({ affectedRows: 2, changedRows: 1 })
    await Promise.all([pool.end(), cache.close()])
  })

  it('carries on from a recording that was made in a database of another name', async () => {
    const mockDir = temporaryFolder()
    const named = (url) => ({ adapterOptions: { database: new URL(url).pathname.slice(1) } })
    const find = (db, id) => db.user.findUnique({ where: { id }, select: { name: true } })
    await run({ mockDir }, named(database.url), (db) => find(db, 1))
    const other = await createDatabase('mysql', `${schema}; update users set name = 'Other'`)
    const both = async (db) => [await find(db, 1), await find(db, 2)]
    const found = await run({ mockDir }, named(other.url), both, other.url).finally(other.drop)
    expect(found).toEqual([{ name: 'Ada' }, { name: 'Other' }])
    expect(readFileSync(join(mockDir, 'mocks.yaml'), 'utf8')).not.toContain('sql_cache_test_')
  })

  it('refuses a pool that decodes in a way that replay could not know', async () => {
    const options = { settings: { bigIntAsNumber: true } }
    const running = run({ mockDir: temporaryFolder() }, options, (db) => db.$queryRawUnsafe('select 1'))
    await expect(running).rejects.toThrow(/bigIntAsNumber/)
  })
})
