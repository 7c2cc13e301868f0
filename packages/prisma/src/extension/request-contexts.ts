import { AsyncResource } from 'node:async_hooks'
import type { CacheLike } from '@sql-cache/core'
import { callerKey, onBehalfOf } from '@sql-cache/core/adapter'
import type { Loader, LoaderRequest } from './client-internals.js'

/**
 * Prisma gathers the requests of one tick, merges the `findUnique` calls among them, and sends them all from the
 * async context of the first. This sends each batch from its own caller's context, and merges no calls that belong
 * to different scopes or are watched by different hooks.
 */
export function keepRequestContexts(loader: Loader, cache: CacheLike | undefined): void {
  const { batchBy, singleLoader, batchLoader } = loader.options
  const contexts = new WeakMap<LoaderRequest, AsyncResource>()
  const dispatchSoon = takeOverDispatch(loader)

  function asCaller<T>(request: LoaderRequest, load: () => T): T {
    const run = () => onBehalfOf(request.callsite?._error, load)
    const context = contexts.get(request)
    return context ? context.runInAsyncScope(run) : run()
  }

  loader.options.batchBy = (request) => {
    const key = batchBy(request)
    if (!key) return key
    contexts.set(request, new AsyncResource('sql-cache'))
    dispatchSoon()
    // A transaction's batch is one unit, whoever made its parts.
    return request.transaction ? key : `${callerKey(cache)} ${key}`
  }
  loader.options.singleLoader = (request) => asCaller(request, () => singleLoader(request))
  loader.options.batchLoader = (requests) => asCaller(requests[0] as LoaderRequest, () => batchLoader(requests))
}

/** The loader waits for `process.nextTick`, which Jest's fake timers hold back. This waits for the real one. */
function takeOverDispatch(loader: Loader): () => void {
  let waiting = false
  Object.defineProperty(loader, 'tickActive', { get: () => true, set() {} })
  return () => {
    if (waiting) return
    waiting = true
    // The fake timers of Jest, Vitest and Sinon keep what they replaced on their clock.
    const { clock } = process.nextTick as { clock?: { _nextTick?: typeof process.nextTick } }
    const nextTick = clock?._nextTick ?? process.nextTick
    nextTick(() => {
      waiting = false
      loader.dispatchBatches()
    })
  }
}
