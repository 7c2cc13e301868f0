import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { createCache } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { onTestFinished } from 'vitest'
import { createDatabase } from './databases.mjs'
import { temporaryFolder } from './folders.mjs'

/** A Postgres database and a mock folder for one test, which runs programs against them one after another. */
export async function createProject(schema) {
  const database = await createDatabase('postgres', schema)
  onTestFinished(database.drop)
  const mockDir = temporaryFolder()
  const path = join(mockDir, 'mocks.yaml')

  /** One run, with a new cache. With `reachable: false`, as in offline mode, opening a connection throws. */
  async function run(mode, program, { reachable = mode !== 'offline', max, ...options } = {}) {
    const cache = createCache({ mockDir, mode, ...options })
    const unreachable = () => {
      throw new Error('No database is reachable')
    }
    const pool = cachedPg(
      new pg.Pool({ connectionString: database.url, max, stream: reachable ? undefined : unreachable }),
      cache,
    )
    // `end` resolves before the sockets close, and dropping the database then cuts them off.
    pool.on('error', () => {})
    const transaction = async (work) => {
      const client = await pool.connect()
      try {
        await client.query('begin')
        const result = await work(rowsFrom(client))
        await client.query('commit')
        return result
      } catch (error) {
        await client.query('rollback')
        throw error
      } finally {
        client.release()
      }
    }
    try {
      return await program({ cache, pool, sql: rowsFrom(pool), transaction })
    } finally {
      await pool.end()
      await cache.close()
    }
  }

  return {
    database,
    mockDir,
    run,
    /** One run that is a single scope. */
    scope: (mode, program, options) => run(mode, (app) => app.cache.scope('test', () => program(app)), options),
    reset: () => database.query(`drop schema public cascade; create schema public; ${schema}`),
    file: () => (existsSync(path) ? readFileSync(path, 'utf8') : ''),
  }
}

const rowsFrom = (client) => async (text, values) => (await client.query(text, values)).rows

export const users = `
  create table users (id serial primary key, name text not null unique);
  create table notes (body text);
  insert into users (name) values ('Ada'), ('Bob')`

export const MISS = { code: 'SQL_CACHE_MISS' }
export const STALE = { code: 'SQL_CACHE_STALE' }

export const nameOf = async (sql, id) => (await sql('select name from users where id = $1', [id]))[0]?.name
export const rename = (sql, id, name) => sql('update users set name = $2 where id = $1', [id, name])
export const addUser = async (sql, name) =>
  (await sql('insert into users (name) values ($1) returning id', [name]))[0].id
