import { syncBuiltinESMExports } from 'node:module'
import timers from 'node:timers'
import promises from 'node:timers/promises'
import { ConfigError } from '../../model/errors.js'
import { noteReplacedSources } from '../../model/real-sources.js'
import { replaceDate } from './date.js'
import { replaceRandomness } from './randomness.js'
import { isFake, type Undo } from './replace.js'
import { finders, type SourceFinder } from './sources.js'
import { leaveZones } from './time-zone.js'
import { replaceTimers } from './timers.js'

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this package.
const UNDO = Symbol.for('sql-cache.undoSources')
const shared: typeof globalThis & { [UNDO]?: Undo[] | undefined } = globalThis

const unfaked = new Map<object, object>([timers, promises].map((module) => [module, { ...module }]))

/**
 * Puts the clock and the random functions under a cache's scopes. Call it early, since a module may keep the function
 * that it finds. Outside a repeatable scope the replacements only call the originals.
 */
export function installSources(finder: SourceFinder): void {
  if (process.env.NODE_ENV === 'production') {
    throw new ConfigError(
      '`repeatable` makes `crypto` predictable, so it is refused where NODE_ENV is "production". ' +
        'Keep sql-cache out of production, and run tests with another NODE_ENV.',
    )
  }
  noteReplacedSources()
  finders.add(finder)
  if (shared[UNDO]) return
  leaveZones()
  shared[UNDO] = [replaceDate(), ...replaceTimers(), ...replaceRandomness()]
  updateImports()
}

/** Puts the originals back, once no cache needs the replacements. */
export function removeSources(finder: SourceFinder): void {
  if (!finders.delete(finder) || finders.size > 0) return
  for (const undo of shared[UNDO] ?? []) undo()
  shared[UNDO] = undefined
  updateImports()
}

/** Named imports keep the old function until they are told. They must not get fake timers, which would stay there. */
function updateImports(): void {
  const fakes = [...unfaked].flatMap(([module, real]) =>
    Object.entries(module).flatMap(([key, value]) => (isFake(value) ? { module, key, value, real } : [])),
  )
  for (const { module, key, real } of fakes) Reflect.set(module, key, Reflect.get(real, key))
  syncBuiltinESMExports()
  for (const { module, key, value } of fakes) Reflect.set(module, key, value)
}
