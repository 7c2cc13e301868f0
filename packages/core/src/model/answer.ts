import type { Value } from './value.js'

/** Facts that only a driver interprets, such as a command tag or a column's flags. */
export type Details = Readonly<Record<string, string | number | boolean | null>>

export interface Column {
  readonly name: string
  /** The database's name for the type. Absent where the database gives none. */
  readonly type?: string | undefined
  readonly details?: Details | undefined
}

/** One result set, or the outcome of one write. */
export interface Result {
  readonly columns: readonly Column[]
  readonly rows: readonly (readonly Value[])[]
  readonly rowsAffected?: number | undefined
  readonly lastInsertId?: number | bigint | undefined
  readonly details?: Details | undefined
}

/** An error that the database gave for a statement. Never a connection failure, time-out or cancellation. */
export interface SqlError {
  readonly message: string
  /** As the dialect's usual driver names it: `23505`, `ER_DUP_ENTRY`, `SQLITE_CONSTRAINT_UNIQUE`. */
  readonly code?: string | undefined
  readonly details?: Details | undefined
}

/** All that the database said to a statement. Shared and never changed: drivers decode fresh values from it. */
export interface Answer {
  /** One for each statement of a script. Beside an error, what arrived before it. */
  readonly results: readonly Result[]
  readonly error?: SqlError | undefined
  /**
   * How the cells are written down. Absent for the database's own text (Postgres, MySQL) or storage class
   * (SQLite); `plain` for JavaScript values that a user supplied; any other name belongs to a driver.
   */
  readonly encoding?: string | undefined
}

export const PLAIN = 'plain'

/** The answer to a statement that has nothing to say, such as BEGIN. */
export const EMPTY_ANSWER: Answer = { results: [{ columns: [], rows: [] }], encoding: PLAIN }
