import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import mysql from 'mysql2/promise'
import { createCache, createMock, sqlErrors } from 'sql-cache'
import { cachedMysql } from 'sql-cache/mysql2'
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest'
import { createDatabase, servers } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { holdTicks } from '../support/held-ticks.mjs'

const newCache = (mode?) => createCache({ mockDir: temporaryFolder(), mode })

afterEach(() => vi.useRealTimers())

const LOST = /^(PROTOCOL_CONNECTION_LOST|ECONNRESET|EPIPE)$/

describe('with no database', () => {
  it.each(['query', 'execute'])('decodes populated values through %s', async (method) => {
    const cache = newCache('offline')
    const row = { id: 1, big: 2n ** 60n, ratio: 0.1, name: 'é', on: true, none: null, doc: { a: [1] } }
    const more = { at: new Date('2024-06-01T12:00:00.5Z'), bytes: Buffer.from([0, 255]) }
    const all = { ...row, ...more }
    cache.populate({ sql: 'select * from t', columns: Object.keys(all), rows: [Object.values(all)] })
    cache.populate({ sql: 'select * from empty', columns: [], rows: [] })
    cache.populateExec({ sql: 'update t set a = ?', args: [1], rowsAffected: 2, lastInsertId: 7 })
    cache.populateError({ sql: 'delete from t', error: Object.assign(new Error('Taken'), { code: 'ER_DUP_ENTRY' }) })
    cache.populate({ sql: 'select odd', columns: ['odd'], rows: [[Number.NaN]] })
    const db = cachedMysql({ supportBigNumbers: true, timezone: '+03:00' }, cache).promise()

    expect((await db[method]('select * from t'))[0]).toEqual([{ ...all, big: String(2n ** 60n), on: 1 }])
    expect((await db[method]('select * from empty'))[0]).toEqual([])
    await expect(db[method]('select odd')).rejects.toThrow(/column "odd" holds NaN/)
    const [outcome] = await db[method]('update t set a = ?', [1])
    expect(outcome).toMatchObject({ affectedRows: 2, changedRows: 2, insertId: 7 })
    await expect(db[method]('delete from t')).rejects.toMatchObject({
      message: 'Taken',
      errno: 1062,
      sqlState: '23000',
    })
    await db.end()
    await cache.close()
  })

  it('waits on no timer', async () => {
    const cache = newCache('offline')
    cache.populate({ sql: 'select 1 as n', columns: ['n'], rows: [[1]] })
    const pool = cachedMysql(mysql.createPool({ connectionLimit: 1 }), cache)
    vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'queueMicrotask'] })
    const releaseTicks = holdTicks()
    const found = await Promise.all([pool.query('select 1 as n'), pool.execute('select 1 as n')])
    const db = await pool.getConnection()
    await db.beginTransaction()
    await db.commit()
    db.release()
    await pool.end()
    releaseTicks()
    vi.useRealTimers()
    expect(found.map(([rows]) => rows)).toEqual([[{ n: 1 }], [{ n: 1 }]])
    await cache.close()
  })

  it('tells a mock of prepared statements, and times out on its delay', async () => {
    const mock = createMock()
    mock.expectPrepare('select ?').willBeClosed()
    mock
      .expectQuery('select 2')
      .willDelayFor(60_000)
      .willReturnRows([{ n: 2 }])
    const db = cachedMysql({}, mock).promise()
    await (await db.prepare('select ?')).close()
    await expect(db.query({ sql: 'select 2', timeout: 5 })).rejects.toMatchObject({ code: 'PROTOCOL_SEQUENCE_TIMEOUT' })
    mock.expectationsWereMet()
  })

  it('gives the next caller another connection when one is lost', async () => {
    const mock = createMock()
    mock.expectQuery('select 1').willReturnError(sqlErrors.lostConnection())
    mock.expectQuery('select 2').willReturnRows([{ n: 2 }])
    const pool = cachedMysql(mysql.createPool({ connectionLimit: 1 }), mock)
    const [lost, next] = await Promise.allSettled([pool.query('select 1'), pool.query('select 2')])
    expect(lost).toMatchObject({ reason: { code: 'ECONNRESET' } })
    expect(next).toMatchObject({ value: [[{ n: 2 }], expect.anything()] })
    await pool.end()
  })

  it('refuses what it cannot wrap or record', async () => {
    const cache = newCache('offline')
    expect(() => cachedMysql(mysql.createPoolCluster(), cache)).toThrow(/pool cluster/)
    expect(() => cachedMysql(Promise.resolve(), cache)).toThrow(/await it first/)
    expect(() => cachedMysql(undefined, cache)).toThrow(/takes a mysql2 pool/)
    expect(() => cachedMysql({}, cache, { nmae: 'a' })).toThrow(/nmae/)
    const db = cachedMysql({}, cache).promise()
    expect(() => cachedMysql(db, cache)).toThrow(/already/)
    await expect(db.changeUser({ user: 'other' })).rejects.toMatchObject({ code: 'SQL_CACHE_UNSUPPORTED' })
    await expect(db.query("load data local infile 'a' into table t")).rejects.toThrow(/LOAD DATA LOCAL/)
    await expect(db.query('select 1')).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
  })
})

