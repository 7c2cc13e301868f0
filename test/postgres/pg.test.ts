import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { createCache } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { holdTicks } from '../support/held-ticks.mjs'
import { since } from '../support/versions.mjs'
import { compare, failureOf, missing } from './compare.mjs'

const schema = `
  create type mood as enum ('sad', 'ok');
  create table users (id int primary key, name varchar(20), mood mood);
  insert into users values (1, 'Ada', 'ok'), (2, 'Grace', 'sad');
  create table notes (body text);
  create schema other;
  create table other.users as select 'elsewhere' as name`
const { url, drop, query } = await createDatabase('postgres', schema)
afterAll(drop)

const wrap = (real, cache) => (cache ? cachedPg(real, cache) : real)
const openPool = (url, cache, options = {}) => wrap(new pg.Pool({ connectionString: url, ...options }), cache)
async function openClient(url, cache) {
  const client = wrap(new pg.Client(url), cache)
  await client.connect()
  return client
}
const onPool = (work, options = {}) => compare(url, (url, cache) => openPool(url, cache, options), work)
const onClient = (work) => compare(url, openClient, work)

function cacheIn(mode, mockDir = temporaryFolder()) {
  const cache = createCache({ mode, mockDir })
  onTestFinished(() => cache.close())
  return cache
}

function poolOn(cache, address = url, options = {}) {
  const pool = openPool(address, cache, options)
  onTestFinished(() => (pool.ending ? undefined : pool.end()))
  return pool
}

const summary = ({ command, rowCount, oid, rows, fields, constructor: type }) => ({
  ...{ type, command, rowCount, oid, rows },
  fields: fields.map((field) => Object.assign(field, { tableID: 0, columnID: 0 })),
})

describe.each([
  ['a pool', onPool],
  ['a client', onClient],
])('%s', (_, on) => {
  test('gives whole results, for every kind of statement', () =>
    on(async (db) => {
      const results = []
      for (const statement of [
        'select id, name from users order by id',
        'select id from users where false',
        'select 1 as a, 2 as a, 3 as __proto__',
        'select from users',
        'insert into users values (3), (4)',
        'insert into users values (5) returning id',
        'update users set name = null where id > 2',
        'with ids as (select 2 as id) delete from users where id > (select id from ids)',
        '/* first */ create table copied as select id from users',
        'drop table copied',
        'show datestyle',
        '',
      ]) {
        results.push(summary(await db.query(statement)))
      }
      return results
    }))

  test('takes callbacks and configs', () =>
    on(async (db) => {
      const byCallback = (...args) => new Promise((resolve) => db.query(...args, (_, result) => resolve(result.rows)))
      const named = { name: 'by id', text: 'select id, name from users where id = $1' }
      const money = { toPostgres: (prepare) => prepare(12.5) }
      return [
        await byCallback('select 1 as n'),
        await byCallback('select $1::int as n', [2]),
        await byCallback({ text: 'select $1::int, $2::text', values: [3, undefined], rowMode: 'array' }),
        (await db.query(named, [1])).rows,
        (await db.query({ name: 'by id', values: [2] })).rows,
        (await db.query({ text: 'select $1::int as n', values: [2], binary: true })).rows,
        (await db.query('select $1::numeric as price', [money])).rows,
        (await db.query({ text: 'select 1 as n', types: { getTypeParser: () => (cell) => `<${cell}>` } })).rows,
        await failureOf(db.query({ name: 'by id', text: 'select 2' })),
        await failureOf(db.query('select $1', 'no array')),
        await failureOf(db.query({ text: 'select 1', types: { getTypeParser: () => () => JSON.parse('{') } })),
      ]
    }))

  test('runs scripts', () =>
    on(async (db) => [
      (await db.query("select 1 as a; insert into notes values ('x'); delete from notes; select 2 as b")).map(summary),
      await failureOf(db.query('select 1; select 1 / 0')),
      since('pg', '8.12') && (await failureOf(db.query({ text: 'select 1; select 2', queryMode: 'extended' }))),
    ]))

  test("throws pg's DatabaseError with every field", async () => {
    const [unique] = await on(async (db) => [
      await failureOf(db.query('insert into users values ($1)', [1])),
      await failureOf(db.query('selec é')),
      await failureOf(db.query('select $1::int, $2::int', [1])),
      await failureOf(db.query("do $$ begin raise 'no' using hint = 'yes'; end $$")),
    ])
    expect(unique).toMatchObject({ class: pg.DatabaseError, code: '23505', constraint: 'users_pkey' })
  })
})

