import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream'
import { pathToFileURL } from 'node:url'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createCache, spawnDatabase } from 'sql-cache'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { failureOf, open } from '../expectations/support.mjs'
import { dialects, query, servers } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'

function file(text, name = 'file.sql', folder = temporaryFolder()) {
  const path = join(folder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  return path
}

async function exists({ dialect, database, url }) {
  if (dialect === 'sqlite') return existsSync(url)
  const catalogue =
    dialect === 'postgres' ? 'pg_database where datname' : 'information_schema.schemata where schema_name'
  return (await query(dialect, servers[dialect], `select 1 from ${catalogue} = '${database}'`)).length > 0
}

async function spawned(options) {
  const database = await spawnDatabase(options)
  onTestFinished(database.drop)
  return database
}

/** A port of ours on which nothing listens yet. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const SERIAL = {
  postgres: 'serial primary key',
  mysql: 'integer primary key auto_increment',
  sqlite: 'integer primary key autoincrement',
}

describe.each(dialects)('on %s', (dialect) => {
  const server = { dialect, url: servers[dialect] }
  const options = () => ({
    ...server,
    schema: file(`create table users (id ${SERIAL[dialect]}, name varchar(20));
      create table posts (user_id integer, foreign key (user_id) references users (id));
      create view names as select name from users;`),
    fixtures: [file("insert into users (name) values ('Zoë')"), pathToFileURL(file('insert into posts values (1)'))],
  })
  const addUser = async ({ raw }, name) => {
    await raw('insert into users (name) values (?)', [name])
    return (await raw('select id, name from users order by id')).map(({ id, name }) => `${id} ${name}`)
  }

  test('a database is created, loaded, reset under an open pool, and dropped', async () => {
    const [database, other] = await Promise.all([spawned(options()), spawned(server)])
    expect(database.database).not.toBe(other.database)
    expect(database.connection).toMatchObject(
      dialect === 'sqlite' ? { filename: database.url } : { database: database.database },
    )
    const client = await open('kysely', dialect, undefined, database.url)

    for (const damage of ['delete from posts', 'drop table posts', 'create table extra (n integer)', 'select 1']) {
      expect(await addUser(client, 'Ann')).toEqual(['1 Zoë', '2 Ann'])
      await client.raw(damage)
      await database.reset()
      expect(await client.raw('select * from names, posts')).toEqual([{ name: 'Zoë', user_id: 1 }])
      await expect(client.raw('select * from extra')).rejects.toThrow('extra')
    }

    await client.close()
    await database.drop()
    await database.drop()
    expect([await exists(database), await exists(other)]).toEqual([false, true])
  })

  test('a file that fails is named, and the database does not stay', async () => {
    const migrate = vi.fn()
    const fixtures = file('select 1;\n\nselec 2;', 'broken.sql')
    const error = await failureOf(() => spawnDatabase({ ...server, fixtures, migrate }))
    expect(error.code).toBe('SQL_CACHE_SPAWN')
    expect(error.message).toContain(`Cannot load ${fixtures}${dialect === 'postgres' ? ':3' : ''}: `)
    expect(await exists(migrate.mock.calls[0][0])).toBe(false)
  })

  test('with a cache it exists only once needed, and each scope records alone', async () => {
    const mockDir = temporaryFolder()
    async function run(names, url = server.url) {
      const cache = createCache({ mockDir, mode: 'auto' })
      const database = spawnDatabase({ ...options(), url, cache })
      onTestFinished(database.drop)
      const client = await open('drizzle', dialect, cache, database.url)
      expect(await exists(database)).toBe(false)
      for (const name of names)
        expect(await cache.scope(name, () => addUser(client, name))).toEqual(['1 Zoë', `2 ${name}`])
      const created = await exists(database)
      await Promise.all([client.close(), cache.close()])
      await database.drop()
      expect(await exists(database)).toBe(false)
      return created
    }
    expect(await run(['Ann', 'Bob'])).toBe(true)
    expect(await run(['Bob', 'Ann'], '')).toBe(false)
    expect(await run(['Ann', 'Cy'])).toBe(true)
  })

  test('a database of the same name that is not its own is left alone', async () => {
    const cache = createCache({ mockDir: temporaryFolder(), mode: 'auto' })
    const database = spawnDatabase({ ...options(), cache })
    if (dialect !== 'sqlite') {
      await query(dialect, server.url, `create database ${database.database}`)
      onTestFinished(() => query(dialect, server.url, `drop database ${database.database}`))
    } else onTestFinished(() => rmSync(database.url))
    await query(dialect, database.url, 'create table theirs (n integer)')

    const { raw } = await open('kysely', dialect, cache, database.url)
    await expect(raw('select 1')).rejects.toThrow(`Cannot create the database ${database.database}`)
    await database.reset()
    await database.drop()
    expect(await query(dialect, database.url, 'select * from theirs')).toEqual([])
  })

  test.each(['exits', 'is killed'])('nothing is left by a process that %s', async (end) => {
    const program = `require('sql-cache').spawnDatabase(${JSON.stringify(server)}).then((database) => {
      console.log(JSON.stringify(database))
      process.stdin.resume()
    })`
    const child = spawn(process.execPath, ['-e', program], {
      cwd: import.meta.dirname,
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    const database = JSON.parse((await once(child.stdout, 'data')).toString())
    expect(await exists(database)).toBe(true)
    if (end === 'exits') child.stdin.end()
    else child.kill('SIGKILL')
    await once(child, 'exit')
    const isGone = async () => expect(await exists(database)).toBe(false)
    await (end === 'exits' ? isGone() : vi.waitFor(isGone, { timeout: 60_000, interval: 100 }))
  })

  if (dialect === 'sqlite') return

  test('it waits for a server that starts late, and gives up in time on one that never does', async () => {
    const real = new URL(server.url)
    const port = await freePort()
    const late = Object.assign(new URL(real), { hostname: '127.0.0.1', port })
    const secret = Object.assign(new URL(late), { password: 'hunter2' })
    const { message } = await failureOf(() => spawnDatabase({ url: secret.href, timeoutMs: 60 }))
    expect(message).toContain(`Gave up waiting for the server at 127.0.0.1:${port} after 60 ms`)
    expect(message).not.toContain('hunter2')

    const waiting = spawnDatabase({ url: late.href, timeoutMs: 60_000 })
    await new Promise((resolve) => setTimeout(resolve, 100))
    const relay = createServer((socket) =>
      pipeline(socket, connect(Number(real.port), real.hostname), socket, () => {}),
    )
    relay.listen(port, '127.0.0.1')
    const database = await waiting
    expect(await exists(database)).toBe(true)
    await database.drop()
    relay.close()
  })

  test('an open transaction fails a reset with its likely cause, and does not stop a drop', async () => {
    const database = await spawned({ ...options(), timeoutMs: 1000 })
    const client =
      dialect === 'postgres' ? new pg.Client(database.connection) : await mysql.createConnection(database.connection)
    client.on('error', () => {})
    await client.connect()
    await client.query('begin')
    await client.query('delete from posts')
    await expect(database.reset()).rejects.toThrow('is a transaction still open?')
    await database.drop()
    expect(await exists(database)).toBe(false)
  })

  test('with no url, the first statement that needs a database says so', async () => {
    const cache = createCache({ mockDir: temporaryFolder(), mode: 'auto' })
    const { raw } = await open('kysely', dialect, cache, spawnDatabase({ dialect, cache }).url)
    await expect(raw('select 1')).rejects.toThrow('spawnDatabase has no url')
  })
})

test("a reset on Postgres puts back exactly what was loaded, and keeps connections' prepared statements valid", async () => {
  const migrate = vi.fn()
  const database = await spawned({
    url: servers.postgres,
    migrate,
    schema: file(`\\restrict abc
      create schema "Odd one";
      create type mood as enum ('up', 'down');
      create table log (note text);
      create table "Odd one".t (id integer generated always as identity primary key, t mood, ratio float8, doc json,
        tags text[], twice integer generated always as (id * 2) stored, parent integer references "Odd one".t deferrable initially deferred);
      create table parts (n integer) partition by range (n);
      create table low partition of parts for values from (0) to (10);
      create function note() returns trigger language plpgsql as $$ begin insert into log values ('new'); return new; end $$;
      create trigger noted after insert on "Odd one".t for each row execute function note();
      insert into parts values (1);
      select set_config('search_path', '', false);`),
    fixtures: file(`insert into "Odd one".t (t, ratio, doc, tags, parent)
      values ('up', 0.1 + 0.2::float8, '{"b": 1,  "a": "it''s \\\\"}', '{"a,b",NULL}', 2), (null, 'NaN', 'null', '{}', 1)`),
  })
  const client = new pg.Client(database.url)
  await client.connect()
  onTestFinished(() => client.end())
  const text =
    'select t.*, doc::text as spelt, (select count(*) from log) as notes, (select sum(n) from parts) from "Odd one".t'
  const read = async () => (await client.query({ name: 'read', text })).rows

  const loaded = await read()
  for (let round = 0; round < 2; round++) {
    await client.query('insert into "Odd one".t default values; delete from parts')
    expect((await read()).at(-1)).toMatchObject({ id: 3, notes: '3' })
    await database.reset()
    expect(await read()).toEqual(loaded)
  }
  expect(migrate).toHaveBeenCalledOnce()
})

if (servers.mysql) {
  test("MySQL files may use the client's DELIMITER command", async () => {
    const { url } = await spawned({
      url: servers.mysql,
      schema: file(`create table t (n integer);\r\nDELIMITER $$\r
        create trigger doubled before insert on t for each row begin set new.n = new.n * 2; end$$\r
        DELIMITER ;\r\ninsert into t values (2);\r\n-- the end\r\n`),
      fixtures: [file(''), file('-- nothing yet')],
    })
    expect(await query('mysql', url, 'select n from t')).toEqual([{ n: 4 }])
  })
}

test("a folder's files load in the order of their names, however they were saved, and then the migrator runs", async () => {
  const folder = temporaryFolder()
  file('\uFEFFcreate table t (n text);\r\n', '1_first/migration.sql', folder)
  file(Buffer.from("\uFEFFinsert into t values ('é')", 'utf16le'), '2_second.up.sql', folder)
  file("insert into t values ('10')", '10_third.sql', folder)
  for (const name of ['1_first/down.sql', '2_second.down.sql', 'notes.md']) file('drop table t', name, folder)
  const { url } = await spawned({
    dialect: 'sqlite',
    schema: folder,
    migrate: ({ url }) => query('sqlite', url, "insert into t values ('migrated')"),
    fixtures: file("insert into t values ('fixture')"),
  })
  expect((await query('sqlite', url, 'select n from t')).map(({ n }) => n)).toEqual(['é', '10', 'migrated', 'fixture'])
})

test.each([
  [undefined, "needs a server's url, or a dialect"],
  [{ dialect: 'oracle' }, 'Unknown dialect "oracle"'],
  [{ url: 'localhost:5432' }, 'must look like postgres://'],
  [{ dialect: 'mysql', url: 'postgres://localhost' }, 'must look like mysql://'],
  [{ dialect: 'sqlite', url: 'app.db' }, 'takes no url'],
  [{ dialect: 'sqlite', schemas: [] }, 'has no option "schemas"'],
  [{ dialect: 'sqlite', schema: 'absent.sql' }, /Cannot read .*absent\.sql/],
  [{ dialect: 'sqlite', schema: temporaryFolder() }, 'holds no .sql file'],
  [{ dialect: 'sqlite', schema: file(Buffer.from("select 'é'", 'latin1')) }, 'file.sql:1: This is not UTF-8'],
  [{ dialect: 'sqlite', timeoutMs: -1 }, 'timeoutMs'],
])('bad options %# are refused', async (options, message) => {
  await expect(spawnDatabase(options)).rejects.toThrow(message)
})

test("a database's name does not come from a repeatable scope's seed", async () => {
  const mockDir = temporaryFolder()
  async function run(mode) {
    const cache = createCache({ mockDir, mode, repeatable: true })
    const work = async () => {
      const { database } = await spawned({ dialect: 'sqlite' })
      await cache.query({ dialect: 'sqlite', sql: 'select n from t' }, () => ({ columns: ['n'], rows: [[1]] }))
      return { database, drawn: randomBytes(8).toString('hex') }
    }
    return cache.scope('spawns', work).finally(() => cache.close())
  }
  const [recorded, replayed] = [await run('auto'), await run('offline')]
  expect(replayed.drawn).toBe(recorded.drawn)
  expect(replayed.database).not.toBe(recorded.database)
})
