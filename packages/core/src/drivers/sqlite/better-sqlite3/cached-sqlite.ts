import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import { basePrototype, withSubclass } from '../../subclass.js'
import { markWrapped } from '../../wrapped.js'
import type { SqliteOptions } from '../config.js'
import { Database } from './connection.js'
import { SqliteDriver } from './driver.js'
import { installedClass } from './library.js'
import type { SqliteDatabase } from './types.js'

/**
 * Wraps a better-sqlite3 database, so that its statements are recorded and replayed. Given a function that opens
 * one, it calls that only when a statement needs the database, so replay creates no file.
 *
 * @example
 * ```ts
 * const db = cachedSqlite(() => new Database('app.db'), cache)
 * const user = db.prepare('select * from users where id = ?').get(1)
 * ```
 */
export function cachedSqlite<D extends SqliteDatabase>(
  database: D | (() => D),
  cache?: CacheLike,
  options: SqliteOptions = {},
): D {
  const isOpener = typeof database === 'function'
  checkOptions('cachedSqlite', options, isOpener ? ['name', 'config'] : ['name'])
  const wrapped = markWrapped(new Database(new SqliteDriver(database, options, true), cache))
  if (isOpener) return ofClass(wrapped, installedClass()?.prototype) as D
  const base = basePrototype(database, 'pragma')
  return withSubclass(ofClass(wrapped, base), database, base) as D
}

/** Makes the wrapper an instance of better-sqlite3's class, none of whose methods it can use. */
function ofClass(wrapped: Database, prototype: object | undefined): object {
  if (!prototype) return wrapped
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Database.prototype)
  return Object.setPrototypeOf(Object.defineProperties(wrapped, members), prototype)
}