describe('a client', () => {
  test.runIf('getTransactionStatus' in pg.Client.prototype)('reports its transaction status', async () => {
    const statuses = await onClient(async (client) => {
      const seen = []
      for (const sql of ['begin', 'savepoint a', 'select 1 / 0', 'rollback to a', 'select 1 / 0', 'commit']) {
        const { command } = await client.query(sql).catch(() => ({}))
        // pg reports an error before it hears the status.
        await client.query('')
        seen.push(`${command} ${client.getTransactionStatus()}`)
      }
      return seen
    })
    expect(statuses.at(-1)).toBe('ROLLBACK I')
  })

  test('uses its own parsers, and emits the rows of a Query', () =>
    onClient(async (client) => {
      client.setTypeParser(20, BigInt)
      const rows = []
      const query = client.query(new pg.Query('select id::int8 from users order by id'))
      await once(
        query.on('row', (row) => rows.push(row)),
        'end',
      )
      return rows
    }))

  test('emits notices', async () => {
    const notices = await onClient(async (client) => {
      const heard = []
      client.on('notice', (notice) => heard.push({ ...notice }))
      await client.query("do $$ begin raise notice 'one'; raise warning 'two'; end $$")
      return heard
    })
    expect(notices.map(({ message }) => message)).toEqual(['one', 'two'])
  })

  test('connects and ends once', () =>
    onClient(async (client) => {
      const again = await failureOf(client.connect())
      await Promise.all([once(client, 'end'), new Promise((resolve) => client.end(resolve))])
      return [again, await failureOf(client.query('select 1'))]
    }))

  test('that is already connected keeps its session', async () => {
    const real = await openClient(url, undefined)
    await real.query('set search_path to other')
    const client = cachedPg(real, cacheIn('auto'))
    expect((await client.query('select name from users')).rows).toEqual([{ name: 'elsewhere' }])
    expect(client.processID).toBe(real.processID)
    await client.end()
    await expect(real.query('select 1')).rejects.toThrow('Client was closed')
  })

  test('has its writes caught up on after it has ended', async () => {
    const mockDir = temporaryFolder()
    const write = async (cache) => {
      const client = await openClient(url, cache)
      await client.query("insert into notes values ('owed')")
      await client.end()
    }
    const recording = cacheIn('record', mockDir)
    await write(recording)
    await recording.save()
    await query('delete from notes')

    const cache = cacheIn('auto', mockDir)
    await write(cache)
    expect(await query('select * from notes')).toEqual([])
    expect((await poolOn(cache).query('delete from notes returning body')).rows).toEqual([{ body: 'owed' }])
  })
})

