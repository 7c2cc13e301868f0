import { type CacheLike, UnsupportedError } from '@sql-cache/core'
import { targetOf, type Wrapped, wrapDriver } from '@sql-cache/core/adapter'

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
  const target = targetOf('drizzle-orm', 'cachedClient', cache, options)
  return wrapDriver(driverOf(client), client, target) as Opened<Client>
}

function driverOf(client: unknown): keyof Wrapped {
  const has = (...members: string[]): boolean => members.every((member) => member in Object(client))
  if (typeof client === 'function') {
    if (has('unsafe', 'options')) return 'postgres.js'
    // Other tagged templates, such as Neon's, take arguments.
    if (client.length === 0 && !has('query')) return 'better-sqlite3'
  } else if (has('prepare', 'pragma')) return 'better-sqlite3'
  else if (has('query', 'execute', 'escapeId', 'format')) return 'mysql2'
  else if (has('query', 'connect') && (has('totalCount') || has('connectionParameters'))) return 'pg'
  const given = has('then') ? 'a promise' : `this ${Object(client).constructor?.name ?? typeof client}`
  throw new UnsupportedError(
    `cachedClient cannot record ${given}. It takes a pool or connection of pg or mysql2, a postgres.js instance, or ` +
      "a better-sqlite3 database or a function that opens one. For any other client, use one of Drizzle's proxy " +
      'drivers with cachedProxy.',
  )
}
