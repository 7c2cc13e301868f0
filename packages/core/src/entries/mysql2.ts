import type { Connection, ConnectionOptions } from 'mysql2'
import type { CacheLike } from '../cache/cache.js'
import { cachedMysql as wrap } from '../drivers/mysql/mysql2/cached-mysql.js'
import { checkInstalled } from '../model/versions.js'

interface Options {
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
}

interface OpenerOptions extends Options {
  /** The options that the function connects with. Replay needs those about decoding, and never calls it. */
  readonly config?: ConnectionOptions | string | undefined
}

/** A pool or connection of either flavour. */
interface Client {
  query: unknown
  execute: unknown
}

/**
 * Wraps a mysql2 pool or connection, with callbacks or promises, and gives back one of the same kind.
 *
 * @example
 * const pool = cachedMysql(mysql.createPool(url), cache)
 * const [rows] = await pool.query('select * from users where id = ?', [1])
 */
export function cachedMysql<T extends Client>(client: T, cache?: CacheLike, options?: Options): T
/**
 * Gives a connection that calls `open` only when a statement needs the database.
 *
 * @example
 * const open = async () => mysql.createConnection({ ...config, password: await fetchToken() })
 * const connection = cachedMysql(open, cache, { config }).promise()
 */
export function cachedMysql(
  open: () => Client | PromiseLike<Client>,
  cache?: CacheLike,
  options?: OpenerOptions,
): Connection
/**
 * Takes the place of `mysql.createConnection`, but connects only when a statement needs the database.
 *
 * @example
 * const connection = cachedMysql({ uri: url, dateStrings: true }, cache).promise()
 */
export function cachedMysql(config: ConnectionOptions | string, cache?: CacheLike, options?: Options): Connection
export function cachedMysql(client: unknown, cache?: CacheLike, options?: OpenerOptions): unknown {
  return wrap(client, cache, options)
}

checkInstalled('mysql2')