describe('a pool', () => {
  test('keeps its class, and ends the real pool', async () => {
    const real = new pg.Pool({ connectionString: url })
    const pool = cachedPg(real, cacheIn('offline'))
    const client = await pool.connect()
    expect(pool).toBeInstanceOf(pg.Pool)
    expect(client).toBeInstanceOf(pg.Client)
    expect(client.escapeIdentifier('a"b')).toBe('"a""b"')
    client.release()
    await pool.end()
    expect([pool.ended, real.ended]).toEqual([true, true])
    await expect(pool.query('select 1')).rejects.toThrow('Cannot use a pool after calling end')
    await expect(pool.end()).rejects.toThrow('more than once')
  })

  test('leaves no connection behind when it is wrapped again, or the real pool ends', async () => {
    const real = new pg.Pool({ connectionString: url, application_name: 'rewrapped' })
    const open = async () => (await query("select 1 from pg_stat_activity where application_name = 'rewrapped'")).length
    const cache = cacheIn('passthrough')
    for (const _ of [1, 2, 3]) await cachedPg(real, cache).query('select 1')
    await expect.poll(open).toBe(1)
    await real.end()
    await expect.poll(open).toBe(0)
  })

  test('queues at its limit, with the same counts and events', () =>
    onPool(
      async (pool) => {
        const log = []
        for (const event of ['connect', 'acquire', 'release']) pool.on(event, () => log.push(event))
        const counts = () => log.push([pool.totalCount, pool.idleCount, pool.waitingCount])
        const first = await pool.connect()
        const waiting = new Promise((resolve) => pool.connect((_, client, done) => resolve({ client, done })))
        await first.query('select 1')
        counts()
        first.release()
        const { client, done } = await waiting
        log.push(client === first)
        done()
        counts()
        expect(done).toThrow('already been released')
        return log
      },
      { max: 1 },
    ))

  test('keeps the async context of a callback that had to queue', async () => {
    const pool = poolOn(cacheIn('auto'), url, { max: 1 })
    const context = new AsyncLocalStorage()
    const ask = (id) =>
      context.run(id, () => new Promise((resolve) => pool.query(`select ${id}`, () => resolve(context.getStore()))))
    expect(await Promise.all([1, 2, 3].map(ask))).toEqual([1, 2, 3])
  })

  test('replays while every timer is faked', async () => {
    const cache = cacheIn('offline')
    cache.populate({ sql: 'select 1 as n', columns: ['n'], rows: [[1]] })
    const pool = poolOn(cache, missing(url))
    vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'queueMicrotask'] })
    const releaseTicks = holdTicks()
    try {
      for (const _ of [1, 2]) expect((await pool.query('select 1 as n')).rows).toEqual([{ n: 1 }])
    } finally {
      releaseTicks()
      vi.useRealTimers()
    }
  })

  const setUp = async (client) => {
    await client.query('set search_path to other')
    await client.query('create temporary table only_once ()')
  }
  test.each([
    ['a listener', (url) => new pg.Pool({ connectionString: url }).on('connect', setUp)],
    ['onConnect', (url) => new pg.Pool({ connectionString: url, onConnect: setUp })],
    ['verify', (url) => new pg.Pool({ connectionString: url, verify: (c, done) => setUp(c).then(() => done()) })],
  ])('takes the statements of %s as set-up, whichever test comes first', async (_, create) => {
    const mockDir = temporaryFolder()
    const run = async (mode, address, scopes) => {
      const cache = cacheIn(mode, mockDir)
      const pool = cachedPg(create(address), cache)
      for (const scope of scopes) {
        const { rows } = await cache.scope(scope, () => pool.query(`select name as ${scope} from users`))
        expect(rows).toEqual([{ [scope]: 'elsewhere' }])
      }
      await pool.end()
      await cache.save()
    }
    await run('record', url, ['a', 'b'])
    await run('offline', missing(url), ['b', 'a'])
    await run('auto', url, ['b', 'c'])
  })

  test('reports a lost idle connection, and goes on', async () => {
    const pool = poolOn(cacheIn('passthrough'))
    const { rows } = await pool.query('select pg_backend_pid() as pid')
    const [[error]] = await Promise.all([once(pool, 'error'), query(`select pg_terminate_backend(${rows[0].pid})`)])
    expect(error.code).toBe('57P01')
    expect((await pool.query('select 1 as n')).rows).toEqual([{ n: 1 }])
  })

  test('records no failure to connect', async () => {
    const cache = cacheIn('auto')
    await expect(poolOn(cache, missing(url)).query('select 1')).rejects.toMatchObject({ code: '3D000' })
    expect(cache.stats().saved).toBe(0)
  })
})

