import type { Connection, Source } from '../../../model/driver.js'
import type { Cancellation } from './cancellation.js'
import type { Run } from './connection.js'
import { connectionError } from './errors.js'
import { answer, type Shared } from './request.js'
import type { Real } from './types.js'

/** One connection, for a query, a transaction or a reservation. */
export interface Taken {
  readonly connection: Connection<Real>
  readonly run: Run
  release(): Promise<void>
  /** Called if the pool is destroyed while it is taken. */
  onDestroyed?: () => void
}

/** Hands out at most `max` connections at a time, in the order in which they were asked for. */
export class Pool {
  readonly #source: Source<Real>
  readonly #shared: Shared
  readonly #taken = new Set<Taken>()
  readonly #running = new Set<Cancellation>()
  /** In the order of their coming. */
  readonly #waiting = new Map<Cancellation, () => void>()
  #count = 0
  #onIdle: (() => void) | undefined
  #destroyed = false

  constructor(source: Source<Real>, shared: Shared) {
    this.#source = source
    this.#shared = shared
  }

  async take(cancellation: Cancellation): Promise<Taken> {
    if (this.#onIdle) throw connectionError('CONNECTION_ENDED', this.#shared.sql)
    cancellation.signal.throwIfAborted()
    if (this.#count < this.#shared.sql.options.max) this.#count++
    else await this.#wait(cancellation)
    const connection = this.#source.connect()
    const taken: Taken = {
      connection,
      run: async (query, each) => {
        if (this.#destroyed) throw connectionError('CONNECTION_DESTROYED', this.#shared.sql)
        this.#running.add(each)
        try {
          return await answer(query, each, connection, this.#shared)
        } finally {
          this.#running.delete(each)
        }
      },
      release: () => this.#release(taken),
    }
    this.#taken.add(taken)
    return taken
  }

  /** Refuses new callers, and waits until every connection has been given back. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.#onIdle = resolve
      if (this.#count === 0) resolve()
    })
  }

  /** Fails all that is waiting or running, and takes every connection back. */
  destroy(): void {
    this.#destroyed = true
    for (const each of [...this.#waiting.keys(), ...this.#running]) {
      each.abort(connectionError('CONNECTION_DESTROYED', this.#shared.sql))
    }
    for (const taken of this.#taken) {
      taken.onDestroyed?.()
      taken.release().catch(() => {})
    }
  }

  #wait(cancellation: Cancellation): Promise<void> {
    const { signal } = cancellation
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(cancellation)
        signal.removeEventListener('abort', leave)
        if (signal.aborted) reject(signal.reason)
        else resolve()
      }
      this.#waiting.set(cancellation, leave)
      signal.addEventListener('abort', leave)
    })
  }

  async #release(taken: Taken): Promise<void> {
    if (!this.#taken.delete(taken)) return
    try {
      await taken.connection.release()
    } finally {
      const [admit] = this.#waiting.values()
      if (admit) admit()
      else if (--this.#count === 0) this.#onIdle?.()
    }
  }
}
