import type { Call, Outcome } from '../hooks/interceptor.js'
import { isInexact, type Step } from '../matching/issued-statement.js'
import { readClock } from '../matching/volatile/clock.js'
import { type Answer, EMPTY_ANSWER } from '../model/answer.js'
import { bypass, isBypassed } from '../model/bypass.js'
import { Turn } from '../model/completion.js'
import type { Awaitable, Connection, Driver, Request } from '../model/driver.js'
import { UnsupportedError } from '../model/errors.js'
import { drive, driveSync, type Flow, isPromiseLike, wait } from '../model/flow.js'
import type { Statement } from '../model/statement.js'
import { type Database, isResetting } from '../record/database.js'
import { Link } from '../record/real-connection.js'
import type { Track } from '../scope/track.js'
import { type Shape, shapeOf } from '../sql/index.js'
import { answerSetup } from './connection-setup.js'
import type { Engine } from './engine.js'
import { Savepoints } from './savepoints.js'
import { Transaction } from './transaction.js'

/** A connection as the application sees it. A real one stands behind it only once a statement needs that. */
export class CachedConnection<Real> implements Connection<Real> {
  readonly #engine: Engine
  readonly #driver: Driver<Real>
  readonly #database: Database
  readonly #link: Link<Real>
  readonly #savepoints = new Savepoints()
  readonly #transaction = new Transaction()
  /** The last piece of work that had to wait. */
  #last: Turn | undefined

  constructor(engine: Engine, driver: Driver<Real>) {
    this.#engine = engine
    this.#driver = driver
    this.#database = engine.database(driver.dialect, driver.name)
    this.#link = new Link(driver, () => this.#database.create())
  }

  run(request: Request<Real>): Awaitable<Answer> {
    return this.#enqueue((turn) => this.#run(request, turn))
  }

  prepare(sql: string): () => void {
    const { dialect, name: database } = this.#driver
    this.#engine.notify({ type: 'prepare', dialect, database, sql })
    return () => this.#engine.notify({ type: 'closePrepared', dialect, database, sql })
  }

  passThrough<T>(what: string, use: (real: Real) => Awaitable<T>): Awaitable<T> {
    return this.#enqueue((turn) => this.#passThrough(what, use, turn))
  }

  release(): Awaitable<void> {
    if (this.#last?.running || this.#link.isOpen) return this.#enqueue((turn) => this.#release(turn))
    this.#link.released = true
  }

  /** Rolls back for a statement that an expectation answered with a failure that ends the transaction. */
  *abandonTransaction(): Flow<void> {
    const driver = this.#driver
    const send = (real: Real): Awaitable<Answer> =>
      drive(
        (function* () {
          yield* wait(driver.rollback(real))
          return EMPTY_ANSWER
        })(),
      )
    yield* this.#run({ sql: 'rollback', args: [], send }, undefined, true)
  }

  #enqueue<T>(work: (turn: PromiseLike<unknown> | undefined) => Flow<T>): Awaitable<T> {
    if (this.#driver.synchronous) return driveSync(work(undefined), cannotWait)
    const own = new Turn()
    const result = drive(work(this.#last?.running), own)
    if (isPromiseLike(result)) this.#last = own
    return result
  }

  *#run(request: Request<Real>, turn: PromiseLike<unknown> | undefined, internal = false): Flow<Answer> {
    const engine = this.#engine
    const { dialect, name: database } = this.#driver
    const asked: Statement = { dialect, database, sql: request.sql, args: request.args }
    const shape = shapeOf(dialect, request.sql)
    const link = this.#link as Link
    if (isResetting() || isBypassed()) return yield* this.#link.send(request, shape)
    // The statement takes its place in the scope when it is issued, not when its turn comes.
    const track = request.setup ? undefined : engine.scopes.track()
    const step = this.#stepOf(asked, shape, request, track, internal)
    const exchange = track?.begin(step, internal)
    const settingUp = request.setup ? engine.scopes.current()?.settingUp.add(this) : undefined
    const answer = (): Flow<Outcome> =>
      track && exchange
        ? engine.recorder.answer({ asked, step, request, link, track, exchange, database: this.#database })
        : answerSetup(engine, { step, request, link })
    try {
      if (turn) yield turn
      if (internal || !engine.intercepting) return (yield* answer()).answer
      const outcome = yield* engine.intercept(this.#callOf(asked, shape, request), answer)
      const adapted = outcome.origin === 'expectation' ? step.adapt(outcome.answer) : outcome.answer
      if (isInexact(adapted)) throw new UnsupportedError(`This client cannot be given that answer: ${adapted.inexact}`)
      return adapted
    } catch (error) {
      engine.failed(error, step)
      throw error
    } finally {
      settingUp?.delete(this)
      if (exchange) track?.finish(exchange)
    }
  }

  #stepOf(asked: Statement, shape: Shape, request: Request<Real>, track: Track | undefined, internal: boolean): Step {
    const sql = this.#savepoints.follow(asked.sql, shape)
    const hidden = this.#engine.printable(sql === asked.sql ? asked : { ...asked, sql })
    return {
      dialect: asked.dialect,
      database: asked.database,
      sql: hidden.sql,
      args: hidden.args,
      shape,
      clock: readClock(track?.startedAt ?? 0),
      transaction: track && this.#transaction.follow(shape, track),
      connection: this,
      generatedColumns: this.#engine.generatedColumns,
      // No client decodes the answer to the cache's own statement, and the driver does not know its request.
      adapt: (answer) => (internal ? answer : this.#driver.adapt(answer, request)),
    }
  }

  #callOf(asked: Statement, shape: Shape, request: Request<Real>): Call {
    const { setup = false, fallback, signal, wrapped } = request
    const synchronous = this.#driver.synchronous ?? false
    return { ...asked, shape, setup, fallback, signal, wrapped, synchronous, connection: this }
  }

  *#passThrough<T>(what: string, use: (real: Real) => Awaitable<T>, turn: PromiseLike<unknown> | undefined): Flow<T> {
    if (isBypassed()) return yield* wait(use(yield* this.#link.open()))
    const track = this.#engine.scopes.track()
    if (track.settings.mode === 'offline') {
      const error = new UnsupportedError(
        `${what} cannot be recorded, so it cannot run offline. Give this test a database and the mode "passthrough".`,
      )
      track.fail(error)
      throw error
    }
    if (turn) yield turn
    yield* this.#database.ready(track, this.#link as Link, true)
    track.passedThrough()
    const real = yield* this.#link.open()
    return yield* wait(bypass(() => use(real)))
  }

  *#release(turn: PromiseLike<unknown> | undefined): Flow<void> {
    if (turn) yield turn
    this.#link.released = true
    // Catching up may be using the real connection.
    yield* this.#database.settled()
    yield* this.#link.close()
  }
}

function cannotWait(): Error {
  return new UnsupportedError(
    'A synchronous driver had to wait: for an async hook or reset, for a concurrent test that holds the database, or ' +
      'for the writes of an asynchronous client. Make those synchronous, or give the other client its own `name`.',
  )
}