describe('cursors and streams', () => {
  const failsAtFive = 'select 10 / (5 - n) as n from generate_series(1, 9) as n'

  async function pages(client, cursor, sizes) {
    client.query(cursor)
    const read = []
    for (const size of sizes) read.push(await cursor.read(size).catch((error) => error.code))
    await cursor.close()
    return [read, (await client.query('select 1 as after')).rows]
  }

  test('a cursor pages, stops early, and fails where the database does', () =>
    onClient(async (client) => [
      await pages(client, new Cursor('select generate_series(1, $1::int) as n', [4]), [2, 2, 2, 2]),
      await pages(client, new Cursor('select generate_series(1, 5)', [], { rowMode: 'array' }), [3, 3, 3]),
      await pages(client, new Cursor('select generate_series(1, 50) as n'), [2]),
      await pages(client, new Cursor('select $1::timestamptz as at', [new Date(1e12)]), [0]),
      await pages(client, new Cursor('update users set name = name'), [1]),
      await pages(client, new Cursor(failsAtFive), [2]),
      await pages(client, new Cursor(failsAtFive), [2, 2, 2]),
      await pages(client, new Cursor(failsAtFive), [3, 3]),
      await pages(client, new Cursor('select nothing'), [1]),
    ]))

  test('a stream ends, stops early, and fails midway', () =>
    onClient(async (client) => {
      const read = async (sql, limit = 99) => {
        const rows = []
        try {
          for await (const row of client.query(new QueryStream(sql, [], { batchSize: 2 }))) {
            if (rows.push(row) === limit) break
          }
        } catch (error) {
          rows.push(error.code)
        }
        return rows
      }
      const series = 'select generate_series(1, 7) as n'
      return [await read(series), await read(series, 3), await read(failsAtFive)]
    }))

  test('an unread row that aborts the transaction is reported', async () => {
    const client = await openClient(url, cacheIn('auto'))
    onTestFinished(() => client.end())
    await client.query('begin')
    await expect(pages(client, new Cursor(failsAtFive), [2])).rejects.toThrow('a row that was never read')
    await client.query('rollback')
    expect((await client.query('select 2 as n')).rows).toEqual([{ n: 2 }])
  })

  test('an endless cursor is refused, and a miss reaches the reader', async () => {
    const [live, offline] = [await openClient(url, cacheIn('auto')), await openClient(url, cacheIn('offline'))]
    onTestFinished(() => Promise.all([live.end(), offline.end()]))
    const read = (client) => client.query(new Cursor('select generate_series(1, 2000000000)')).read(1)
    await expect(read(live)).rejects.toMatchObject({ code: 'SQL_CACHE_LIMIT' })
    await expect(read(offline)).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
    expect((await live.query('select 2 as n')).rows).toEqual([{ n: 2 }])
  })
})

describe('COPY and LISTEN', () => {
  const copyIn = (client) => pipeline(Readable.from(['a\nb\n']), client.query(copy.from('copy notes from stdin')))
  const copyOut = (client) => text(client.query(copy.to('copy notes to stdout')))

  test('reach the database on every run', async () => {
    const mockDir = temporaryFolder()
    for (const _ of [1, 2]) {
      const cache = cacheIn('auto', mockDir)
      const client = await openClient(url, cache)
      await client.query('delete from notes')
      await copyIn(client)
      expect(await copyOut(client)).toBe('a\nb\n')
      await client.query('delete from notes')
      await client.query('listen news')
      const [[heard]] = await Promise.all([once(client, 'notification'), client.query("notify news, 'hello'")])
      expect(heard.payload).toBe('hello')
      await client.end()
      await cache.save()
    }
  })

  test('are refused offline', async () => {
    const client = await openClient(missing(url), cacheIn('offline'))
    const refusal = (what) => ({ code: 'SQL_CACHE_UNSUPPORTED', message: expect.stringContaining(what) })
    await expect(copyIn(client)).rejects.toMatchObject(refusal('COPY'))
    await expect(copyOut(client)).rejects.toMatchObject(refusal('COPY'))
    await expect(client.query('LISTEN news')).rejects.toMatchObject(refusal('LISTEN'))
    await expect(client.query('select 1; listen news')).rejects.toMatchObject(refusal('LISTEN'))
  })
})

