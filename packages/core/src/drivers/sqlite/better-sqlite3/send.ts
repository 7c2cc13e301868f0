import type { Answer, Details, Result, SqlError } from '../../../model/answer.js'
import type { Value } from '../../../model/value.js'
import { storeColumns } from '../columns.js'
import type { Outline } from '../outline.js'
import { toSqlError } from '../sql-errors.js'
import { stateAfter, type TransactionState } from '../transaction-state.js'
import { realParameters } from './arguments.js'
import type { RealDatabase, RealStatement } from './types.js'

/** A result as it is gathered, so that an error midway keeps what came before it. */
export interface Draft {
  columns: Result['columns']
  rows: Value[][]
  details: Record<string, Details[string]>
  /** What `run` reported, which saves asking. */
  counts?: Counts
}

interface Counts {
  readonly changes: number
  readonly rowid: bigint
}

export type Work = (real: RealDatabase, draft: Draft) => void

/** Compiles a statement so that it gives storage classes, and notes its columns. */
export function compile(real: RealDatabase, sql: string, draft: Draft): RealStatement {
  const statement = real.prepare(sql).safeIntegers()
  if (!statement.reader) return statement
  const { columns, details } = storeColumns(statement.columns())
  draft.columns = columns
  Object.assign(draft.details, details)
  return statement.raw()
}

/** Takes rows until the draft has `limit` of them, and says whether there may be more. */
export function readRows(rows: Iterator<Value[]>, limit: number, draft: Draft): boolean {
  while (draft.rows.length < limit) {
    const step = rows.next()
    if (step.done) return false
    draft.rows.push(step.value)
  }
  return true
}

/** Runs a statement, and reads no more than `limit` rows. */
export function execute(outline: Outline, args: readonly Value[], limit: number): Work {
  return (real, draft) => {
    const statement = compile(real, outline.sql, draft)
    if (statement.reader) {
      const rows = statement.iterate(...realParameters(outline, args))
      if (readRows(rows, limit, draft)) draft.details.partial = true
      rows.return?.()
    } else if (outline.verb === 'pragma') {
      // `run` takes one step, and `incremental_vacuum` needs one for each page.
      real.exec(outline.sql)
    } else {
      const { changes, lastInsertRowid } = statement.run(...realParameters(outline, args))
      draft.counts = { changes, rowid: BigInt(lastInsertRowid) }
    }
  }
}

/** Turns work on one real database into answers, noting only what replay could not work out for itself. */
export class Sender {
  readonly real: RealDatabase
  /** Whether the database gave integers as bigints when it was handed over. */
  readonly safeIntegers: boolean
  #counters: RealStatement | undefined
  #rowid = 0n
  #ownTransaction = false

  constructor(real: RealDatabase) {
    this.real = real
    // better-sqlite3 has no getter for `defaultSafeIntegers`.
    this.safeIntegers = typeof (real.prepare('select 1').raw().get() as unknown[])[0] === 'bigint'
  }

  /** Whether the application began a transaction on the real database itself. */
  get foreignTransaction(): boolean {
    return this.real.inTransaction && !this.#ownTransaction
  }

  send(outline: Outline, work: Work, state: TransactionState, details: Details): Answer {
    const draft: Draft = { columns: [], rows: [], details: { ...details } }
    const counted = outline.statements > 1 || outline.changesRows
    const foreign = this.foreignTransaction
    const before = counted ? this.#count()[0] : 0n
    let error: SqlError | undefined
    try {
      work(this.real, draft)
    } catch (thrown) {
      error = toSqlError(thrown)
    } finally {
      this.#ownTransaction = this.real.inTransaction && !foreign
    }

    const expected = (error ? state : stateAfter(state, outline.controls)).length > 0
    if (!foreign && this.real.inTransaction !== expected) draft.details.inTransaction = !expected
    const result: Result = {
      columns: draft.columns,
      rows: draft.rows,
      ...this.#outcome(outline, draft.counts ?? (counted ? this.#countsSince(before) : undefined), counted && !error),
      ...(Object.keys(draft.details).length > 0 && { details: draft.details }),
    }
    if (!error) return { results: [result] }
    return { results: result.rows.length > 0 || hasNews(result) ? [result] : [], error }
  }

  // The last rowid belongs to the connection. Stored with every write, it would tie each test to the one before.
  #outcome(outline: Outline, counts: Counts | undefined, counted: boolean): Partial<Result> {
    if (!counts || outline.controls.length === outline.statements) return {}
    const { changes, rowid } = counts
    const moved = rowid !== this.#rowid || (outline.inserts && changes > 0)
    this.#rowid = rowid
    return {
      ...((counted || changes > 0) && { rowsAffected: changes }),
      ...(moved && { lastInsertId: Number.isSafeInteger(Number(rowid)) ? Number(rowid) : rowid }),
    }
  }

  #countsSince(before: bigint): Counts {
    const [total, changes, rowid] = this.#count()
    return { changes: total === before ? 0 : Number(changes), rowid }
  }

  #count(): [total: bigint, changes: bigint, rowid: bigint] {
    this.#counters ??= this.real.prepare('select total_changes(), changes(), last_insert_rowid()').safeIntegers().raw()
    return this.#counters.get() as [bigint, bigint, bigint]
  }
}

const hasNews = (result: Result): boolean =>
  result.lastInsertId !== undefined || result.details?.inTransaction !== undefined
