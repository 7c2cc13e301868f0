import { setTimeout as sleep } from 'node:timers/promises'
import mysql from 'mysql2'
import { createCache } from 'sql-cache'
import { cachedMysql } from 'sql-cache/mysql2'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { compare } from '../postgres/compare.mjs'
import { createDatabase, servers } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { differingMembers } from '../support/members.mjs'
import { since } from '../support/versions.mjs'
import { shown } from './support.mjs'

describe.runIf(servers.mysql)('a wrapped mysql2 client', () => {
  let database: Awaited<ReturnType<typeof createDatabase>>

  beforeAll(async () => {
    database = await createDatabase('mysql', 'create table t (n int); insert into t values (1)')
  })
  afterAll(() => database.drop())

  const wrap = (real, cache) => (cache ? cachedMysql(real, cache) : real)
  const onPool = (work, options = {}, prepare = (pool) => pool) =>
    compare(database.url, (uri, cache) => wrap(prepare(mysql.createPool({ uri, ...options })), cache).promise(), work)
  const failureOf = (promise) => promise.then(() => expect.unreachable('It should have failed'), shown)

  it('has every public member as the real one has it', async () => {
    const cache = createCache({ mockDir: temporaryFolder() })
    // These describe one session, or the state of its socket.
    const ofSession = [
      'threadId',
      'connectionId',
      'stream',
      'sequenceId',
      'serverCapabilityFlags',
      'serverEncoding',
      'lastActiveTime',
      'connectTimeout',
    ]
    const pools = [undefined, cache].map((cache) => wrap(mysql.createPool(database.url).promise(), cache))
    const pooled = await Promise.all(pools.map((pool) => pool.getConnection()))
    const single = [undefined, cache].map((cache) => wrap(mysql.createConnection(database.url).promise(), cache))
    for (const connection of [...pooled, ...single]) await connection.query('select 1')
    for (const pair of [pools, pooled, single]) {
      expect(differingMembers(...pair, ofSession)).toEqual({})
      expect(differingMembers(...pair.map((each) => each.pool ?? each.connection), ofSession)).toEqual({})
    }
    await Promise.all([...pools, ...single].map((each) => each.end()))
    await cache.close()
  })

  it("keeps a subclass's methods, with callbacks and with promises", async () => {
    class TaggedPool extends mysql.Pool {
      #tag
      constructor(uri, tag) {
        super({ config: mysql.createPool(uri).config })
        this.#tag = tag
      }
      query(sql, callback) {
        return super.query(`select concat('${this.#tag}', n) as n from (${sql}) x`, callback)
      }
    }
    class RowsPool extends mysql.createPool({}).promise().constructor {
      async query(sql) {
        return (await super.query(sql))[0]
      }
    }
    const open = (uri, cache) => wrap(new RowsPool(new TaggedPool(uri, '>')), cache)
    const seen = await compare(database.url, open, async (pool) => [
      await pool.query('select n from t'),
      pool instanceof RowsPool,
      pool.pool.constructor.name,
    ])
    expect(seen).toEqual([[{ n: '>1' }], true, 'TaggedPool'])
  })

  it("takes the statements of the real pool's listener as set-up, and ends with that pool", async () => {
    const listening = (pool) => pool.on('connection', (connection) => connection.query('set @n = coalesce(@n, 0) + 1'))
    const ask = async (pool) => (await pool.query('select cast(@n as char) as n'))[0]
    expect(await onPool(async (pool) => [await ask(pool), await ask(pool)], {}, listening)).toEqual([
      [{ n: '1' }],
      [{ n: '1' }],
    ])

    const real = mysql.createPool(database.url).promise()
    const [[{ id }]] = await cachedMysql(real, createCache({ mode: 'passthrough' })).query(
      'select connection_id() as id',
    )
    await real.end()
    await expect.poll(() => database.query(`select 1 from information_schema.processlist where id = ${id}`)).toEqual([])
  })

  it.runIf(since('mysql2', '3.27'))('forgets a session under resetOnRelease', async () => {
    const work = async (pool) => {
      await pool.query('set @n = 1')
      return (await pool.query('select @n is null as forgotten'))[0]
    }
    expect(await onPool(work, { resetOnRelease: true, connectionLimit: 1 })).toEqual([{ forgotten: 1 }])
  })

  it('replays a SIGNAL with any number, and a lock time-out', async () => {
    const errors = await onPool(async (pool) => {
      const [holder, waiter] = [await pool.getConnection(), await pool.getConnection()]
      const errors = []
      for (const errno of [1, 1205, 2013, 45001]) {
        errors.push(
          await failureOf(holder.query(`signal sqlstate '45000' set message_text = 'no', mysql_errno = ${errno}`)),
        )
      }
      await holder.query('begin')
      await holder.query('select * from t for update')
      errors.push((await failureOf(waiter.query('select * from t for update nowait'))).code)
      await holder.query('rollback')
      return errors
    })
    expect(errors.slice(0, 4).map(({ errno }) => errno)).toEqual([1, 1205, 2013, 45001])
    expect(errors[4]).toMatch(/^ER_LOCK_(WAIT_TIMEOUT|NOWAIT)$/)
  })

  it('leaves alone a name that only looks like the placeholder for the database', async () => {
    const [rows, error] = await onPool(async (pool) => [
      (await pool.query('select n as $database, n as `a$database` from t as my$database'))[0],
      await failureOf(pool.query('select * from `$database`.t')),
    ])
    expect([rows, error.message]).toEqual([[{ $database: 1, a$database: 1 }], expect.stringContaining('$database')])
  })

  it('replays KILL QUERY with a threadId', async () => {
    const slow = 'select n from t where sleep(600) = 0'
    let runs = 0
    const started = () =>
      ++runs > 2
        ? sleep(20)
        : vi.waitFor(async () => {
            const running = await database.query(
              `select 1 from information_schema.processlist where info = '${slow}' and db = database()`,
            )
            expect(running).toHaveLength(1)
          }, 20_000)
    const events = await onPool(async (pool) => {
      const connection = await pool.getConnection()
      const { threadId } = connection
      const events = []
      const failing = connection.query(slow).catch(({ code }) => events.push(code))
      await started()
      events.push('killing')
      await pool.query('kill query ?', [threadId])
      await failing
      return events
    })
    expect(events).toEqual(['killing', 'ER_QUERY_INTERRUPTED'])
  })
})
