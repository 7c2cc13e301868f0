import { Kysely } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import { CachedMysqlDialect, CachedPostgresDialect } from 'sql-cache/kysely'
import { kyselyStore } from '../src/stores/kysely.js'
import { describeShop } from './suite.js'

describeShop(({ dialect, connection }) => {
  // In production these are MysqlDialect and PostgresDialect.
  const db = new Kysely({
    dialect:
      dialect === 'mysql'
        ? new CachedMysqlDialect({ pool: createPool({ ...connection, timezone: 'Z' }) })
        : new CachedPostgresDialect({ pool: new pg.Pool(connection) }),
  })
  return { store: kyselyStore(db), close: () => db.destroy() }
})
