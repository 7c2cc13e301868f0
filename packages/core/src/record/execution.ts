import type { IssuedStatement } from '../matching/issued-statement.js'
import type { Answer } from '../model/answer.js'
import type { Request } from '../model/driver.js'
import type { StaleError } from '../model/errors.js'
import type { Recording } from '../model/recording.js'
import type { RealConnection } from './real-connection.js'

/** A scope, as far as a database needs to know it. */
export interface ExecutingScope {
  readonly name: string | undefined
  /** Whether its writes set the database up for later scopes, and so outlive a reset. */
  readonly isSetUp: boolean
  /** The outermost scope around it. */
  readonly root: ExecutingScope
  /** Present until it ends. */
  readonly running: Promise<void> | undefined
  /** Set once the database has turned out not to agree with what this scope was handed. */
  stale: StaleError | undefined
  /** Drops recordings that the database no longer agrees with. */
  discard(recordings: ReadonlySet<Recording>): void
  /** Whether the writes that it has replayed are to be sent when the other needs the database. */
  serves(other: ExecutingScope): boolean
}

/** A statement of this run, and what became of it. */
export interface Execution<Scope extends ExecutingScope = ExecutingScope> {
  readonly statement: IssuedStatement
  readonly request: Request<unknown>
  readonly connection: RealConnection
  readonly scope: Scope
  /** When it was issued and answered, as ticks of its scope's `Timeline`. */
  readonly issued: number
  arrived: number
  /** What there is to record, with its secrets hidden. Absent if it failed, or a user had scripted the answer. */
  answer?: Answer
  /** The recording that answered it. */
  recording?: Recording | undefined
  /** When the database ran it, by the real clock. Absent if it was replayed. */
  live?: { readonly started: number; readonly ended: number }
  generated?: Recording['generated']
  /** Whether the program stopped waiting for it. */
  abandoned?: boolean
}

/** The answer to a statement that was given up before the database had said anything. */
export const NO_ANSWER: Answer = { results: [] }
