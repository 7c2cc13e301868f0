import { EventEmitter } from 'node:events'
import { isPromiseLike } from '../model/flow.js'

/** A wrapper of a real pool. It opens connections of its own, with the real pool's options. */
export interface PoolWrapper {
  closeIdle(): void
  close(): Promise<void>
}

interface RealPool {
  end(...args: never[]): unknown
  [WRAPPERS]?: Set<PoolWrapper>
}

const WRAPPERS: unique symbol = Symbol.for('sql-cache.wrappers')

/**
 * Ties a wrapper to its real pool, which may be all that the application holds. Ending the real pool then closes its
 * wrappers too. Returns a function that unties it.
 */
export function tieToPool(real: RealPool, wrapper: PoolWrapper): () => void {
  const wrappers = real[WRAPPERS] ?? closedWith(real)
  // A suite that wraps one pool anew for each test must not pile up idle connections.
  for (const earlier of wrappers) earlier.closeIdle()
  wrappers.add(wrapper)
  return () => void wrappers.delete(wrapper)
}

/** Emits on the real pool too, since an adapter wraps a pool out of the application's sight. */
export function emitOnBoth(real: EventEmitter, wrapped: EventEmitter, event: string, payload: unknown[]): boolean {
  const heard = real.listenerCount(event) > 0 && real.emit(event, ...payload)
  const own = wrapped.listenerCount(event) > 0 || (event === 'error' && !heard)
  return (own && EventEmitter.prototype.emit.call(wrapped, event, ...payload)) || heard
}

function closedWith(real: RealPool): Set<PoolWrapper> {
  const wrappers = new Set<PoolWrapper>()
  const replaced = Object.getOwnPropertyDescriptor(real, 'end')?.value
  function end(this: RealPool, given?: unknown): unknown {
    const closed = Promise.allSettled([...wrappers].map((wrapper) => wrapper.close()))
    const endItself = replaced ?? Object.getPrototypeOf(this).end
    const argument = typeof given === 'function' ? (error: unknown) => void closed.then(() => given(error)) : given
    const ended = endItself.call(this, argument)
    return isPromiseLike(ended) ? Promise.all([ended, closed]).then(([value]) => value) : ended
  }
  Object.defineProperties(real, {
    [WRAPPERS]: { value: wrappers },
    end: { value: end, writable: true, configurable: true },
  })
  return wrappers
}
