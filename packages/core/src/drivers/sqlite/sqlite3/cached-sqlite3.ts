import type { CacheLike } from '../../../cache/cache.js'
import type { Awaitable } from '../../../model/driver.js'
import { markWrapped } from '../../wrapped.js'
import type { SqliteConfig, SqliteOptions } from '../config.js'
import { CachedSqlite3 } from './connection.js'
import { Sqlite3Driver } from './driver.js'
import type { Sqlite3Database } from './types.js'

const OPEN_READONLY = 1

/** The `sqlite3` driver, as far as Knex and its `afterCreate` use it. */
export function cachedSqlite3(
  opener: () => Awaitable<Sqlite3Database>,
  cache?: CacheLike,
  options: SqliteOptions = {},
): CachedSqlite3 {
  return markWrapped(new CachedSqlite3(new Sqlite3Driver(opener, options), cache))
}

/** The `config` that matches the arguments of `new sqlite3.Database`. */
export function sqlite3Config(filename: unknown, mode: unknown): SqliteConfig {
  return { filename: String(filename), readonly: typeof mode === 'number' && (mode & OPEN_READONLY) !== 0 }
}
