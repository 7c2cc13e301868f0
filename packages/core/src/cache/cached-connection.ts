import type { Call, Outcome } from '../hooks/interceptor.js'
import { type IssuedStatement, isInexact } from '../matching/issued-statement.js'
import { unfinished } from '../matching/sessions.js'
import { type Answer, EMPTY_ANSWER } from '../model/answer.js'
import { currentBurst } from '../model/burst.js'
import { bypass, isBypassed } from '../model/bypass.js'
import type { Awaitable, Connection, Driver, Request } from '../model/driver.js'
import { UnsupportedError } from '../model/errors.js'
import { drive, driveSync, type Flow, isPromiseLike, wait } from '../model/flow.js'
import type { Statement } from '../model/statement.js'
import type { Database } from '../record/database.js'
import type { Execution } from '../record/execution.js'
import { RealConnection } from '../record/real-connection.js'
import type { BaseScope } from '../scope/base-scope.js'
import { type Shape, shapeOf } from '../sql/index.js'
import { ConnectionQueue, type QueueEntry } from './connection-queue.js'
import { answerSetup } from './connection-setup.js'
import type { Engine } from './engine.js'
import { Savepoints } from './savepoints.js'
import { Session } from './session.js'
import { Transaction } from './transaction.js'

const AT_ONCE: QueueEntry = { after: undefined, stepAside() {}, end() {} }

/** A connection as the application sees it. A real one stands behind it only once a statement needs that. */
export class CachedConnection<Real> implements Connection<Real> {
  readonly #engine: Engine
  readonly #driver: Driver<Real>
  readonly #database: Database
  readonly #real: RealConnection<Real>
  readonly #session: Session
  readonly #savepoints = new Savepoints()
  readonly #transaction = new Transaction()
  readonly #queue = new ConnectionQueue()
  #setUps = 0

  constructor(engine: Engine, driver: Driver<Real>) {
    this.#engine = engine
    this.#driver = driver
    this.#database = engine.database(driver.dialect, driver.name)
    this.#real = new RealConnection(driver, () => this.#database.create())
    this.#session = new Session(driver.startup, (scope) => engine.scopes.isInForce(scope))
  }

  run(request: Request<Real>): Awaitable<Answer> {
    return this.#enqueue((entry) => this.#run(request, entry), currentBurst())
  }

  prepare(sql: string): () => void {
    const { dialect, name: database } = this.#driver
    this.#engine.notify({ type: 'prepare', dialect, database, sql })
    return () => this.#engine.notify({ type: 'closePrepared', dialect, database, sql })
  }

  passThrough<T>(what: string, use: (real: Real) => Awaitable<T>): Awaitable<T> {
    return this.#enqueue((entry) => this.#passThrough(what, use, entry))
  }

