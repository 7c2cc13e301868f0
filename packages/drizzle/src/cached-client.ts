import { type CacheLike, UnsupportedError } from '@sql-cache/core'
import { cachedMysql, cachedPg, cachedPostgresJs, cachedSqlite, checkOptions } from '@sql-cache/core/adapter'

export interface CachedClientOptions {
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
}

/** A function that opens a better-sqlite3 database stands for that database. postgres.js is a function too. */
type Opened<Client> = Client extends { unsafe: unknown }
  ? Client
  : Client extends () => infer Database
    ? Database
    : Client

/**
 * Wraps the client that Drizzle is given, so that its statements are recorded and replayed. It takes a pool or
 * connection of pg or mysql2, a postgres.js instance, or a better-sqlite3 database or a function that opens one.
 *
 * @example
 * ```ts
 * const db = drizzle(cachedClient(new Pool({ connectionString }), cache), { schema })
 * ```
 */
export function cachedClient<Client extends object>(
  client: Client,
  cache?: CacheLike,
  options: CachedClientOptions = {},
): Opened<Client> {
  checkOptions('cachedClient', options, ['name'])
  return wrapperFor(client)(client as never, cache, options) as Opened<Client>
}

type Wrapper = (client: never, cache: CacheLike | undefined, options: CachedClientOptions) => unknown

function wrapperFor(client: unknown): Wrapper {
  const has = (...members: string[]): boolean => members.every((member) => member in Object(client))
  if (typeof client === 'function') {
    if (has('unsafe', 'options')) return cachedPostgresJs
    // Other tagged templates, such as Neon's, take arguments.
    if (client.length === 0 && !has('query')) return cachedSqlite
  } else if (has('prepare', 'pragma')) return cachedSqlite
  else if (has('query', 'execute', 'escapeId', 'format')) return cachedMysql
  else if (has('query', 'connect') && (has('totalCount') || has('connectionParameters'))) return cachedPg
  const given = has('then') ? 'a promise' : `this ${Object(client).constructor?.name ?? typeof client}`
  throw new UnsupportedError(
    `cachedClient cannot record ${given}. It takes a pool or connection of pg or mysql2, a postgres.js instance, or ` +
      "a better-sqlite3 database or a function that opens one. For any other client, use one of Drizzle's proxy " +
      'drivers with cachedProxy.',
  )
}
