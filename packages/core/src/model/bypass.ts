import { AsyncLocalStorage } from 'node:async_hooks'
import type { Awaitable } from './driver.js'
import { isPromiseLike } from './flow.js'

// Where drivers are intercepted, sql-cache's own use of them would come back to it. This is the way round.

interface Bypass {
  /** Sockets and timers keep the async context that they were made in, long after the work is done. */
  running: boolean
  readonly realClients: boolean
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const KEY = Symbol.for('sql-cache.bypass')
const shared: typeof globalThis & { [KEY]?: AsyncLocalStorage<Bypass> } = globalThis

/** Until this is called a bypass does nothing, and costs nothing. */
export function enableBypass(): void {
  shared[KEY] ??= new AsyncLocalStorage()
}

/** Runs work whose statements go straight to the database, whichever client it gives them to. */
export function bypass<T>(work: () => Awaitable<T>): Awaitable<T> {
  return run(work, false)
}

/** As `bypass`, and the clients that the work makes are the driver's own. */
export function withRealClients<T>(work: () => Awaitable<T>): Awaitable<T> {
  return run(work, true)
}

export function isBypassed(): boolean {
  return shared[KEY]?.getStore()?.running ?? false
}

export function wantsRealClients(): boolean {
  return isBypassed() && shared[KEY]?.getStore()?.realClients === true
}

function run<T>(work: () => Awaitable<T>, realClients: boolean): Awaitable<T> {
  const context = shared[KEY]
  if (!context) return work()
  const state: Bypass = { running: true, realClients }
  const end = (): void => {
    state.running = false
  }
  let result: Awaitable<T> | undefined
  try {
    result = context.run(state, work)
    return result
  } finally {
    if (isPromiseLike(result)) result.then(end, end)
    else end()
  }
}
