import { Kysely, MysqlDialect, PostgresDialect } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import { kyselyStore, type Tables } from '../src/stores/kysely.ts'
import { dialect, url } from './database.ts'
import { describeShop } from './suite.ts'

const db = new Kysely<Tables>({
  dialect:
    dialect === 'mysql'
      ? new MysqlDialect({ pool: createPool({ uri: url, timezone: 'Z' }) })
      : new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }),
})

describeShop(kyselyStore(db), () => db.destroy())
