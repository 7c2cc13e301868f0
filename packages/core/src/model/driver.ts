import type { Answer } from './answer.js'
import type { Dialect } from './statement.js'
import type { Value } from './value.js'

export type Awaitable<T> = T | PromiseLike<T>

/** What a driver wrapper tells the cache about a pool or client. `Real` is one real connection. */
export interface Driver<Real> {
  readonly dialect: Dialect
  readonly name?: string | undefined
  /**
   * The same for two clients exactly when they reach one database, such as `host:port/database`. Never a password.
   * Where the client does not tell, or its database is in memory, its serial number stands in.
   */
  readonly address?: string | number | undefined
  /** The start-up options that change what a statement means, such as a `search_path`. Absent where there are none. */
  readonly startup?: string | undefined
  /** Set where the caller cannot wait: every call then returns its value, never a promise. */
  readonly synchronous?: boolean | undefined
  /** Set where the real driver answers with no turn of the event loop, so that no other statement can come meanwhile. */
  readonly immediate?: boolean | undefined
  /** Set where the database ends with this client, as an in-memory one does. */
  readonly ephemeral?: boolean | undefined

  /**
   * Opens a real connection, or takes one from the real pool. Catching up may call it after the application has
   * closed its client, and it should then open a fresh connection that `release` closes.
   */
  open(): Awaitable<Real>
  release(real: Real): Awaitable<void>
  /** Ends a transaction that the cache had to give up, as when catching up fails midway. */
  rollback(real: Real): Awaitable<unknown>

  /**
   * Turns a stored or scripted answer, in any encoding, into one that the wrapper can decode for this request, or
   * says why that cannot be exact. On the hot path: return the answer itself where it already fits.
   */
  adapt(answer: Answer, request: Request<Real>): Answer | Inexact
}

/** Why an answer cannot serve a client. It names the column. */
export interface Inexact {
  readonly inexact: string
}

/** One statement from the application. */
export interface Request<Real> {
  readonly sql: string
  /** The arguments as the database receives them, copied so that the caller can go on to change its own. */
  readonly args: readonly Value[]
  /**
   * Runs the statement on a real connection. An SQL error is an answer; any other failure is thrown. Catching up
   * calls it long after the statement was answered, so it must not read anything that the caller can change.
   */
  send(real: Real): Awaitable<Answer>
  /** Marks connection set-up, which belongs to no scope and is sent on each real connection that is opened. */
  readonly setup?: boolean | undefined
  /** Answers set-up that has no recording, where no database can be reached. */
  readonly fallback?: Answer | undefined
  /**
   * Aborts when the application gives the statement up: a time-out, a cancellation, a destroyed connection. `run` then
   * throws the signal's reason. Stopping the real statement is up to the wrapper.
   */
  readonly signal?: AbortSignal | undefined
  /** The connection that the application holds, on which `cancelDelay` does the same. */
  readonly wrapped?: object | undefined
}

/** A pool or client, as the cache sees it. */
export interface Source<Real> {
  /** Whether hooks or expectations are installed, which show call sites. */
  readonly observed: boolean
  /** Gives a connection at once. No real one is opened until a statement needs it. */
  connect(): Connection<Real>
  /** Says that the application closed its pool or client. The wrapper closes the real one. */
  close(): void
}

export interface Connection<Real> {
  /** Answers a statement. Statements on one connection run in the order in which they were given. */
  run(request: Request<Real>): Awaitable<Answer>
  /** Says that the application prepared a statement. Call the result when it closes that statement. */
  prepare(sql: string): () => void
  /**
   * For what cannot be recorded, such as COPY and LISTEN: catches up, then hands over the real connection, which
   * stays open until `release`. Throws offline.
   */
  passThrough<T>(what: string, use: (real: Real) => Awaitable<T>): Awaitable<T>
  /** Gives the real connection back, if one was opened, once the statements given so far have run. */
  release(): Awaitable<void>
}
