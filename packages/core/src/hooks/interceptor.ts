import type { Answer } from '../model/answer.js'
import type { Flow } from '../model/flow.js'
import type { Dialect, Statement } from '../model/statement.js'
import type { Shape } from '../sql/index.js'

export type Origin = 'file' | 'expectation' | 'database'

/** A statement on its way to an answer. */
export interface Call extends Statement {
  readonly shape: Shape
  /** Whether it is a driver's connection set-up, and what answers that where nothing else does. */
  readonly setup: boolean
  readonly fallback: Answer | undefined
  /** Whether the caller cannot wait, so that nothing on the way may yield a promise. */
  readonly synchronous: boolean
  readonly signal: AbortSignal | undefined
  readonly wrapped: object | undefined
  /** The same object for every statement of one connection. */
  readonly connection: { abandonTransaction(): Flow<void> }
}

export interface Outcome {
  readonly answer: Answer
  readonly origin: Origin
}

/** Something that happens to a connection, other than a statement. */
export interface Notice {
  readonly type: 'connect' | 'prepare' | 'closePrepared' | 'close'
  readonly dialect: Dialect
  readonly database: string | undefined
  /** The prepared statement. */
  readonly sql?: string
}

/** A stage between the drivers and the recordings: hooks, or expectations. It may answer, refuse or pass on. */
export interface Interceptor {
  /** Whether it has anything to do just now. An idle stage is left out, and costs a statement nothing. */
  readonly active: boolean
  statement(call: Call, next: () => Flow<Outcome>): Flow<Outcome>
  notice(notice: Notice, next: () => void): void
}
