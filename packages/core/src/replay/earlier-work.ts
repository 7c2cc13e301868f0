import { AsyncResource, createHook, executionAsyncResource } from 'node:async_hooks'
import { isPromise } from 'node:util/types'

/**
 * Tells whether the code that is running continues work that was already under way when this was made: a timer, a
 * hash or a file read. A statement from such work did not wait for the one that ran then, so the two are concurrent.
 * It slows every promise, so it is made only once a statement on a synchronous driver has come out of turn.
 */
export class EarlierWork {
  #firstNewId = nextId()
  readonly #continuations = new Set<number>()
  #running = false
  readonly #hook = createHook({
    init: (id, type) => {
      if (this.#running && type !== 'PROMISE') this.#continuations.add(id)
    },
    before: (id) => {
      const resource = executionAsyncResource()
      if (isPartOfAnEvent(resource)) return
      // A socket is older than the request that it carries.
      const isSocket = 'bytesRead' in resource || 'onconnection' in resource || 'socket' in resource
      this.#running = !isSocket && (id < this.#firstNewId || this.#continuations.has(id))
    },
  }).enable()

  get isRunning(): boolean {
    return this.#running
  }

  /** From now on, all that is under way at this moment counts as earlier work. */
  restart(): void {
    this.#firstNewId = nextId()
    this.#continuations.clear()
    this.#running = false
  }

  stop(): void {
    this.#hook.disable()
  }
}

function nextId(): number {
  return new AsyncResource('sql-cache').asyncId()
}

/** Promises and `nextTick` callbacks run as part of the event that led to them. */
function isPartOfAnEvent(resource: object): boolean {
  return isPromise(resource) || resource instanceof AsyncResource || ('callback' in resource && 'args' in resource)
}