describe('user-defined types', () => {
  const moods = 'select mood, array[mood] as moods from users order by id'

  test('leave the file as it was when the database is made anew', async () => {
    const other = await createDatabase('postgres', schema)
    onTestFinished(other.drop)
    const mockDir = temporaryFolder()
    const record = async (address) => {
      const cache = cacheIn('record', mockDir)
      await cache.scope('moods', () => poolOn(cache, address).query(moods))
      await cache.save()
      return readFileSync(join(mockDir, 'mocks.yaml'), 'utf8')
    }
    const first = await record(url)
    expect(first).toContain('mood[]')
    expect(await record(other.url)).toBe(first)
    expect(first).not.toContain('oid')
  })

  async function parseMoods(client) {
    const { rows } = await client.query("select oid from pg_type where typname = 'mood'")
    client.setTypeParser(rows[0].oid, (mood) => mood.toUpperCase())
  }

  test('reach a parser that was registered by OID', async () => {
    const rows = await onClient(async (client) => {
      await parseMoods(client)
      return (await client.query(moods)).rows
    })
    expect(rows[0]).toEqual({ mood: 'OK', moods: '{ok}' })
  })

  test('reach that parser on a new database, or miss, when the look-up is older or newer', async () => {
    const other = await createDatabase('postgres', schema)
    onTestFinished(other.drop)
    const mockDir = temporaryFolder()
    const run = async (mode, address, scope) => {
      const cache = cacheIn(mode, mockDir)
      const pool = poolOn(cache, address, { onConnect: parseMoods })
      const { rows } = await cache.scope(scope, () => pool.query(moods)).finally(() => pool.end())
      await cache.save()
      return rows[0].mood
    }
    expect(await run('auto', url, 'first')).toBe('OK')
    expect(await run('auto', other.url, 'second')).toBe('OK')
    expect(await run('offline', missing(url), 'second')).toBe('OK')
    expect(await run('record', other.url, 'third')).toBe('OK')
    await expect(run('offline', missing(url), 'first')).rejects.toThrow('column "mood"')
  })

  test('miss where the parser came after the recording', async () => {
    const cache = cacheIn('auto')
    const client = await openClient(url, cache)
    onTestFinished(() => client.end())
    await client.query(moods)
    await parseMoods(client)
    cache.setMode('offline')
    await expect(client.query(moods)).rejects.toThrow('column "mood"')
  })
})

test('populated values come back as they were given', async () => {
  const row = {
    small: 1,
    large: 2 ** 40,
    fraction: -0.5,
    text: '007',
    flag: false,
    at: new Date('2001-02-03T04:05:06.700Z'),
    ancient: new Date('-000043-03-15T12:00:00Z'),
    bytes: Buffer.from([0, 255]),
    json: { a: [1, 'b'] },
    words: ['a b', '', 'NULL', null, '"\\'],
    grid: [[1], [2]],
    mixed: [1, 'a'],
    nothing: null,
  }
  const cache = cacheIn('offline')
  cache.populate({ sql: 'select * from things', columns: Object.keys(row), rows: [Object.values(row)] })
  cache.populateExec({ sql: 'delete from things', rowsAffected: 3 })
  cache.populateError({ sql: 'select broken', error: 'it broke' })
  const pool = poolOn(cache, missing(url))
  expect((await pool.query('select * from things')).rows).toStrictEqual([row])
  expect(await pool.query('delete from things')).toMatchObject({ command: 'DELETE', rowCount: 3 })
  expect(await failureOf(pool.query('select broken'))).toMatchObject({ class: pg.DatabaseError, message: 'it broke' })
})

test('anything but a pool or client is refused', () => {
  const cache = cacheIn('offline')
  for (const wrong of [undefined, url, { connectionString: url }, pg.Pool]) {
    expect(() => cachedPg(wrong, cache)).toThrow('takes a pg.Pool or a pg.Client')
  }
  expect(() => cachedPg(cachedPg(new pg.Pool(), cache), cache)).toThrow('already cached')
  expect(() => cachedPg(new pg.Pool(), cache, { nmae: 'a' })).toThrow('nmae')
})
