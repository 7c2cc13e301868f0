import { setMaxListeners } from 'node:events'
import type { Answer } from '../model/answer.js'
import type { Awaitable, Connection, Request, Source } from '../model/driver.js'
import { setupOf } from './setup.js'
import { runWithin, type TimeLimit } from './time-limit.js'

export interface LeaseRequest<Real> extends Request<Real> {
  /** Names a statement that cannot be recorded, and so goes to the database on every run. */
  readonly unrecordable?: string | undefined
  readonly timeLimit?: TimeLimit | undefined
}

/** A wrapped connection's hold on one of the cache's connections, and through that on a real one. */
export class Lease<Real> {
  readonly #source: Source<Real>
  readonly #onReal: ((real: Real) => void) | undefined
  readonly #aborter = new AbortController()
  #connection: Connection<Real> | undefined
  #real: Real | undefined
  #released = false

  /** `onReal` is called with each real connection that comes to stand behind the wrapped one. */
  constructor(source: Source<Real>, onReal?: (real: Real) => void) {
    this.#source = source
    this.#onReal = onReal
    // Any number of statements may be queued on it.
    setMaxListeners(0, this.#aborter.signal)
  }

  /** Taken at first use, since a client is often made before a test's set-up has configured the default cache. */
  connection(): Connection<Real> {
    this.#connection ??= this.#source.connect()
    return this.#connection
  }

  /** The real connection, from the first statement that needed one. */
  get real(): Real | undefined {
    return this.#real
  }

  get signal(): AbortSignal {
    return this.#aborter.signal
  }

  run(asked: LeaseRequest<Real>, wrapped: object): Awaitable<Answer> {
    const { unrecordable, timeLimit, signal = this.signal } = asked
    const send = (real: Real): Awaitable<Answer> => asked.send(this.#use(real))
    if (unrecordable) return this.connection().passThrough(unrecordable, send)
    const request = { ...setupOf(wrapped), ...asked, send, signal, wrapped }
    return timeLimit ? runWithin(timeLimit, this.connection(), request) : this.connection().run(request)
  }

  passThrough<T>(what: string, use: (real: Real) => Awaitable<T>): Awaitable<T> {
    return this.connection().passThrough(what, (real) => use(this.#use(real)))
  }

  /** Fails every statement that is under way. The caller stops the real connection, as its driver would. */
  abort(reason: Error): void {
    this.#aborter.abort(reason)
  }

  async release(): Promise<void> {
    try {
      await this.#connection?.release()
    } finally {
      this.#released = true
      this.#real = undefined
    }
  }

  #use(real: Real): Real {
    // Catching up sends a statement long after its connection has gone back.
    if (real === this.#real || this.#released) return real
    this.#real = real
    this.#onReal?.(real)
    return real
  }
}
