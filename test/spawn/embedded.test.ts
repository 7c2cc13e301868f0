import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import postgres from 'postgres'
import postgres3 from 'postgres-3'
import { createCache, spawnDatabase } from 'sql-cache'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm, orms } from '../support/orms.mjs'
import { createSuite } from '../support/suites.mjs'

const SCHEMA = `create extension pgcrypto; create extension "uuid-ossp"; create extension citext;
  create table users (id serial primary key, name citext unique, key uuid default uuid_generate_v4())`
const EMBEDDED = { dialect: 'postgres', embedded: true }
const ONE_SESSION = /The embedded database has one session, so it cannot .*url of a Postgres server/

function file(text) {
  const path = join(temporaryFolder(), 'file.sql')
  writeFileSync(path, text)
  return path
}

const contents = () => ({ schema: file(SCHEMA), fixtures: file("insert into users (name) values ('Ada')") })

async function connect(url, settings) {
  const client = new pg.Client({ connectionString: url, ...settings })
  await client.connect()
  onTestFinished(() => client.end())
  return Object.assign(async (text, values) => (await client.query(text, values)).rows, { client })
}

describe('one embedded database', () => {
  let database: Awaited<ReturnType<typeof spawnDatabase>>

  beforeAll(async () => {
    // As a migration command does, this blocks the process that started the database.
    const migrate = ({ url }) => {
      const program = `const client = new (require('pg').Client)(process.argv[1])
        client.connect().then(() => client.query('create table notes (body text)')).then(() => client.end())`
      execFileSync(process.execPath, ['--eval', program, url], { cwd: import.meta.dirname })
    }
    database = await spawnDatabase({ ...EMBEDDED, ...contents(), migrate, timeoutMs: 1000 })
  })
  beforeEach(() => database.reset())
  afterAll(() => database.drop())

  test.each([...orms.map((orm) => [orm]), ['drizzle', 'postgres-js']])(
    'serves %s %s, with transactions that come at once',
    async (orm, driver) => {
      const { raw, transaction, close } = await openOrm(orm, 'postgres', database.url, undefined, { driver })
      onTestFinished(close)
      const add = (name, fails) =>
        transaction(async ({ raw }) => {
          await raw('insert into notes values (?)', [name])
          await new Promise((resolve) => setTimeout(resolve, 5))
          if (fails) await raw("insert into users (name) values ('ADA')")
        })
      const outcomes = await Promise.allSettled([add('a'), add('b', true), raw('select 1 as n'), add('c')])
      expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'fulfilled'])
      expect(await raw('select body from notes order by 1')).toEqual([{ body: 'a' }, { body: 'c' }])
    },
  )

  test.each([postgres, postgres3])('serves the pipelines and cursors of postgres.js (%#)', async (open) => {
    const sql = open(database.url, { max: 3 })
    onTestFinished(() => sql.end())
    const numbers = Array.from({ length: 20 }, (_, index) => index)
    const results = await Promise.all(numbers.map((n) => sql`select ${n}::int as n`))
    expect(results.map(([{ n }]) => n)).toEqual(numbers)
    const read = []
    for await (const rows of sql`select generate_series(0, 19) as n`.cursor(7)) read.push(...rows.map(({ n }) => n))
    expect(read).toEqual(numbers)
  })

  test('a reset restores rows, sequences and a changed schema, under an open connection', async () => {
    const sql = await connect(database.url)
    for (const damage of ['delete from users', 'drop table notes']) {
      expect(await sql("insert into users (name) values ('Bob') returning id")).toEqual([{ id: 2 }])
      await sql(damage)
      await database.reset()
      expect(await sql('select name, (select count(*)::int from notes) from users')).toEqual([
        { name: 'Ada', count: 0 },
      ])
    }
  })

  test('each connection keeps its own settings, role and prepared statements, as on a server', async () => {
    const server = await createDatabase('postgres')
    onTestFinished(server.drop)
    async function program(url) {
      const one = await connect(url, { options: '-c search_path=pg_catalog', application_name: 'one' })
      const other = await connect(url)
      await one("set time zone 'Asia/Tokyo'; set role pg_monitor")
      await one('select set_config($1, $2, false)', ['app.tenant', "it's 7"])
      await other("set search_path = public; set time zone 'UTC'; set app.tenant = 8")
      const text = `select current_setting('search_path') as a, current_setting('TimeZone') as b,
        current_setting('app.tenant') as c, current_setting('application_name') as d, current_user = 'pg_monitor' as e`
      const seen = []
      for (const sql of [one, other, one, other]) {
        seen.push(await sql(text), await sql({ name: 'same', text: `select ${sql === one} as mine` }))
      }
      return seen
    }
    expect(await program(database.url)).toEqual(await program(server.url))
  })

  test('a connection that closes leaves no transaction, lock or temporary table', async () => {
    const [one, other] = [await connect(database.url), await connect(database.url)]
    await one('select pg_advisory_lock(1); create temp table scratch (n int)')
    await one("begin; insert into notes values ('lost')")
    await one.client.end()
    await other('create temp table scratch (n int)')
    expect(
      await other(
        "select (select count(*)::int from notes) as notes, count(*)::int as locks from pg_locks where locktype = 'advisory'",
      ),
    ).toEqual([{ notes: 0, locks: 0 }])
  })

  test('what one session cannot do is a clear error, and both connections carry on', async () => {
    const [one, other] = [await connect(database.url), await connect(database.url)]
    await one("begin; insert into notes values ('kept')")
    await Promise.all([
      expect(other('select $1::int', [1])).rejects.toThrow(/keeps a transaction open/),
      expect(database.reset()).rejects.toThrow(ONE_SESSION),
    ])
    await one('commit; select pg_advisory_lock(1); create temp table scratch (n int)')
    await expect(other('select pg_try_advisory_lock(1)')).rejects.toThrow(/advisory lock/)
    await expect(other('select * from scratch')).rejects.toThrow(/temporary table/)
    await expect(other('listen news')).rejects.toThrow(ONE_SESSION)
    await expect(one('copy notes (body) from stdin')).rejects.toThrow(/COPY FROM stdin/)
    const waiting = other('select pg_advisory_lock(1), body from notes')
    await one('select pg_advisory_unlock(1)')
    expect(await waiting).toMatchObject([{ body: 'kept' }])
  })

  test('only its own name lets a client in', async () => {
    const client = new pg.Client({ ...database.connection, database: 'postgres' })
    await expect(client.connect()).rejects.toMatchObject({ code: '3D000' })
  })
})

