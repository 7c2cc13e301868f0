import Database from 'better-sqlite3'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createCache } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { cachedMysql } from 'sql-cache/mysql2'
import { cachedPg } from 'sql-cache/pg'

export const MISS = 'miss'
const FIRST_USER_TYPE = 16384

// Each gives all that an application can see of an answer, with no ORM to drop any of it.
const drivers = {
  postgres(url, cache) {
    const real = new pg.Pool({ connectionString: url, max: 1 })
    const pool = cache ? cachedPg(real, cache) : real
    pool.on('error', () => {})
    let client
    return {
      async query(text, values) {
        client ??= await pool.connect()
        return [await client.query({ text, values, rowMode: 'array' })].flat().map(({ fields, rows, rowCount }) => ({
          // A user-defined type has another number in each database, and in replay.
          columns: fields.map(({ name, dataTypeID }) => [name, Math.min(dataTypeID, FIRST_USER_TYPE)]),
          rows,
          changed: rowCount,
        }))
      },
      close() {
        client?.release()
        return pool.end()
      },
    }
  },
  mysql(url, cache) {
    const real = mysql.createPool({ uri: url, connectionLimit: 1, rowsAsArray: true })
    const pool = cache ? cachedMysql(real, cache) : real
    let connection
    return {
      async query(sql, args) {
        connection ??= await pool.getConnection()
        const [rows, fields] = await connection.query(sql, args)
        if (!fields) return [{ changed: rows.affectedRows, info: rows.info }]
        return [{ columns: fields.map(({ name, table, columnType }) => [name, columnType, table]), rows }]
      },
      close() {
        connection?.release()
        return pool.end()
      },
    }
  },
  sqlite(url, cache) {
    const database = cache ? cachedSqlite(() => new Database(url), cache) : new Database(url)
    return {
      async query(sql, args = []) {
        const statement = database.prepare(sql)
        if (!statement.reader) return [{ changed: statement.run(...args).changes }]
        const rows = statement.raw().all(...args)
        return [{ columns: statement.columns().map(({ name, type }) => [name, type]), rows }]
      },
      close: () => database.close(),
    }
  },
}

/**
 * A connection to a database: through a new cache if there are `options` for one. `ask` runs a statement as a scope of
 * its own, and gives its answer or error, or MISS. A write is followed by a look at table t, and then undone.
 */
export function connect({ dialect, url }, options) {
  const cache = options && createCache(options)
  const { query, close } = drivers[dialect](url, cache)
  const attempt = (sql, args) =>
    query(sql, args).catch(({ code, message, position }) => ({ error: { code, message, position } }))
  async function observe({ sql, args }) {
    if (!/insert|update|delete|replace|merge|savepoint/i.test(sql)) return attempt(sql, args)
    await query('begin')
    const answer = await attempt(sql, args)
    const table = answer.error ? undefined : await attempt('select * from t order by id')
    await query('rollback')
    return answer.error ? answer : [...answer, table]
  }
  return {
    cache,
    query,
    ask: (statement, scope = 'test') =>
      cache
        ? cache
            .scope(scope, () => observe(statement))
            .catch((error) => (error.code === 'SQL_CACHE_MISS' ? MISS : Promise.reject(error)))
        : observe(statement),
    async close() {
      await close()
      await cache?.close()
    },
  }
}
