import { callSite } from '../model/call-site.js'
import type { Flow } from '../model/flow.js'
import type { Call } from './interceptor.js'

const TICKS_TO_LINK = 4

const begunAt = new WeakMap<object, string | undefined>()

/** Where in the application a statement comes from. It captures a stack, so it is kept off the usual path. */
export function* statementSite({ synchronous, shape, connection }: Call): Flow<string | undefined> {
  let site = callSite()
  if (site === undefined && !synchronous) {
    // An awaited query builder starts on an empty stack. Once its promises are linked, the stack shows who awaits it.
    for (let tick = 0; tick < TICKS_TO_LINK; tick++) yield Promise.resolve()
    site = callSite()
  }
  if (shape.kind === 'begin') begunAt.set(connection, site)
  // An ORM ends a transaction on a stack of its own.
  return site ?? (shape.kind === 'commit' || shape.kind === 'rollback' ? begunAt.get(connection) : undefined)
}
