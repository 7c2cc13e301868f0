import type { Answer } from './answer.js'
import type { Dialect } from './statement.js'
import type { Value } from './value.js'

/** The application's clock when a statement was issued. */
export interface Clock {
  /** Milliseconds since the epoch. */
  readonly now: number
  /** How many milliseconds the scope had been running: 0 under a frozen clock. */
  readonly elapsed: number
  /** The time that the database saw, where the test had set the application's clock to another. */
  readonly real?: number | undefined
}

/** A statement and its answer. Never changed, so it can be known by its identity. */
export interface Recording {
  /** Absent in populated and v1 recordings, which answer every dialect. */
  readonly dialect?: Dialect | undefined
  readonly database?: string | undefined
  readonly sql: string
  readonly args: readonly Value[]
  /** In a scope, the transaction that it ran in: 1, unless another was open when that began. */
  readonly transaction?: number | undefined
  readonly answer: Answer
  /** When it was recorded, in milliseconds since the epoch. In a scope, the story carries this instead. */
  readonly recorded?: number | undefined
  /** Present only where an argument is a time, or the database generated one. */
  readonly clock?: Clock | undefined
  /** Times that the database generated while it ran this statement, as they appear in the scope's results. */
  readonly generated?: readonly (string | number | bigint)[] | undefined
  /** Present where it overlapped another statement: its answer was the nth of those to arrive. */
  readonly concurrent?: number | undefined
}

/** A scope's name, and the test file that it belongs to: relative, with forward slashes. */
export interface ScopeId {
  readonly scope: string
  readonly file?: string | undefined
}

/** The recordings of one scope, in the order in which their statements were issued. */
export interface Story extends ScopeId {
  /** When it was recorded, in milliseconds since the epoch. */
  readonly recorded?: number | undefined
  readonly recordings: readonly Recording[]
}

/** The recordings that belong to no scope: made outside one, populated, or a driver's connection set-up. */
export type Section = 'unscoped' | 'populated' | 'setup'
