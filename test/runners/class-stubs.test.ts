// Suites test their error paths by stubbing a driver's class. The bare drivers say what such a stub must see.
import { expect, test } from 'vitest'
import { configs, project, verdict } from './one-line.mjs'

const FILE = `
  const assert = require('node:assert/strict')
  const { promisify } = require('node:util')
  const pg = require('pg')
  const Database = require('better-sqlite3')
  const sqlite3 = require('sqlite3')
  const { spyOn, restoreAllMocks } = globalThis.vi ?? jest
  const pool = require('./pool.cjs')
  const texts = (spy) => spy.mock.calls.map(([text]) => text)
  afterEach(() => void restoreAllMocks())

  it('fails a pool once', async () => {
    const query = spyOn(pg.Pool.prototype, 'query').mockRejectedValueOnce(new Error('down'))
    await assert.rejects(pool.query('select 1 as n from pg_sleep(0)'), /down/)
    assert.equal((await pool.query('select 2 as n from pg_sleep(0)')).rows[0].n, 2)
    expect(texts(query)).toEqual(['select 1 as n from pg_sleep(0)', 'select 2 as n from pg_sleep(0)'])
    assert.equal(query.mock.contexts[1], pool)
  })

  it("sees a pool's clients, and nothing that sql-cache sends", async () => {
    const spies = ['connect', 'query', 'end'].map((method) => spyOn(pg.Client.prototype, method))
    const own = new pg.Pool({ connectionString: process.env.DATABASE_URL })
    const client = await own.connect()
    assert.ok(client instanceof pg.Client)
    await client.query('select oid from pg_class limit 0')
    client.release()
    await own.end()
    expect(texts(spies[1])).toEqual(['select oid from pg_class limit 0'])
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([1, 1, 1])
  })

  it('refuses a connection once, through a subclass', async () => {
    class Mine extends pg.Client {
      query(text) {
        return super.query(text + ' as n from pg_sleep(0)')
      }
    }
    const client = new Mine(process.env.DATABASE_URL)
    const connect = spyOn(pg.Client.prototype, 'connect').mockRejectedValueOnce(new Error('refused'))
    const [inner, outer] = [spyOn(pg.Client.prototype, 'query'), spyOn(Mine.prototype, 'query')]
    await assert.rejects(client.connect(), /refused/)
    await client.connect()
    assert.equal((await client.query('select 3')).rows[0].n, 3)
    await client.end()
    expect([connect.mock.calls.length, texts(outer), texts(inner)]).toEqual([
      2,
      ['select 3'],
      ['select 3 as n from pg_sleep(0)'],
    ])
  })

  it('fails better-sqlite3 once, through a subclass', () => {
    class Mine extends Database {
      prepare(text) {
        return super.prepare(text).pluck()
      }
    }
    const db = new Mine(':memory:')
    db.exec('create table t (n); insert into t values (4)')
    const prepare = spyOn(Database.prototype, 'prepare').mockImplementationOnce(() => assert.fail('full'))
    assert.throws(() => db.prepare('select 1 from t'), /full/)
    assert.equal(db.prepare('select n from t').get(), 4)
    expect(texts(prepare)).toEqual(['select 1 from t', 'select n from t'])
    assert.ok(Database(':memory:') instanceof Database && Object.hasOwn(Database, 'SqliteError'))
  })

  it('fails sqlite3 once', async () => {
    const db = new sqlite3.Database(':memory:')
    const all = spyOn(sqlite3.Database.prototype, 'all').mockImplementationOnce((_, done) => done(new Error('busy')))
    const rowsOf = (text) => promisify(db.all).call(db, text)
    await assert.rejects(rowsOf('select 1 from sqlite_master'), /busy/)
    expect(await rowsOf('select count(*) as n from sqlite_master')).toEqual([{ n: 0 }])
    expect(texts(all)).toEqual(['select 1 from sqlite_master', 'select count(*) as n from sqlite_master'])
  })`

test.each(['vitest', 'jest'])("under %s, a stub on a driver's class sees what it does live", async (runner) => {
  const { suite, runs } = await project(runner, { ...configs({ options: '{ intercept: false }' }), 'a.test.cjs': FILE })
  expect(verdict(await runs()), 'the bare drivers').toEqual({ passed: 5 })
  suite.write(configs())
  expect(verdict(await runs({ env: { SQL_CACHE_MODE: 'record' } })), 'recording').toEqual({ passed: 5 })
  expect(verdict(await runs({ offline: true })), 'offline').toEqual({ passed: 5 })
})
