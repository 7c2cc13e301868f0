import type { Result, SqlError } from '../model/answer.js'
import type { Awaitable } from '../model/driver.js'
import type { Dialect, Statement } from '../model/statement.js'
import type { Origin } from './interceptor.js'

export type StatementOperation = 'query' | 'exec' | 'begin' | 'commit' | 'rollback'
export type ConnectionOperation = 'connect' | 'prepare' | 'close'

/** A statement that is about to be answered. Its SQL and arguments are redacted copies. */
export interface StatementEvent extends Statement {
  /** `query` if it returns rows, `exec` if it does not. A savepoint is an `exec`. */
  readonly operation: StatementOperation
  /** The same number for every statement of one connection. */
  readonly connection: number
  /** Whether it is the driver's own connection set-up. */
  readonly setup: boolean
  /** The `file:line:column` of the application's code, where the stack shows it. */
  readonly callSite: string | undefined
}

/** A connection that is about to be opened, a statement about to be prepared, or a client about to be closed. */
export interface ConnectionEvent {
  readonly operation: ConnectionOperation
  readonly dialect: Dialect
  readonly database: string | undefined
  /** The statement, for `prepare`. */
  readonly sql: string | undefined
  readonly callSite: string | undefined
}

export interface Completion {
  /** In milliseconds. */
  readonly duration: number
  /** The database's error, or whatever was thrown: a miss, a hook's refusal, a failure to connect. */
  readonly error: SqlError | Error | undefined
}

export interface StatementCompletion extends StatementEvent, Completion {
  /** Who answered. Absent if nobody did. */
  readonly source: Origin | undefined
  /** One for each result set, as the database gave it: before the driver decodes its values. */
  readonly results: readonly Result[]
}

export interface ConnectionCompletion extends ConnectionEvent, Completion {}

/**
 * Functions to call around all that reaches a cache or a mock. What a `before` hook returns is handed to its `after`
 * hook, and a `before` hook refuses by throwing. A statement waits for hooks that return a promise, except under
 * better-sqlite3, which cannot wait.
 *
 * @example
 * ```ts
 * createCache({
 *   hooks: {
 *     beforeExec: ({ sql }) => { if (/^truncate/i.test(sql)) throw new Error('Not in tests') },
 *     afterQuery: ({ sql, duration, source }) => console.log(source, duration, sql),
 *   },
 * })
 * ```
 */
export interface CacheHooks {
  beforeConnect?(event: ConnectionEvent): unknown
  afterConnect?(event: ConnectionCompletion, context: unknown): unknown
  beforePrepare?(event: ConnectionEvent): unknown
  afterPrepare?(event: ConnectionCompletion, context: unknown): unknown
  beforeQuery?(event: StatementEvent): Awaitable<unknown>
  afterQuery?(event: StatementCompletion, context: unknown): Awaitable<unknown>
  beforeExec?(event: StatementEvent): Awaitable<unknown>
  afterExec?(event: StatementCompletion, context: unknown): Awaitable<unknown>
  beforeBegin?(event: StatementEvent): Awaitable<unknown>
  afterBegin?(event: StatementCompletion, context: unknown): Awaitable<unknown>
  beforeCommit?(event: StatementEvent): Awaitable<unknown>
  afterCommit?(event: StatementCompletion, context: unknown): Awaitable<unknown>
  beforeRollback?(event: StatementEvent): Awaitable<unknown>
  afterRollback?(event: StatementCompletion, context: unknown): Awaitable<unknown>
  beforeClose?(event: ConnectionEvent): unknown
  afterClose?(event: ConnectionCompletion, context: unknown): unknown

  /** A recording answered a statement. */
  onHit?(statement: Statement): void
  /** No recording answered a statement. */
  onMiss?(statement: Statement): void
  /** A statement went to the database. */
  onDatabaseHit?(statement: Statement): void
  /** A mocks file was written. */
  onSave?(event: { readonly path: string }): void
  /** The cache failed to answer a statement, or to read or write its file. */
  onError?(event: { readonly error: unknown; readonly statement?: Statement | undefined }): void
}
