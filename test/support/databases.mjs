import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from './folders.mjs'

export const servers = { postgres: process.env.SQL_CACHE_TEST_POSTGRES, mysql: process.env.SQL_CACHE_TEST_MYSQL }

/** Whether the MySQL server is MariaDB. The global set-up asks it. */
export const isMariadb = /mariadb/i.test(process.env.SQL_CACHE_TEST_MYSQL_VERSION ?? '')

/** The dialects that have a database in this run. */
export const dialects = ['sqlite', 'postgres', ...(servers.mysql ? ['mysql'] : [])]

/**
 * Creates an empty database and runs `schema` in it. `url` is a file's path for SQLite. `query` goes around the
 * cache, on a connection of its own.
 */
export async function createDatabase(dialect, schema) {
  const name = `sql_cache_test_${randomBytes(6).toString('hex')}`
  let url
  let drop
  if (dialect === 'sqlite') {
    url = join(temporaryFolder(), `${name}.db`)
    drop = async () => rmSync(url, { force: true })
  } else {
    const server = servers[dialect]
    await query(dialect, server, `create database ${name}`)
    url = Object.assign(new URL(server), { pathname: `/${name}` }).href
    drop = () =>
      dialect === 'postgres' ? dropOnPostgres(name) : query(dialect, server, `drop database if exists ${name}`)
  }
  if (schema) await query(dialect, url, schema)
  return { dialect, url, drop, query: (sql) => query(dialect, url, sql) }
}

/** `pool.end()` resolves before its connections have gone, and one that is cut off raises an error in the pool. */
async function dropOnPostgres(name) {
  const run = (sql) => query('postgres', servers.postgres, sql)
  await run(`do $$ begin
    for _ in 1..50 loop
      exit when not exists (select from pg_stat_activity where datname = '${name}' and backend_type = 'client backend');
      perform pg_sleep(0.01), pg_stat_clear_snapshot();
    end loop;
  end $$`)
  return run(`drop database if exists ${name} with (force)`)
}

/** The names of all the databases on a dialect's server. */
export async function databasesOn(dialect) {
  const sql = dialect === 'postgres' ? 'select datname from pg_database' : 'show databases'
  return (await query(dialect, servers[dialect], sql)).flatMap(Object.values)
}

export async function query(dialect, url, sql) {
  if (dialect === 'sqlite') {
    const { default: Database } = await import('better-sqlite3')
    const database = new Database(url)
    try {
      return /^\s*select\b/i.test(sql) ? database.prepare(sql).all() : void database.exec(sql)
    } finally {
      database.close()
    }
  }
  if (dialect === 'postgres') {
    const { default: pg } = await import('pg')
    const client = new pg.Client(url)
    await client.connect()
    return client
      .query(sql)
      .then(({ rows }) => rows)
      .finally(() => client.end())
  }
  const { createConnection } = await import('mysql2/promise')
  const connection = await createConnection({ uri: url, multipleStatements: true })
  return connection
    .query(sql)
    .then(([rows]) => rows)
    .finally(() => connection.end())
}
