import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import installed from 'postgres'
import postgres3 from 'postgres-3'
import { createCache } from 'sql-cache'
import { cachedClient } from 'sql-cache/drizzle'
import { afterAll, describe, expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { since } from '../support/versions.mjs'
import { compare, failureOf, missing } from './compare.mjs'
import { beyondPrisma, literals, selectOf, typeSchema } from './types.mjs'

const schema = `${typeSchema}; create table users (id int primary key, full_name text); insert into users values (1, 'Ada')`
const { url, drop } = await createDatabase('postgres', schema)
afterAll(drop)

const summary = (rows) => ({ rows: [...rows], count: rows.count, command: rows.command })

describe.each([
  [since('postgres', '4') ? 4 : 3, installed],
  [3, postgres3],
])('postgres.js %i', (version, postgres) => {
  const open = (url, cache, options = {}) => {
    const sql = postgres(url, { onnotice() {}, ...options })
    return cache ? cachedClient(sql, cache) : sql
  }
  const on = (work, options = {}) => compare(url, (url, cache) => open(url, cache, options), work)

  test('decodes every type', () =>
    on(async (sql) => {
      const decoded = {}
      for (const [type, values] of Object.entries({ ...literals, ...beyondPrisma })) {
        // Version 3 cannot read a NULL among JSON items, even live.
        if (version > 3 || type !== 'jsonb[]') decoded[type] = [...(await sql.unsafe(selectOf(type, values)))]
      }
      return decoded
    }))

  test('runs templates with fragments, helpers and any argument', () =>
    on(async (sql) => [
      summary(await sql`insert into users ${sql({ id: 2, full_name: 'Grace' })}`),
      summary(await sql`select ${sql('full_name')} from users where id in ${sql([1, 2])} ${sql`order by id`}`),
      summary(await sql`delete from users where id = ${2} returning id`.values()),
      summary(await sql`select ${'a'}::text`.raw()),
      summary(await sql`select ${new Date(1e12)}::timestamptz as a, ${true}::bool as b, ${2n ** 60n}::int8 as c`),
      summary(await sql`select ${Buffer.from([255])}::bytea as a, ${[1, 2]}::int[] as b, ${null}::text as c`),
      summary(await sql`select ${sql.json({ a: 1 })}::jsonb as a, ${'{"a":1}'}::jsonb as b`),
      (await sql`select 1 as a; select 2 as b`.simple()).map(summary),
      await failureOf(sql`insert into users values (${1})`),
      (await failureOf(sql`select ${undefined}`)).code,
    ]))

  test('runs transactions, savepoints and reserved connections', () =>
    on(
      async (sql) => {
        const ids = async (sql) => [...(await sql`select id from users order by id`)]
        const kept = await sql.begin('isolation level serializable', async (sql) => {
          await sql`insert into users values (2)`
          await sql.savepoint((sql) => [sql`insert into users values (3)`, sql`select 1 / 0`]).catch(() => {})
          return ids(sql)
        })
        const swallowed = await failureOf(sql.begin((sql) => sql`delete from users where id = 1 / 0`.catch(() => {})))
        const reserved = await sql.reserve()
        await reserved`delete from users where id = 2`
        reserved.release()
        return [kept, swallowed, await ids(sql)]
      },
      { max: 1 },
    ))

  test('pages a cursor, stops early, and fails midway', () =>
    on(async (sql) => {
      const pages = []
      const read = async (last, stop) => {
        for await (const page of sql`select 10 / (5 - n) as n from generate_series(1, ${last}::int) n`.cursor(2)) {
          pages.push([...page])
          if (stop) break
        }
      }
      await read(3, false)
      await read(4, true)
      pages.push((await failureOf(read(9, false))).code)
      await sql`select generate_series(1, 2) as n`.forEach((row) => void pages.push(row))
      return pages
    }))

  test('applies custom types and transforms', async () => {
    const work = async (sql) => [...(await sql`select full_name, 1::int8 as big_number from users`)]
    const types = { bigint: postgres.BigInt }
    expect(await on(work, { types })).toEqual([{ full_name: 'Ada', big_number: 1n }])
    expect(await on(work, { transform: postgres.camel })).toEqual([{ fullName: 'Ada', bigNumber: '1' }])
  })

  test('shares with pg, unless a string could have been sent as JSON', async () => {
    const cache = createCache({ mockDir: temporaryFolder() })
    const pool = cachedClient(new pg.Pool({ connectionString: url }), cache)
    const sql = open(url, cache)
    await pool.query('select full_name from users where id = $1', [1])
    await pool.query('select $1::jsonb as value', ['{"a":1}'])
    await sql`select id from users where full_name = ${'Ada'}`
    cache.setMode('offline')
    expect([...(await sql`select full_name from users where id = ${1}`)]).toEqual([{ full_name: 'Ada' }])
    expect((await pool.query('select id from users where full_name = $1', ['Ada'])).rows).toEqual([{ id: 1 }])
    await expect(sql`select ${'{"a":1}'}::jsonb as value`).rejects.toThrow('$1 as a string')
    await Promise.all([pool.end(), sql.end(), cache.close()])
  })

  test('catches up after it has ended', async () => {
    const mockDir = temporaryFolder()
    async function run(more) {
      const cache = createCache({ mockDir, mode: 'auto' })
      const [first, second] = [open(url, cache), open(url, cache)]
      try {
        await first`update users set full_name = full_name`
        await first.end()
        return await more?.(second)
      } finally {
        await second.end()
        await cache.close()
      }
    }
    await run()
    expect(await run((sql) => sql`select 1 as n`)).toEqual([{ n: 1 }])
  })

  test('leaves arrays as text without fetch_types', () =>
    on(async (sql) => [...(await sql`select array['ok']::mood[] as moods`)], { fetch_types: false }))

  test.runIf(version === 3)('sends sql.array with its type, though it has never connected', () =>
    on(async (sql) => {
      // Live, it knows no array type before its first statement.
      await sql`select 1`
      const found = async () => [...(await sql`select 'a' = any(${sql.array(['a', 'b'])}) as found`)]
      const typed = sql`select pg_typeof(${sql.array([1], 20)})::text as a, ${sql.array([sql.json({ a: 1 })])} as b`
      return [await found(), await found(), [...(await typed)]]
    }),
  )

  test('takes instances of classes, and tells apart those that would be written differently', async () => {
    class Money {
      #amount
      constructor(amount, currency) {
        this.#amount = amount
        this.currency = currency
      }
      toString() {
        return this.#amount
      }
    }
    const ask = async (sql, money) => [
      ...(await sql`select ${money}::numeric as a, ${money}::jsonb as b, ${{ money, gone: undefined }}::jsonb as c`),
    ]
    const [row] = await on((sql) => ask(sql, new Money('1.50', 'EUR')))
    expect(row).toEqual({ a: '1.50', b: { currency: 'EUR' }, c: { money: { currency: 'EUR' } } })

    const cache = createCache({ mockDir: temporaryFolder() })
    const sql = open(url, cache)
    await ask(sql, new Money('1.50', 'EUR'))
    cache.setMode('offline')
    expect(await ask(sql, new Money('1.50', 'EUR'))).toEqual([row])
    for (const other of [new Money('2.50', 'EUR'), new Money('1.50', 'USD')]) {
      await expect(ask(sql, other)).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
    }
    await Promise.all([sql.end(), cache.close()])
  })

  test('calls onnotice and debug, each for its own statement', async () => {
    let heard = []
    const options = {
      onnotice: (notice) => heard.push(notice),
      debug: (_, text, values, types) => text.includes('heard') && heard.push({ text, values, types }),
    }
    const seen = await on(async (sql) => {
      heard = []
      await sql`select ${1}::int as heard, ${{ a: 1 }}::jsonb, ${new Date(0)}::timestamptz`
      await Promise.all([sql`do $$ begin raise notice 'one' using hint = 'h'; end $$`, sql`select 1 as quiet`])
      return heard
    }, options)
    expect(seen).toMatchObject([{ types: [23, 3802, 1184] }, { message: 'one', hint: 'h' }])
  })

  test.runIf(version === 4 && since('postgres', '4.3'))('decodes with the parsers of a query', async () => {
    const rows = await on(async (sql) => [
      ...(await sql`select 1 as a, true as b`.parsers({ 23: (text) => `#${text}` })),
    ])
    expect(rows).toEqual([{ a: '#1', b: true }])
  })

  test('sends COPY, LISTEN and describe to the database', async () => {
    const cache = createCache({ mockDir: temporaryFolder() })
    const sql = open(url, cache)
    const copied = await sql.begin(async (sql) => {
      await sql`create temporary table copied (n int) on commit drop`
      await pipeline(Readable.from(['1\n2\n']), await sql`copy copied from stdin`.writable())
      return await text(await sql`copy copied to stdout`.readable())
    })
    const heard = []
    await sql.listen('news', (payload) => heard.push(payload))
    await sql.notify('news', 'today')
    await expect.poll(() => heard).toEqual(['today'])
    expect(copied).toBe('1\n2\n')
    expect((await sql`select 1 as n`.describe()).columns).toMatchObject([{ name: 'n', type: 23 }])
    await expect(sql`copy nowhere to stdout`.readable()).rejects.toMatchObject({ code: '42P01' })
    await Promise.all([sql.end(), cache.close()])
  })

  test.runIf(version > 3)('ends a connection that was still being opened', async () => {
    let letIn = () => {}
    let logins = 0
    // The second login waits, so both statements run on the first connection.
    const socket = async () => {
      if (++logins === 2) await new Promise((resolve) => (letIn = resolve))
      return connect(Number(new URL(url).port || 5432), new URL(url).hostname)
    }
    const sql = open(url, createCache({ mockDir: temporaryFolder(), mode: 'passthrough' }), { socket })
    await Promise.all([sql`select 1`, sql`select 2`])
    expect(sql.stats.opening).toBe(1)
    setTimeout(letIn, 20)
    await sql.end()
    expect(sql.stats).toMatchObject({ connections: 0, opening: 0 })
  })

  test('refuses offline what it cannot record', async () => {
    const sql = open(missing(url), createCache({ mockDir: temporaryFolder(), mode: 'offline' }))
    for (const attempt of [
      () => sql.listen('news', () => {}),
      () => sql.subscribe('insert', () => {}),
      () => sql.largeObject(),
      () => sql`copy users to stdout`.readable(),
      () => sql`select 1`.describe(),
      () => sql`begin`,
    ]) {
      await expect(Promise.resolve().then(attempt)).rejects.toMatchObject({ code: 'SQL_CACHE_UNSUPPORTED' })
    }
  })
})
