import { setMaxListeners } from 'node:events'
import type { Answer } from '../model/answer.js'
import type { Awaitable, Connection, Request, Source } from '../model/driver.js'
import type { Dialect } from '../model/statement.js'
import { andThen } from './and-then.js'
import { takeSignal } from './caller-signal.js'
import { cancelStatementOf, type SqlAndArgs } from './cancel-statement.js'
import { SessionId } from './session-id.js'
import { setupOf } from './setup.js'
import { runWithin, type TimeLimit } from './time-limit.js'

export interface LeaseRequest<Real> extends Request<Real> {
  /** `instead` is what to send for a statement that names another connection, whose id is known only now. */
  send(real: Real, instead?: SqlAndArgs): Awaitable<Answer>
  /** Names a statement that cannot be recorded, and so goes to the database on every run. */
  readonly unrecordable?: string | undefined
  readonly timeLimit?: TimeLimit | undefined
}

interface Options<Real> {
  readonly dialect: Dialect
  idOf(real: Real): number | null
  /** Called with each real connection that comes to stand behind the wrapped one. */
  onReal?(real: Real): void
}

/** A wrapped connection's hold on one of the cache's connections, and through that on a real one. */
export class Lease<Real> {
  readonly sessionId: SessionId
  readonly #source: Source<Real>
  readonly #options: Options<Real>
  readonly #aborter = new AbortController()
  #connection: Connection<Real> | undefined
  #real: Real | undefined
  #released = false

  constructor(source: Source<Real>, options: Options<Real>) {
    this.sessionId = new SessionId(options.dialect)
    this.#source = source
    this.#options = options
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
    const { sessionId, signal } = this
    const { cancellations } = sessionId
    const cancel = cancelStatementOf(this.#options.dialect, asked)
    const send = async (real: Real): Promise<Answer> => {
      this.#use(real)
      const instead = cancel?.naming(await cancel.target.real())
      return sessionId.mark(await asked.send(real, instead), cancellations)
    }
    const unrecordable = asked.unrecordable ?? cancel?.unrecordable
    if (unrecordable) return this.connection().passThrough(unrecordable, send)

    const named = cancel?.naming(cancel.target.label)
    const request = takeSignal(wrapped, { ...setupOf(wrapped), ...asked, ...named, send, signal, wrapped })
    const { timeLimit } = asked
    const answer = timeLimit ? runWithin(timeLimit, this.connection(), request) : this.connection().run(request)
    sessionId.given(request.sql, answer)
    cancel?.target.cancelled()
    return andThen(answer, (given) => sessionId.inOrder(given, cancellations, signal))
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
      this.sessionId.opened(null)
    }
  }

  #use(real: Real): Real {
    // Catching up sends a statement long after its connection has gone back.
    if (real === this.#real || this.#released) return real
    this.#real = real
    this.sessionId.opened(this.#options.idOf(real))
    this.#options.onReal?.(real)
    return real
  }
}