test('with a cache it starts for the first live statement, resets for each scope, and never starts in replay', async () => {
  const mockDir = temporaryFolder()
  async function run(mode) {
    const cache = createCache({ mockDir, mode })
    const migrate = vi.fn()
    const database = spawnDatabase({ ...EMBEDDED, ...contents(), cache, migrate })
    const { raw, close } = await openOrm('kysely', 'postgres', database.url, cache)
    expect(migrate).not.toHaveBeenCalled()
    const add = (name) => cache.scope(name, () => raw('insert into users (name) values (?) returning id, key', [name]))
    const rows = [...(await add('Bob')), ...(await add('Cy'))]
    await close()
    await cache.close()
    await database.drop()
    await expect(new pg.Client(database.url).connect()).rejects.toMatchObject({ code: 'ECONNREFUSED' })
    return { rows, starts: migrate.mock.calls.length }
  }
  const { rows, starts } = await run('auto')
  expect([starts, rows[0].id, rows[1].id]).toEqual([1, 2, 2])
  expect(await run('auto')).toEqual({ rows, starts: 0 })
})

test('a file that fails is named with its line', async () => {
  const schema = file('select 1;\nselec 2')
  await expect(spawnDatabase({ ...EMBEDDED, schema })).rejects.toThrow(`Cannot load ${schema}:2: syntax error`)
})

test('it ends with a process that is killed, even in the middle of a statement', async () => {
  const program = `const { url } = await (await import('sql-cache')).spawnDatabase({ embedded: true })
    console.log(url)
    setInterval(() => {}, 1000)`
  const parent = spawn(process.execPath, ['--input-type=module', '--eval', program], { cwd: import.meta.dirname })
  onTestFinished(() => void parent.kill())
  const sql = await connect(String((await once(parent.stdout, 'data'))[0]).trim())
  sql.client.on('error', () => {})
  const running = sql('select pg_sleep(100)')
  parent.kill('SIGKILL')
  await expect(running).rejects.toThrow(/terminated|ECONNRESET/)
})

test('without PGlite it says what to install', () => {
  const { root } = createSuite({})
  rmSync(join(root, 'node_modules/@electric-sql'))
  const program = "require('sql-cache').spawnDatabase({ embedded: true }).catch(({ message }) => console.log(message))"
  const options = { cwd: root, env: { ...process.env, NODE_PATH: '' }, encoding: 'utf8' }
  expect(execFileSync(process.execPath, ['--eval', program], options)).toContain(
    'npm install --save-dev @electric-sql/pglite',
  )
})

test.each([
  [{ dialect: 'mysql', embedded: true }, /Only Postgres/],
  [{ ...EMBEDDED, url: 'postgres://localhost/postgres' }, /url or embedded, not both/],
  [{ dialect: 'postgres', embedded: 'yes' }, /true or false/],
])('%o is refused', async (options, message) => {
  await expect(spawnDatabase(options)).rejects.toThrow(message)
})