describe.runIf(servers.mysql)('with a database', () => {
  let database: Awaited<ReturnType<typeof createDatabase>>

  beforeAll(async () => {
    database = await createDatabase('mysql', 'create table notes (id char(36) primary key, body text)')
  })
  afterAll(() => database.drop())

  it('wraps an open connection, a pooled one, and a function that opens one', async () => {
    const cache = newCache('record')
    const config = { uri: database.url, decimalNumbers: true }
    const pool = mysql.createPool({ ...config, connectionLimit: 1 })
    const open = vi.fn(() => mysql.createConnection(config))
    const lazy = cachedMysql(open, cache, { config }).promise()
    const opened = cachedMysql(await mysql.createConnection(config), cache)
    const pooled = cachedMysql(await pool.getConnection(), cache)
    expect(open).not.toHaveBeenCalled()
    for (const db of [lazy, opened, pooled]) {
      const [[row]] = await db.query('select 1.5 as n, connection_id() as id')
      expect(row).toEqual({ n: 1.5, id: db.threadId })
    }
    pooled.release()
    expect((await pool.query('select 1 as free'))[0]).toEqual([{ free: 1 }])
    await expect(cachedMysql(open, cache).promise().query('select 1')).rejects.toThrow(/decimalNumbers/)
    await Promise.all([lazy.end(), opened.end(), pool.end(), cache.close()])
  })

  it('matches generated ids inside lists and SET objects', async () => {
    const cache = newCache()
    const pool = cachedMysql(mysql.createPool(database.url), cache)
    for (const mode of ['auto', 'offline']) {
      cache.setMode(mode)
      await cache.scope('ids', async () => {
        const id = randomUUID()
        await pool.query('insert into ?? set ?', ['notes', { id, body: 'a' }])
        expect((await pool.query('select id from notes where id in (?)', [[id, 'none']]))[0]).toEqual([{ id }])
      })
    }
    await Promise.all([pool.end(), cache.close()])
  })

  it('keeps each queued statement in the scope that sent it', async () => {
    const cache = newCache()
    const pool = cachedMysql(mysql.createPool({ uri: database.url, connectionLimit: 1 }), cache)
    const chain = (name) =>
      cache.scope(
        name,
        () =>
          new Promise((resolve) => {
            pool.pool.query('select ? as a', [name], () =>
              pool.pool.query('select ? as b', [name], (e, rows) => resolve(e ?? rows)),
            )
          }),
      )
    await Promise.all([chain('one'), chain('two')])
    cache.setMode('offline')
    expect([await chain('two'), await chain('one')]).toEqual([[{ b: 'two' }], [{ b: 'one' }]])
    await Promise.all([pool.end(), cache.close()])
  })

  it('catches up with the values and set-up of the time, after the pool has ended', async () => {
    const mockDir = temporaryFolder()
    const write = async (cache) => {
      const pool = cachedMysql(mysql.createPool(database.url), cache)
      pool.on('connection', (db) => db.query("set @prefix = 'set up '"))
      await pool.query('select 1')
      const body = Buffer.from('then')
      await pool.execute('insert into notes values (?, concat(@prefix, ?))', ['late', body])
      body.fill(0)
      await pool.end()
    }
    const first = createCache({ mockDir })
    await write(first)
    await first.close()
    await database.query('delete from notes')

    const cache = createCache({ mockDir })
    await write(cache)
    expect(await database.query('select * from notes')).toEqual([])
    const db = cachedMysql(database.url, cache).promise()
    expect((await db.query('select body from notes'))[0]).toEqual([{ body: 'set up then' }])
    await Promise.all([db.end(), cache.close()])
  })

  it('records neither a time-out nor a lost connection, and the pool recovers', async () => {
    const cache = newCache()
    const pool = cachedMysql(mysql.createPool({ uri: database.url, connectionLimit: 1 }), cache)
    const slow = pool.query({ sql: 'select sleep(0.2)', timeout: 20 })
    await expect(slow).rejects.toMatchObject({ code: 'PROTOCOL_SEQUENCE_TIMEOUT' })
    const db = await pool.getConnection()
    await db.query('select 1')
    await database.query(`kill ${db.threadId}`)
    const { code, message } = await db.query('select 2').catch((error) => error)
    // mysql2 may see the socket close before the statement is sent, or after.
    expect(code ?? message).toMatch(code ? LOST : /connection is in closed state/)
    expect(cache.stats().saved).toBe(1)
    expect((await pool.query('select 3 as n'))[0]).toEqual([{ n: 3 }])
    await Promise.all([pool.end(), cache.close()])
  })

  it('ends a statement whose connection is destroyed and killed', async () => {
    const cache = newCache()
    const db = cachedMysql(database.url, cache).promise()
    await db.query('select 1')
    const { threadId } = db
    const slow = db.query('select sleep(60)').catch((error) => error)
    await vi.waitFor(async () => {
      const running = await database.query(`select info from information_schema.processlist where id = ${threadId}`)
      expect(running).toEqual([{ info: 'select sleep(60)' }])
    }, 30_000)
    db.destroy()
    await database.query(`kill ${threadId}`).catch(() => {})
    expect(await slow).toMatchObject({ code: expect.stringMatching(LOST) })
    await cache.close()
  })

  it('passes LOAD DATA LOCAL and changeUser through', async () => {
    const cache = newCache()
    const db = cachedMysql(database.url, cache).promise()
    const infileStreamFactory = () => Readable.from([Buffer.from('loaded\tbody\n')])
    const [outcome] = await db.query({ sql: "load data local infile 'a' into table notes", infileStreamFactory })
    expect(outcome.affectedRows).toBe(1)
    await db.changeUser({ database: 'information_schema' })
    expect((await db.query('select database() as name'))[0]).toEqual([{ name: 'information_schema' }])
    await Promise.all([db.end(), cache.close()])
  })
})
