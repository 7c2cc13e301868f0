import type { SqlError } from '../model/answer.js'
import type { Awaitable, Driver } from '../model/driver.js'
import type { Conversion } from './sharing.js'
import type { DecodedResult } from './values.js'

/** A client that gives only decoded values, such as an unknown Kysely dialect. `Real` is one of its connections. */
export interface DecodedClient<Real> extends Omit<Driver<Real>, 'adapt'> {
  /** Names the client, as `kysely/LibsqlDialect`. Answers are stored under it, so it must not change between runs. */
  readonly encoding: string
  /** Set it to refuse all that another such client recorded, even a read that found nothing. */
  readonly exclusive?: boolean | undefined
  /** Replaces the dialect's cautious rule for answers that were recorded in the database's own encoding. */
  readonly convert?: Conversion | undefined
  /** The class of the client's SQL errors, where it can be had without a database. */
  readonly errorClass?: { readonly prototype: object } | undefined
  /** For a client that wraps or marks its errors. */
  readonly errors?: ErrorCodec | undefined
}

export interface ErrorCodec {
  /** What to store of a failure, or `undefined` if it is not the database's answer to the statement. */
  store(failure: unknown): SqlError | undefined
  /** The error to throw. `plain` is a new one with the stored fields. */
  rebuild(stored: SqlError, plain: Error): Error
}

/** One call of a client. */
export interface Call<Real> {
  readonly sql: string
  readonly args: readonly unknown[]
  /** For a client that answers one statement in several ways, such as `all` and `get`: the way that was asked. */
  readonly method?: string | undefined
  /** For a client that gives a statement's rows or its count, never both. */
  readonly wants?: 'rows' | 'count' | undefined
  /** Aborts when the application gives the statement up. */
  readonly signal?: AbortSignal | undefined
  /** Makes the real call, with a copy of the arguments. A script or a batch gives a list. */
  run(real: Real, args: unknown[]): Awaitable<Outcome | readonly DecodedResult[]>
}

export interface Outcome extends DecodedResult {
  /** What a stream threw after these rows. */
  readonly failure?: unknown
}

/** An answer, in values that belong to the caller. */
export interface Reply {
  readonly results: DecodedResult[]
  /** The last result, or an empty one. */
  readonly result: DecodedResult
  readonly error: Error | undefined
  /** Whether this client gave the answer, and not another one or the user. */
  readonly own: boolean
}