  release(): Awaitable<void> {
    if (this.#setUps > 0) this.#engine.scopes.current()?.timeline.forget(this)
    if (this.#queue.isBusy || this.#real.isOpen) return this.#enqueue((entry) => this.#release(entry))
    this.#real.released = true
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
    yield* this.#run({ sql: 'rollback', args: [], send }, AT_ONCE, true)
  }

  #enqueue<T>(work: (entry: QueueEntry) => Flow<T>, burst?: object): Awaitable<T> {
    if (this.#driver.synchronous) return driveSync(work(AT_ONCE), cannotWait)
    const entry = this.#queue.add(burst)
    let result: Awaitable<T> | undefined
    try {
      result = drive(work(entry), entry)
      return result
    } finally {
      if (!isPromiseLike(result)) entry.after ? void entry.after.then(entry.end) : entry.end()
    }
  }

  *#run(request: Request<Real>, entry: QueueEntry, internal = false): Flow<Answer> {
    const engine = this.#engine
    const { dialect, name: database, synchronous = false, immediate = false } = this.#driver
    const asked: Statement = { dialect, database, sql: request.sql, args: request.args }
    const shape = shapeOf(dialect, request.sql)
    const connection = this.#real as RealConnection
    if (isBypassed()) return yield* this.#real.send(request, shape)
    // The statement takes its place in the scope when it is issued, not when its turn comes.
    const scope = request.setup ? undefined : engine.scopes.owner()
    const statement = this.#issue(asked, shape, request, scope, internal)
    const issued = scope?.timeline.issue(statement) ?? 0
    const execution: Execution<BaseScope> | undefined = scope && {
      statement,
      request,
      connection,
      scope,
      issued,
      arrived: 0,
    }
    if (execution) scope?.begin(execution, internal)
    const endSetUp = request.setup ? engine.scopes.current()?.timeline.setUp(this) : undefined
    const setUps = request.setup ? ++this.#setUps : this.#setUps
    const { signal } = request
    const answer = (): Flow<Outcome> =>
      execution
        ? engine.modes.answer(execution, {
            asked,
            database: this.#database,
            synchronous: synchronous || immediate,
            signal,
            stepAside: entry.stepAside,
          })
        : answerSetup(engine, (engine.scopes.current() ?? engine).settings.mode, { statement, request, connection })
    try {
      if (entry.after) yield entry.after
      statement.session = this.#session.stateFor(statement)
      const intercepted = !internal && engine.intercepting
      const outcome = yield* intercepted ? engine.intercept(this.#callOf(asked, shape, request), answer) : answer()
      const adapted = outcome.origin === 'expectation' ? statement.adapt(outcome.answer) : outcome.answer
      if (isInexact(adapted)) throw new UnsupportedError(`This client cannot be given that answer: ${adapted.inexact}`)
      if (this.#setUps > setUps) statement.session = unfinished(statement.session)
      this.#session.follow(statement, shape, adapted, scope)
      return adapted
    } catch (error) {
      if (!execution?.abandoned) engine.failed(error, statement)
      throw error
    } finally {
      endSetUp?.()
      if (execution) scope?.finish(execution)
    }
  }

  #issue(
    asked: Statement,
    shape: Shape,
    request: Request<Real>,
    scope: BaseScope | undefined,
    internal: boolean,
  ): IssuedStatement {
    const engine = this.#engine
    const sql = this.#savepoints.follow(asked.sql, shape)
    const hidden = engine.printable(sql === asked.sql ? asked : { ...asked, sql })
    return {
      dialect: asked.dialect,
      database: asked.database,
      sql: hidden.sql,
      args: hidden.args,
      shape,
      clock: (scope ?? engine.scopes.unscoped).clock,
      transaction: scope && this.#transaction.follow(shape, scope),
      connection: this,
      burst: currentBurst(),
      session: '',
      addresses: engine.addresses.of(this.#driver),
      generatedColumns: engine.generatedColumns,
      // No client decodes the answer to the cache's own statement, and the driver does not know its request.
      adapt: (answer) => (internal ? answer : this.#driver.adapt(answer, request)),
    }
  }

  #callOf(asked: Statement, shape: Shape, request: Request<Real>): Call {
    const { setup = false, fallback, signal, wrapped } = request
    const synchronous = this.#driver.synchronous ?? false
    return { ...asked, shape, setup, fallback, signal, wrapped, synchronous, connection: this }
  }

  *#passThrough<T>(what: string, use: (real: Real) => Awaitable<T>, { after }: QueueEntry): Flow<T> {
    if (isBypassed()) return yield* wait(use(yield* this.#real.open()))
    const scope = this.#engine.scopes.owner()
    if (scope.isFinal) {
      const message = `${what} cannot be recorded, so it cannot run offline. Give this test a database and the mode "passthrough".`
      throw yield* this.#engine.modes.refuse(new UnsupportedError(message), scope, this.#real as RealConnection)
    }
    if (after) yield after
    yield* this.#database.ready(scope, this.#real as RealConnection, true)
    scope.passedThrough(what)
    const real = yield* this.#real.open()
    return yield* wait(bypass(() => use(real)))
  }

  *#release({ after }: QueueEntry): Flow<void> {
    if (after) yield after
    this.#real.released = true
    // Catching up may be using the real connection.
    yield* this.#database.settled()
    yield* this.#real.close()
  }
}

function cannotWait(): Error {
  return new UnsupportedError(
    'A synchronous driver had to wait: for an async hook or reset, for a concurrent test that holds the database, or ' +
      'for the writes of an asynchronous client. Make those synchronous, or give the other client its own `name`.',
  )
}
