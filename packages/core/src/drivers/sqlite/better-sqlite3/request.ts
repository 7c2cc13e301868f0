import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import type { Answer, Result, SqlError } from '../../../model/answer.js'
import type { Awaitable, Connection, Source } from '../../../model/driver.js'
import { UnsupportedError } from '../../../model/errors.js'
import type { Value } from '../../../model/value.js'
import { andThen } from '../../and-then.js'
import { takeSignal } from '../../caller-signal.js'
import { setupOf } from '../../setup.js'
import { type Outline, outlineOf } from '../outline.js'
import { stateAfter, type TransactionState } from '../transaction-state.js'
import type { SqliteDriver, SqliteRequest } from './driver.js'
import { toSqliteError } from './library.js'
import type { Sender, Work } from './send.js'
import type { RealDatabase, RunResult } from './types.js'

/** A statement's one result, and the error that ended it. */
export interface Reply {
  readonly result: Result
  readonly error: SqlError | undefined
}

const NO_RESULT: Result = { columns: [], rows: [] }
const BUSY = 'This database connection is busy executing a query'

/** What SQLite keeps for a connection, kept here so that it is known with no database. */
export class Requester {
  /** Set by `defaultSafeIntegers`. Unset where that is up to an opener, which replay never calls. */
  safeIntegers: boolean | undefined
  unsafe = false
  iterators = 0
  readonly #owner: object
  readonly #driver: SqliteDriver
  readonly #source: Source<Sender>
  readonly #connection: Connection<Sender>
  #transaction: TransactionState = []
  #lastInsertRowid: number | bigint = 0
  #sending = false

  constructor(owner: object, driver: SqliteDriver, cache: CacheLike | undefined) {
    this.#owner = owner
    this.#driver = driver
    this.#source = attach(cache, driver)
    this.#connection = this.#source.connect()
    this.safeIntegers = driver.sender?.safeIntegers
  }

  get inTransaction(): boolean {
    return !this.#driver.closed && (this.#transaction.length > 0 || this.#driver.sender?.foreignTransaction === true)
  }

  /** Throws as better-sqlite3 does where the connection cannot be used. */
  checkReady(): void {
    if (this.#driver.closed) throw new TypeError('The database connection is not open')
    if (this.#sending) throw new TypeError(BUSY)
  }

  checkWritable(): void {
    this.checkReady()
    if (this.iterators > 0 && !this.unsafe) throw new TypeError(BUSY)
  }

  /** Checks a statement as far as its text allows. One that cannot compile is sent, to get SQLite's own error. */
  check(sql: string): Awaitable<Outline> {
    this.checkReady()
    const outline = outlineOf(sql)
    if (outline.statements === 0) throw new RangeError('The supplied SQL string contains no statements')
    if (!outline.known) {
      const compileOnly: Work = (real) => {
        real.prepare(sql)
        throw new UnsupportedError(`Cannot tell what kind of statement this is. Run it with exec(): ${sql}`)
      }
      return andThen(this.ask(outline, [], Infinity, compileOnly), ({ error }) => {
        if (error) throw this.toError(error)
        return outline
      })
    }
    if (outline.statements > 1) throw new RangeError('The supplied SQL string contains more than one statement')
    return outline
  }

  /** Tells hooks and expectations that the application prepared a statement. */
  prepared(sql: string): void {
    this.#connection.prepare(sql)
  }

  /** Gets the answer to a statement. `work` is what the database does for it, if it is asked. */
  ask(outline: Outline, args: readonly Value[], limit: number, work: Work): Awaitable<Reply> {
    const before = this.#transaction
    const upToOpener = this.safeIntegers === undefined
    const request: SqliteRequest = {
      sql: outline.sql,
      args,
      limit,
      send: (sender) => {
        this.#sending = true
        try {
          return sender.send(outline, work, before, upToOpener && sender.safeIntegers ? { safeIntegers: true } : {})
        } catch (failure) {
          // No answer will say what it did to the transaction.
          const open = sender.real.inTransaction && !sender.foreignTransaction
          if (open !== before.length > 0) this.#transaction = open ? [null] : []
          throw failure
        } finally {
          this.#sending = false
        }
      },
      ...setupOf(this.#owner),
    }
    return andThen(this.#connection.run(takeSignal(this.#owner, request)), (answer) => this.#receive(outline, answer))
  }

  /** Whether a result's integers are bigints, for a statement that did not choose. */
  openerSafeIntegers(result: Result): boolean {
    return this.#driver.sender?.safeIntegers ?? result.details?.safeIntegers === true
  }

  runResult(result: Result, safeIntegers: boolean): RunResult {
    return {
      changes: result.rowsAffected ?? 0,
      lastInsertRowid: (safeIntegers ? BigInt : Number)(this.#lastInsertRowid),
    }
  }

  toError(error: SqlError): Error {
    return toSqliteError(error, this.#driver.sender?.real)
  }

  passThrough<T>(what: string, use: (real: RealDatabase) => T): T {
    // In a box, since `backup` gives a promise and this connection cannot wait for one.
    const [value] = this.#connection.passThrough(what, ({ real }) => [use(real)]) as [T]
    return value
  }

  close(): Awaitable<void> {
    if (this.#driver.closed) return
    if (this.#sending || this.iterators > 0) throw new TypeError(BUSY)
    return andThen(this.#connection.release(), () => {
      this.#source.close()
      this.#driver.close()
    })
  }

  #receive(outline: Outline, { results, error }: Answer): Reply {
    const result = results[0] ?? NO_RESULT
    const inTransaction = result.details?.inTransaction
    if (inTransaction !== undefined) this.#transaction = inTransaction ? [null] : []
    else if (!error) this.#transaction = stateAfter(this.#transaction, outline.controls)
    this.#lastInsertRowid = result.lastInsertId ?? this.#lastInsertRowid
    return { result, error }
  }
}
