import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres'
import { createPool } from 'mysql2/promise'
import pg from 'pg'
import { cachedClient } from 'sql-cache/drizzle'
import { drizzleStore, drizzleTables } from '../src/stores/drizzle.js'
import { describeShop } from './suite.js'

describeShop(({ dialect, connection }) => {
  const pool = cachedClient(dialect === 'mysql' ? createPool(connection) : new pg.Pool(connection))
  const db = dialect === 'mysql' ? onMysql(pool) : onPostgres(pool)
  return { store: drizzleStore(db, drizzleTables(dialect)), close: () => pool.end() }
})
