import { createRequire } from 'node:module'
import { createCache } from 'sql-cache'
import { onTestFinished } from 'vitest'
import { createDatabase } from '../../support/databases.mjs'
import { temporaryFolder } from '../../support/folders.mjs'
import { schema } from '../schema.mjs'

/** Makes caches, in any mode, on one new mock folder. They are closed when the test ends. */
export function caches(options) {
  const mockDir = temporaryFolder()
  return (mode) => {
    const cache = createCache({ ...options, mockDir, mode })
    onTestFinished(() => cache.close())
    return cache
  }
}

/** A seeded database that lasts for one test. */
export async function seeded(dialect) {
  const database = await createDatabase(dialect, schema(dialect).join(';'))
  onTestFinished(database.drop)
  return database
}

/** Runs `use` with a recording cache, drops the database, and runs it again offline. Gives both outcomes. */
export async function recordThenReplay(dialect, use, options) {
  const { url, drop } = await seeded(dialect)
  const cacheIn = caches(options)
  const recording = cacheIn('auto')
  const recorded = await use(url, recording)
  await recording.close()
  await drop()
  return [recorded, await use(url, cacheIn('offline'))]
}

/** Gives what `use` makes of a Knex or Kysely instance, and then destroys that. */
export async function destroying(db, use) {
  try {
    return await use(db)
  } finally {
    await db.destroy()
  }
}

export const clientOf = (name) => createRequire(import.meta.url)(`knex/lib/dialects/${name}`)

/** A Knex client that connects in its own way, so that it cannot be trusted to use the wrapped driver. */
export const ownWay = (name) =>
  class OwnWay extends clientOf(name) {
    acquireRawConnection() {
      return super.acquireRawConnection()
    }
  }

export const servers = (dialects) => dialects.filter((dialect) => dialect !== 'sqlite')

/** A statement that takes a minute, and one that counts the sessions that are running it. */
export const slow = {
  postgres: [
    'select pg_sleep(60)',
    "select count(*) as n from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'",
  ],
  mysql: [
    'select sleep(60) from (select 1 union select 2) as two',
    "select count(*) as n from information_schema.processlist where db = database() and state = 'User sleep'",
  ],
}
