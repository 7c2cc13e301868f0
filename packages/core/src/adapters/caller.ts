// For an ORM that sends statements from a queue of its own, and not from the code that asked for them.
import { type CacheLike, currentScope } from '../cache/engine-of.js'
import { contextHooks } from '../hooks/with-hooks.js'
import { callSite, withCallSite } from '../model/call-site.js'

/** Puts the statements of `work` down to the place where `origin` was made. */
export function onBehalfOf<T>(origin: Error | undefined, work: () => T): T {
  return withCallSite(() => callSite(origin?.stack ?? ''), work)
}

/** The same for two callers exactly when they share a scope and hooks, so that one statement may serve both. */
export function callerKey(cache: CacheLike | undefined): string {
  return `${idOf(currentScope(cache))} ${idOf(contextHooks())}`
}

const ids = new WeakMap<object, number>()
let lastId = 0

function idOf(owner: object | undefined): number {
  if (!owner) return 0
  if (!ids.has(owner)) ids.set(owner, ++lastId)
  return ids.get(owner) as number
}
