import pg from 'pg'
import { createCache } from 'sql-cache'
import { onTestFinished } from 'vitest'
import { createDatabase } from './databases.mjs'
import { temporaryFolder } from './folders.mjs'
import { openOrm } from './orms.mjs'

/** A database of any dialect and a mock folder, for one test. `run` gives a program Kysely's `raw` and a new cache. */
export async function createDialectProject(dialect, schema, defaults = {}) {
  const database = await createDatabase(dialect, schema)
  onTestFinished(database.drop)
  const mockDir = temporaryFolder()

  async function run(mode, program, options = {}) {
    const cache = createCache({ mode, mockDir, ...defaults, ...options })
    // `end` resolves before the sockets close, and dropping the database then cuts them off.
    const config = dialect === 'postgres' && {
      pool: new pg.Pool({ connectionString: database.url }).on('error', () => {}),
    }
    const { raw, close } = await openOrm('kysely', dialect, database.url, cache, { config })
    try {
      return await program(raw, cache)
    } finally {
      await close()
      await cache.close()
    }
  }

  const scope = (mode, program, options) => run(mode, (raw, cache) => cache.scope('test', () => program(raw)), options)
  return { database, mockDir, run, scope }
}
