import pg from 'pg'
import installed from 'postgres'
import postgres3 from 'postgres-3'
import { createCache } from 'sql-cache'
import { cachedClient } from 'sql-cache/drizzle'
import { cachedPg } from 'sql-cache/pg'
import { afterAll, describe, expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { differingMembers } from '../support/members.mjs'
import { compare } from './compare.mjs'

const { url, drop } = await createDatabase(
  'postgres',
  "create schema other; create table other.t as select 'mine' as n",
)
const cache = createCache({ mockDir: temporaryFolder() })
afterAll(() => cache.close().then(drop))

const wrap = (real, cache) => (cache ? cachedPg(real, cache) : real)

describe('every public member is as the real one has it', () => {
  // These belong to one session, or to the queue of a real connection.
  const ofSession = ['processID', 'secretKey', 'activeQuery', 'queryQueue', 'saslSession', 'connectionTimeoutHandle']

  test('on a pg client, before it connects and after', async () => {
    const [real, wrapped] = [new pg.Client(url), cachedPg(new pg.Client(url), cache)]
    expect(differingMembers(real, wrapped, ['activeQuery', 'queryQueue'])).toEqual({})
    for (const client of [real, wrapped]) await client.connect().then(() => client.query('select 1'))
    expect(differingMembers(real, wrapped, ofSession)).toEqual({})
    expect(wrapped.processID).toBeTypeOf('number')
    await Promise.all([real.end(), wrapped.end()])
  })

  test('on a pg pool and its clients', async () => {
    const pools = [undefined, cache].map((cache) => wrap(new pg.Pool({ connectionString: url }), cache))
    const clients = await Promise.all(pools.map((pool) => pool.connect()))
    for (const client of clients) await client.query('select 1')
    expect(differingMembers(...pools)).toEqual({})
    expect(differingMembers(...clients, ofSession)).toEqual({})
    for (const client of clients) client.release()
    await Promise.all(pools.map((pool) => pool.end()))
    expect(differingMembers(...pools)).toEqual({})
  })

  test.each([installed, postgres3])('on postgres.js, a transaction and a reserved connection %#', async (postgres) => {
    const [real, wrapped] = [postgres(url), cachedClient(postgres(url), cache)]
    const differences = (one, other) => [
      differingMembers(one, other),
      Object.keys(other).filter((key) => !(key in one)),
    ]
    expect(differences(real, wrapped)).toEqual([{}, []])
    expect(await real.begin((one) => wrapped.begin(async (other) => differences(one, other)))).toEqual([{}, []])
    const reserved = [await real.reserve(), await wrapped.reserve()]
    expect(differences(...reserved)).toEqual([{}, []])
    for (const each of reserved) each.release()
    expect(() => cachedClient(wrapped, cache)).toThrow(/already/)
    await Promise.all([real.end(), wrapped.end()])
  })
})

describe('a subclass', () => {
  class CountingPool extends pg.Pool {
    #count = 0
    label = 'first'
    one = async (text) => (await this.query(text))[0]

    get count() {
      return this.#count
    }

    async query(text, values) {
      this.#count++
      return (await super.query(text, values)).rows
    }

    async end() {
      this.ends = (this.ends ?? 0) + 1
      await super.end()
    }
  }

  class TenantPool extends CountingPool {
    connect(callback) {
      const connecting = super.connect().then(async (client) => {
        await client.query('set search_path to other')
        return client
      })
      if (!callback) return connecting
      connecting.then((client) => callback(undefined, client), callback)
    }

    describe() {
      return `${this.label} has ${this.totalCount}`
    }
  }

  test('of a pool keeps its methods, fields and private members', async () => {
    const open = (url, cache) => wrap(new TenantPool({ connectionString: url }), cache)
    const seen = await compare(url, open, async (pool) => {
      pool.label = 'second'
      const rows = [await pool.query('select n from t'), await pool.one('select 2 as n')]
      return [...rows, pool.count, pool.describe(), pool instanceof TenantPool, pool.constructor.name]
    })
    expect(seen).toEqual([[{ n: 'mine' }], { n: 2 }, 2, 'second has 1', true, 'TenantPool'])
  })

  test('ends once, and leaves the real pool uncached', async () => {
    const real = new CountingPool({ connectionString: url })
    const pool = cachedPg(real, createCache({ mockDir: temporaryFolder(), mode: 'offline' }))
    await expect(pool.one('select 1 as n')).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
    expect(await real.one('select 1 as n')).toEqual({ n: 1 })
    await pool.end()
    expect([pool.ends, real.ends, real.ended]).toEqual([1, undefined, true])
  })

  class TaggedClient extends pg.Client {
    query(text, ...rest) {
      return super.query(`select '>' || n as n from (${text}) t`, ...rest)
    }
  }

  test.each([
    [
      'alone',
      async (url, cache) => {
        const client = wrap(new TaggedClient(url), cache)
        await client.connect()
        return client
      },
    ],
    ['in a pool', (url, cache) => wrap(new pg.Pool({ connectionString: url, Client: TaggedClient }), cache)],
  ])('of a client changes each statement once, %s', async (_, open) => {
    expect(await compare(url, open, async (db) => (await db.query("select 'a' as n")).rows)).toEqual([{ n: '>a' }])
  })
})
