import type { Answer } from '../model/answer.js'
import { bypass, withRealClients } from '../model/bypass.js'
import type { Awaitable, Driver, Request } from '../model/driver.js'
import { drive, type Flow, wait } from '../model/flow.js'
import { withRealSources } from '../model/real-sources.js'
import type { Shape } from '../sql/index.js'

/** The real side of a connection, which is opened only when a statement has to reach the database. */
export class RealConnection<Real = unknown> {
  readonly driver: Driver<Real>
  /** Whether the application has given the connection back. Catching up may still borrow a real one for it. */
  released = false
  inTransaction = false
  /** Statements of catching up that a lock holds back, and that the connection's next one must follow. */
  backlog: PromiseLike<unknown> | undefined
  readonly #beforeOpen: () => Flow<void>
  readonly #setup: Request<Real>[] = []
  // Boxed, since a driver's connection may have a `then` of its own.
  #opened: Awaitable<{ readonly real: Real }> | undefined

  constructor(driver: Driver<Real>, beforeOpen: () => Flow<void>) {
    this.driver = driver
    this.#beforeOpen = beforeOpen
  }

  get isOpen(): boolean {
    return this.#opened !== undefined
  }

  /** Adds a set-up statement, for every real connection that is opened from now on. */
  remember(request: Request<Real>): void {
    this.#setup.push(request)
  }

  *open(): Flow<Real> {
    this.#opened ??= drive(this.#connect())
    const opening = this.#opened
    try {
      const opened = yield* wait(opening)
      // Later statements need not wait for a settled promise. The connection may have been closed meanwhile.
      if (this.#opened === opening) this.#opened = opened
      return opened.real
    } catch (error) {
      this.#opened = undefined
      throw error
    }
  }

  *send(request: Request<Real>, { kind }: Shape): Flow<Answer> {
    const real = yield* this.open()
    const answer = yield* wait(bypass(() => request.send(real)))
    if (kind === 'begin' && !answer.error) this.inTransaction = true
    if (kind === 'rollback' || (kind === 'commit' && !answer.error)) this.inTransaction = false
    return answer
  }

  *rollback(): Flow<void> {
    if (!this.inTransaction) return
    this.inTransaction = false
    const real = yield* this.open()
    yield* wait(bypass(() => this.driver.rollback(real)))
  }

  *close(): Flow<void> {
    const opened = this.#opened
    if (!opened) return
    this.#opened = undefined
    this.inTransaction = false
    const { real } = yield* wait(opened)
    yield* wait(withRealSources(() => this.driver.release(real)))
  }

  *#connect(): Flow<{ real: Real }> {
    yield* this.#beforeOpen()
    const real = yield* wait(withRealClients(() => this.driver.open()))
    try {
      for (const request of this.#setup) {
        const { error } = yield* wait(bypass(() => request.send(real)))
        if (error) throw new Error(`The connection's set-up failed: ${error.message}`)
      }
    } catch (error) {
      yield* wait(withRealSources(() => this.driver.release(real)))
      throw error
    }
    return { real }
  }
}
