import { checkOptions } from '../model/check-options.js'
import type { Awaitable } from '../model/driver.js'
import { ConfigError } from '../model/errors.js'
import { drive, driveSync, type Flow } from '../model/flow.js'
import type { Dialect } from '../model/statement.js'
import { type DatabaseAddress, type Location, locate } from './locate.js'
import { listScripts, type SqlFiles } from './scripts.js'
import { Throwaway } from './throwaway.js'

export interface SpawnOptions {
  /** The server's connection string, for a user who may create databases. SQLite takes none. */
  readonly url?: string | undefined
  /** Needed for SQLite, and wherever `url` may be undefined. */
  readonly dialect?: Dialect | undefined
  /** Runs Postgres with no server, on PGlite. Install `@electric-sql/pglite` for it. */
  readonly embedded?: boolean | undefined
  /** Loaded first. A folder's files are loaded in the order of their names. */
  readonly schema?: SqlFiles | undefined
  /** Runs between the schema and the fixtures. It must use a client of its own, not a cached one. */
  readonly migrate?: ((database: DatabaseAddress) => Awaitable<unknown>) | undefined
  readonly fixtures?: SqlFiles | undefined
  /** How long to wait for the server, or for a lock. The default is 10,000, or 3,000 if `embedded`. */
  readonly timeoutMs?: number | undefined
}

const OPTIONS = ['url', 'dialect', 'embedded', 'schema', 'migrate', 'fixtures', 'timeoutMs', 'cache', 'name']

/** Checks the options and chooses an address. Nothing is created. */
export function plan(options: SpawnOptions = {}): Location & { throwaway: Throwaway } {
  // Its `schema` may be one path, unlike the cache's, and is checked as it is read.
  checkOptions('spawnDatabase', options, OPTIONS, ['schema'])
  const { timeoutMs = 0, embedded = false, migrate } = options
  if (typeof timeoutMs !== 'number' || !(timeoutMs >= 0 && timeoutMs < 2 ** 31)) {
    throw new ConfigError('The timeoutMs of spawnDatabase must be a number of milliseconds, zero or more.')
  }
  if (migrate !== undefined && typeof migrate !== 'function') {
    throw new ConfigError('The migrate option of spawnDatabase must be a function. Give SQL files as its schema.')
  }
  if (typeof embedded !== 'boolean')
    throw new ConfigError('The embedded option of spawnDatabase must be true or false.')
  const schema = listScripts('schema', options.schema)
  const fixtures = listScripts('fixtures', options.fixtures)
  const location = locate(options)
  const { address, host } = location
  const throwaway = new Throwaway(address.database, host, { schema, migrate: () => migrate?.(address), fixtures })
  return { ...location, throwaway }
}

/** Runs flows one after another, so that a drop waits for a creation that is under way. */
export function inTurn(): (flow: Flow<void>) => Promise<void> {
  let last: Promise<void> = Promise.resolve()
  return (flow) => {
    const start = (): Awaitable<void> => drive(flow)
    last = last.then(start, start)
    return last
  }
}

export function atOnce(flow: Flow<void>): void {
  driveSync(flow, () => new ConfigError('with a cache on SQLite it cannot be async, since better-sqlite3 cannot wait.'))
}
