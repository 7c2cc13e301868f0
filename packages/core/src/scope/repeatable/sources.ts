import { contextValue, withContextValue } from '../../model/async-context.js'
import { usesRealSources } from '../../model/real-sources.js'
import type { ScopeClock } from './clock.js'
import type { ScopeRandom } from './random.js'

/** What a repeatable scope gives the program in place of the real clock and real randomness. */
export interface Sources {
  readonly clock: ScopeClock
  readonly random: ScopeRandom
  /** Whether it is the scope of a hook, or of loading the test file. */
  readonly isSetUp: boolean
}

/** A scope, as far as its sources go. */
export interface SourceOwner {
  readonly sources: Sources | undefined
  readonly isOpen: boolean
}

/** Knows the scopes of one cache. */
export interface SourceFinder {
  current(): SourceOwner | undefined
}

// Registered symbols, because a process can hold the ESM and the CommonJS copy of this package.
const OWNER = Symbol.for('sql-cache.sourceOwner')
const FINDERS = Symbol.for('sql-cache.sourceFinders')
const shared: typeof globalThis & { [FINDERS]?: Set<SourceFinder> } = globalThis
shared[FINDERS] ??= new Set()

/** The caches that use `repeatable`. */
export const finders: Set<SourceFinder> = shared[FINDERS]

/** Runs work, and all that it starts, on a scope's sources, whichever caches' scopes are around it. */
export function withSourcesOf<T>(owner: SourceOwner, work: () => T): T {
  return withContextValue(OWNER, owner, work)
}

/** The sources of the code that is running. Without any, it gets the real ones. */
export function currentSources(): Sources | undefined {
  if (finders.size === 0 || usesRealSources()) return undefined
  const owner = contextValue(OWNER) as SourceOwner | undefined
  if (owner?.isOpen) return owner.sources
  let found: Sources | undefined
  for (const finder of finders) found = finder.current()?.sources ?? found
  return found
}
