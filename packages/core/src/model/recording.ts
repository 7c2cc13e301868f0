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
  /** What its connection remembered, such as a `SET`: empty for nothing. Absent where that was not recorded. */
  readonly session?: string | undefined
  /** Where the program had clients to several databases: this one's name, and then the others'. */
  readonly addresses?: readonly string[] | undefined
  readonly answer: Answer
  /** When it was recorded, in milliseconds since the epoch. A scope's recordings leave this to their scope. */
  readonly recorded?: number | undefined
  /** Present only where an argument is a time, or the database generated one. */
  readonly clock?: Clock | undefined
  /** Times that the database generated while it ran this statement, as they appear in the scope's results. */
  readonly generated?: readonly (string | number | bigint)[] | undefined
  /** Present where it overlapped another statement: its answer was the nth of those to arrive. */
  readonly concurrent?: number | undefined
  /** Beside `concurrent`: how many of those answers had arrived when it was issued. Absent in `sql-cache/v2`. */
  readonly after?: number | undefined
  /** Set where the program stopped waiting for it. It then has no results, unless they came all the same. */
  readonly abandoned?: boolean | undefined
  /** The milliseconds until it was answered or abandoned, where replay may have to wait that long. */
  readonly took?: number | undefined
}

/** A scope's name, and the test file that it belongs to: relative, with forward slashes. */
export interface ScopeId {
  readonly scope: string
  readonly file?: string | undefined
}

/** A timer that moved a scope's clock: how many answers came before it, when it was due, and its delay. */
export type RecordedTimer = readonly [answers: number, due: number, delay: number]

/** A loop that waited on the clock: how many answers came before it, how often it had looked, and what it then saw. */
export type RecordedSpin = readonly [answers: number, reads: number, reading: number]

/** What a repeatable scope's clock showed. Readings are milliseconds since `start`. */
export interface RecordedClock {
  /** Milliseconds since the epoch. */
  readonly start: number
  readonly zone: string
  /** The reading at each answer, in the order in which they arrived. */
  readonly answers: readonly number[]
  /** The timers that the program awaited, and the others. */
  readonly sleeps: readonly RecordedTimer[]
  readonly timers: readonly RecordedTimer[]
  readonly spins: readonly RecordedSpin[]
}

/** What a scope's document says besides its name and its recordings. */
export interface ScopeFacts {
  /** When it was recorded, in milliseconds since the epoch. */
  readonly recorded?: number | undefined
  /** A repeatable scope has both of these. */
  readonly seed?: string | undefined
  readonly clock?: RecordedClock | undefined
  /** The digests of the files that made the database, and of the test file. */
  readonly schema?: string | undefined
  readonly source?: string | undefined
  /** Set where `auto` must record it again. */
  readonly outdated?: boolean | undefined
  /** What kept a scope that passed from being recorded whole. */
  readonly unrecordable?: string | undefined
}

/** The recordings of one scope, in the order in which their statements were issued. */
export interface RecordedScope extends ScopeId, ScopeFacts {
  readonly recordings: readonly Recording[]
}

/** How the name of the scope for loading a test file ends. */
export const LOADING = ' > (loading)'

/** Stands as the test file of what mocha runs for all files. */
export const GLOBAL_SET_UP = '(global set-up)'

/** The name of the document that speaks for a scope's test file. A project's name may follow the file's. */
export function headOf({ scope, file }: ScopeId): string | undefined {
  const end = file !== undefined && scope.startsWith(file) ? scope.indexOf(' > ', file.length) : -1
  return end === -1 ? undefined : scope.slice(0, end) + LOADING
}

/** The recordings that belong to no scope: made outside one, populated, or a driver's connection set-up. */
export type Section = 'unscoped' | 'populated' | 'setup'

/** Whether the program gave a statement up before the database had said anything. */
export function isUnanswered({ abandoned, answer }: Recording): boolean {
  return abandoned === true && answer.results.length === 0 && !answer.error
}
