import { performance } from 'node:perf_hooks'
import timers from 'node:timers'
import { contextValue, withContextValue } from './async-context.js'

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const REAL = Symbol.for('sql-cache.real')
const shared: typeof globalThis & { [REAL]?: { replaced: boolean; readers: number } } = globalThis
shared[REAL] ??= { replaced: false, readers: 0 }
const sources = shared[REAL]

// Taken now, before a test can fake them.
const { setTimeout, setImmediate } = timers

/** For converting times. A test may stub the global with one that gives the same Date for any argument. */
export const RealDate: DateConstructor = Date

/** Milliseconds on a clock that fake timers leave alone: they replace the global `performance`, not this one. */
export const uptime: () => number = performance.now.bind(performance)

/**
 * Runs work, and all that it starts, on the real clock and real randomness, whichever scope is running. What only a
 * recording run does, such as connecting, must neither draw from a scope's seed nor step its clock.
 */
export function withRealSources<T>(work: () => T): T {
  return sources.replaced ? withContextValue(REAL, true, work) : work()
}

/** The same for work that starts nothing. It needs no async context, which would slow the test file's imports. */
export function readRealSources<T>(work: () => T): T {
  sources.readers++
  try {
    return work()
  } finally {
    sources.readers--
  }
}

/** Until this is called the sources are all real, and `withRealSources` costs nothing. */
export function noteReplacedSources(): void {
  sources.replaced = true
}

export function usesRealSources(): boolean {
  return sources.readers > 0 || contextValue(REAL) === true
}

/** What `Date.now()` would say if no scope were repeatable. */
export function today(): number {
  return readRealSources(() => Date.now?.() ?? RealDate.now())
}

/** A timer that neither fake timers nor a scope's clock can see. */
export function realTimeout(callback: () => void, milliseconds: number): { close(): void } {
  return withRealSources(() => setTimeout(callback, milliseconds))
}

/** Calls back once timers and I/O have had their turn. */
export function nextLoop(callback: () => void): void {
  setImmediate(callback)
}
