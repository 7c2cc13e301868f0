import { type CacheLike, ConfigError, type Dialect as SqlDialect, UnsupportedError } from '@sql-cache/core'
import { lookAlike, targetOf } from '@sql-cache/core/adapter'
import type { Dialect } from 'kysely'
import { CachedDriver } from './driver.js'

export interface CachedDialectOptions {
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
  /** The class of the driver's SQL errors, such as `LibsqlError`, so that `instanceof` holds for recorded ones. */
  readonly errorClass?: { readonly prototype: Error } | undefined
  /** Set it where the database ends with `destroy`, as one in memory does. Its replayed writes are then never sent. */
  readonly ephemeral?: boolean | undefined
}

/**
 * Records and replays any Kysely dialect for Postgres, MySQL or SQLite. Its driver is initialised only when a
 * statement needs the database.
 *
 * @example
 * ```ts
 * const dialect = cachedDialect(new PGliteDialect({ pglite: () => new PGlite() }), cache)
 * ```
 */
export function cachedDialect(dialect: Dialect, cache?: CacheLike, options: CachedDialectOptions = {}): Dialect {
  const { serial } = targetOf('kysely', 'cachedDialect', cache, options, ['name', 'errorClass', 'ephemeral'])
  if (typeof dialect?.createDriver !== 'function') {
    throw new ConfigError('cachedDialect takes a Kysely dialect, such as new PGliteDialect({ pglite }).')
  }
  const client = {
    ...options,
    address: serial,
    dialect: sqlDialectOf(dialect),
    encoding: `kysely/${dialect.constructor.name}`,
  }
  return lookAlike(dialect, { createDriver: () => new CachedDriver(() => dialect.createDriver(), client, cache) })
}

// By name, since a dialect's package may bring its own copy of Kysely.
function sqlDialectOf(dialect: Dialect): SqlDialect {
  for (const part of [dialect.createQueryCompiler(), dialect.createAdapter()]) {
    for (let prototype = Object.getPrototypeOf(part); prototype; prototype = Object.getPrototypeOf(prototype)) {
      const name = /^(Postgres|Mysql|Sqlite)(QueryCompiler|Adapter)$/.exec(prototype.constructor.name)?.[1]
      if (name) return name.toLowerCase() as SqlDialect
    }
  }
  throw new UnsupportedError(
    `cachedDialect cannot record ${dialect.constructor.name}: it reads the SQL of Postgres, MySQL and SQLite, and ` +
      "this dialect's query compiler and adapter extend none of Kysely's for those.",
  )
}
