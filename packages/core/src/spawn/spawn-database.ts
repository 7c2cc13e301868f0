import type { CacheLike } from '../cache/cache.js'
import { engineOf } from '../cache/engine-of.js'
import type { DatabaseAddress } from './locate.js'
import { atOnce, inTurn, plan, type SpawnOptions } from './plan.js'

export type { SpawnOptions }

export interface CachedSpawnOptions extends SpawnOptions {
  /** Creates the database only when a statement of this cache needs it, and resets it before each scope goes live. */
  readonly cache: CacheLike
  /** The `name` that the application's adapter has, if it has one. */
  readonly name?: string | undefined
}

export interface SpawnedDatabase extends DatabaseAddress {
  /** Puts the schema, the fixtures and the sequences back. Idle connections stay usable. */
  reset(): Promise<void>
  /** Drops the database, if it was created. Close your clients first. If you never call this, it happens at exit. */
  drop(): Promise<void>
}

/**
 * Creates a uniquely named database on Postgres, MySQL or SQLite, and loads a schema and fixtures into it. With a
 * cache it returns at once, and creates nothing until a statement needs the database.
 *
 * @example
 * ```ts
 * const database = await spawnDatabase({ url: 'postgres://localhost/postgres', schema: 'schema.sql' })
 * const pool = new pg.Pool(database.connection)
 * // …
 * await pool.end()
 * await database.drop()
 * ```
 */
export function spawnDatabase(options: CachedSpawnOptions): SpawnedDatabase
export function spawnDatabase(options: SpawnOptions): Promise<SpawnedDatabase>
export function spawnDatabase(options: Partial<CachedSpawnOptions>): SpawnedDatabase | Promise<SpawnedDatabase> {
  return options?.cache === undefined ? spawnNow(options) : spawnOnDemand(options, options.cache)
}

async function spawnNow(options: SpawnOptions): Promise<SpawnedDatabase> {
  const { address, throwaway, release } = plan(options)
  const run = inTurn()
  await run(throwaway.create()).finally(release)
  return { ...address, reset: () => run(throwaway.reset()), drop: () => run(throwaway.drop()) }
}

function spawnOnDemand(options: Partial<CachedSpawnOptions>, cache: CacheLike): SpawnedDatabase {
  const { address, throwaway, release } = plan(options)
  const run = address.dialect === 'sqlite' ? atOnce : inTurn()
  const withdraw = engineOf(cache).provide(
    { dialect: address.dialect, name: options.name },
    { create: () => run(throwaway.create()), reset: () => run(throwaway.reset()) },
  )
  return {
    ...address,
    reset: async () => run(throwaway.reset()),
    drop: async () => {
      withdraw()
      await run(throwaway.drop())
      await release?.()
    },
  }
}
