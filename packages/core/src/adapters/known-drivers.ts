import type { CacheLike } from '../cache/engine-of.js'
import { setSerial } from '../drivers/identity.js'
import { type CachedMariadb, cachedMariadb } from '../drivers/mysql/mariadb/cached-mariadb.js'
import { cachedMysql } from '../drivers/mysql/mysql2/cached-mysql.js'
import { cachedPg } from '../drivers/postgres/pg/cached-pg.js'
import { cachedPostgresJs } from '../drivers/postgres/postgres-js/cached-postgres-js.js'
import { duringSetup } from '../drivers/setup.js'
import { type AsyncSqlite, cachedAsyncSqlite } from '../drivers/sqlite/better-sqlite3/cached-async-sqlite.js'
import { cachedSqlite } from '../drivers/sqlite/better-sqlite3/cached-sqlite.js'
import type { SqliteConfig } from '../drivers/sqlite/config.js'
import { cachedSqlite3 } from '../drivers/sqlite/sqlite3/cached-sqlite3.js'
import type { CachedSqlite3 } from '../drivers/sqlite/sqlite3/connection.js'
import { PLAIN } from '../model/answer.js'
import { withRealClients } from '../model/bypass.js'
import type { Awaitable } from '../model/driver.js'
import type { Target } from './target.js'

/** What `wrapDriver` makes of a `Client` of each driver. The last four also take a function that opens one. */
export interface Wrapped<Client = never> {
  pg: Client
  'postgres.js': Client
  mysql2: Client
  'better-sqlite3': Client extends () => infer Database ? Database : Client
  /** For an adapter that can wait, so that the database may be opened asynchronously. */
  'async better-sqlite3': AsyncSqlite
  sqlite3: CachedSqlite3
  mariadb: CachedMariadb
}

type Wrapper = (client: never, cache: CacheLike | undefined, options: Pick<Target, 'name'>) => unknown

const WRAPPERS: Readonly<Record<keyof Wrapped, Wrapper>> = {
  pg: cachedPg,
  'postgres.js': cachedPostgresJs,
  mysql2: cachedMysql,
  'better-sqlite3': cachedSqlite,
  'async better-sqlite3': cachedAsyncSqlite,
  sqlite3: cachedSqlite3,
  mariadb: cachedMariadb,
}

/**
 * Puts a driver's pool or connection behind a cache, in place of any wrapper that interception gave it. The ORM's own
 * code then runs on the result. `config` says what a function will open.
 */
export function wrapDriver<Name extends keyof Wrapped, Client>(
  driver: Name,
  client: Client,
  { cache, name, serial }: Target,
  config?: SqliteConfig,
): Wrapped<Client>[Name] {
  setSerial(client, serial)
  const options = { name, ...(config && { config }) }
  return withRealClients(() => WRAPPERS[driver](client as never, cache, options)) as Wrapped<Client>[Name]
}

/**
 * Marks the statements that `work` gives a wrapped connection as its set-up. Those that have no recording get the row
 * `assumed`, where no database can be reached.
 */
export function setUp<T>(connection: object, work: () => Awaitable<T>, assumed?: Record<string, string>): Promise<T> {
  if (!assumed) return duringSetup(connection, work)
  const columns = Object.keys(assumed).map((name) => ({ name }))
  return duringSetup(connection, work, { results: [{ columns, rows: [Object.values(assumed)] }], encoding: PLAIN })
}
