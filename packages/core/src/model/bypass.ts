import { contextValue, withContextValue } from './async-context.js'
import type { Awaitable } from './driver.js'
import { isPromiseLike } from './flow.js'
import { withRealSources } from './real-sources.js'

// Where drivers are intercepted, sql-cache's own use of them would come back to it. This is the way round.

interface Bypass {
  /** Sockets and timers keep the async context that they were made in, long after the work is done. */
  running: boolean
  readonly realClients: boolean
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const KEY = Symbol.for('sql-cache.bypass')
const shared: typeof globalThis & { [KEY]?: true } = globalThis

/** Until this is called a bypass does nothing, and costs nothing. */
export function enableBypass(): void {
  shared[KEY] = true
}

/** Runs work whose statements go straight to the database, and that leaves a scope's seed and clock alone. */
export function bypass<T>(work: () => Awaitable<T>): Awaitable<T> {
  return withRealSources(() => run(work, false))
}

/** As `bypass`, and the clients that the work makes are the driver's own. */
export function withRealClients<T>(work: () => Awaitable<T>): Awaitable<T> {
  return withRealSources(() => run(work, true))
}

export function isBypassed(): boolean {
  return current() !== undefined
}

export function wantsRealClients(): boolean {
  return current()?.realClients ?? false
}

function current(): Bypass | undefined {
  const state = shared[KEY] && (contextValue(KEY) as Bypass | undefined)
  return state?.running ? state : undefined
}

function run<T>(work: () => Awaitable<T>, realClients: boolean): Awaitable<T> {
  if (!shared[KEY]) return work()
  const state: Bypass = { running: true, realClients }
  const end = (): void => {
    state.running = false
  }
  let result: Awaitable<T> | undefined
  try {
    result = withContextValue(KEY, state, work)
    return result
  } finally {
    if (isPromiseLike(result)) result.then(end, end)
    else end()
  }
}
