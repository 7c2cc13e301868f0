import { ConfigError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import { Engine } from './engine.js'

// Registered symbols, because a process can hold the ESM and the CommonJS copy of this package.
export const ENGINE: unique symbol = Symbol.for('sql-cache.engine')
const DEFAULT = Symbol.for('sql-cache.default')

const shared: typeof globalThis & { [DEFAULT]?: Engine } = globalThis

/** A cache or a mock: what every adapter takes. */
export interface CacheLike {
  /** Not for users. */
  readonly [ENGINE]: unknown
}

/** The engine of a cache, or of the process's default cache. */
export function engineOf(cache?: CacheLike): Engine {
  if (cache === undefined) {
    shared[DEFAULT] ??= new Engine()
    return shared[DEFAULT]
  }
  const engine = (cache as Partial<CacheLike> | null)?.[ENGINE]
  if (engine) return engine as Engine
  throw new ConfigError(`Expected a cache from createCache() or a mock from createMock(), not ${formatValue(cache)}.`)
}

/** Refuses at set-up what is neither a cache nor a mock, and leaves the default cache unmade. */
export function checkCache(cache: CacheLike | undefined): void {
  if (cache !== undefined) engineOf(cache)
}

/** The default cache's engine, if anything has used it yet. */
export function existingDefaultEngine(): Engine | undefined {
  return shared[DEFAULT]
}

/** Something that is the same throughout the running scope, and another in each scope. */
export function currentScope(cache?: CacheLike): object | undefined {
  return engineOf(cache).scopes.current()
}

/** Names the columns, as `table.column`, whose ids an ORM generates. */
export function declareGenerated(cache: CacheLike | undefined, columns: () => readonly string[]): void {
  engineOf(cache).declareGenerated(columns)
}
