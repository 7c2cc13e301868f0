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
