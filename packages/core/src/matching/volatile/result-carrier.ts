import type { Column, Result } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import type { Value } from '../../model/value.js'
import { argumentTargets, sourceColumn, sourceTable, tablesOf } from '../../sql/index.js'
import type { Candidates } from './candidates.js'
import type { ColumnWrites } from './column-writes.js'
import { type Cell, getOrCreate } from './placement.js'
import { isTemporal, precisionOf, rounds } from './precision.js'
import { type Asked, asTypeOf, isDistinctive, type Rename, textKey } from './rename.js'
import { inOrder } from './row-order.js'
import { decodedForm, storedForm } from './stored-form.js'

/** This run's values. */
export interface Renamer {
  readonly writes: readonly ColumnWrites[]
  lookUp(value: Value): Value | undefined
  value(dialect: Dialect, value: Value, cell: Cell): Value
}

type Row = readonly Value[]
type CellCarrier = (value: Value, row: Row, recorded: Row) => Value

/** The writes to the tables that a statement names. */
export function writesFor({ dialect, sql }: Asked, writes: readonly ColumnWrites[]): ColumnWrites[] {
  if (!writes.some(({ cause }) => cause)) return []
  const tables = tablesOf(dialect, sql).map((table) => table.toLowerCase())
  return writes.filter(({ table }) => table === undefined || tables.includes(table))
}

/** What is known of the cells of a result's column. */
export function cellOf({ dialect, sql }: Asked, column: Column): Cell {
  const source = sourceColumn(dialect, sql, column.name)
  return {
    column: source ?? column.name,
    holds: source === undefined ? 'computed' : isTemporal(column) ? 'times' : 'other',
    precision: precisionOf(dialect, column),
    rounds: rounds(dialect, column),
  }
}

/** Puts this run's values into the results of one statement. */
export class ResultCarrier {
  readonly #renames: Renamer
  readonly #statement: Asked
  readonly #decoded: boolean
  readonly #onDoubt: Cell['onDoubt']
  readonly #writes: readonly ColumnWrites[]
  #lookedUp: Map<string, Set<string>> | undefined

  constructor(renames: Renamer, statement: Asked, decoded: boolean, onDoubt: Cell['onDoubt']) {
    this.#renames = renames
    this.#statement = statement
    this.#decoded = decoded
    this.#onDoubt = onDoubt
    this.#writes = writesFor(statement, renames.writes)
  }

  carry(result: Result): Result {
    if (result.rows.length === 0 && !this.#onDoubt) return result
    const carriers = result.columns.map((column) => this.#carrierFor(column, result.columns))
    const rows = result.rows.map((old) => {
      // Ids go first: they tell which write a row's other values came from.
      const row = old.map((value) => (isDistinctive(value) ? (this.#renames.lookUp(value) ?? value) : value))
      return old.map((value, index) => (value === null ? null : (carriers[index]?.(value, row, old) ?? value)))
    })
    return { ...result, rows: inOrder(this.#statement, result, rows, this.#writes, this.#onDoubt) }
  }

  #carrierFor(column: Column, columns: readonly Column[]): CellCarrier {
    const cell = { ...cellOf(this.#statement, column), onDoubt: this.#onDoubt }
    const rename: CellCarrier = (value, row) => this.#renames.value(this.#statement.dialect, value, { ...cell, row })
    const writes = this.#writes.filter(
      ({ cause, isPlain }) => cause === 'listed' || cause === 'raced' || (cause === 'id' && !isPlain),
    )
    if (writes.length === 0) return rename
    if (cell.holds === 'computed') return (value, ...rows) => this.#spliced(writes, value, rename(value, ...rows))
    const table = sourceTable(this.#statement.dialect, this.#statement.sql, column.name)
    const isOwn = (each: ColumnWrites): boolean =>
      each.column === cell.column && (each.isDistinctive || (each.table ?? table) === (table ?? each.table))
    const own = this.#writes.filter(isOwn)
    return own.some((each) => writes.includes(each)) ? this.#echoing(column, columns, cell, own, rename) : rename
  }

  /** Reads a written value back as the column stores it. */
  #echoing(
    column: Column,
    columns: readonly Column[],
    cell: Cell,
    writes: readonly ColumnWrites[],
    otherwise: CellCarrier,
  ): CellCarrier {
    const { dialect, sql } = this.#statement
    const type = JSON.stringify([this.#decoded, column.type, column.details])
    const holders = new Map<Candidates<Rename>, Set<string>>()
    const isJoin = tablesOf(dialect, sql).length > 1
    const doubt = (why: string): void => this.#onDoubt?.(`this run wrote another value to "${cell.column}", and ${why}`)
    return (value, row, recorded) => {
      // postgres.js does not tell a numeric column's scale, but its cells show it.
      const scales = column.type === 'numeric' ? [undefined, String(value).split('.')[1]?.length ?? 0] : [undefined]
      for (const scale of scales) {
        for (const each of writes) {
          const echoes = each.echoes(type + scale, this.#decoded ? decodedForm : storedForm(dialect, column, scale))
          const candidates = echoes.byCell.get(textKey(value))
          const rename = candidates?.closest({ ...cell, row })
          const to = rename?.to
          if (to === null || (to === undefined && echoes.incomplete)) {
            doubt(`how a column of type ${column.type} gives it back is not known`)
          }
          if (!candidates || to === null || to === undefined) continue
          const rows = getOrCreate(holders, candidates, () => new Set()).add(textKey(recorded))
          const isOthers = (): boolean => !each.isDistinctive && this.#contradicts(rename as Rename, columns, row)
          if (textKey(to) !== textKey(value) && ((!isJoin && rows.size > candidates.rows) || isOthers())) {
            doubt('other rows hold the recorded one too')
          }
          return asTypeOf(value, to)
        }
      }
      return otherwise(value, row, recorded)
    }
  }

  /** Whether all that a row or its look-up shows of a write's other columns differs from what that write said. */
  #contradicts({ row: written = [], targets = [] }: Rename, columns: readonly Column[], row: Row): boolean {
    const { dialect, sql } = this.#statement
    const sources = columns.map(({ name }) => sourceColumn(dialect, sql, name))
    this.#lookedUp ??= lookedUpBy(this.#statement)
    const agreements = targets.flatMap((target, at) => {
      const [column, said = null] = [target?.column.toLowerCase(), written[at]]
      if (!column || !isVerbatim(said) || this.#writes.some((each) => each.column === column && each.cause)) return []
      const cells = row.filter((_, index) => sources[index] === column).map(String)
      return (cells.length > 0 ? cells.includes(String(said)) : this.#lookedUp?.get(column)?.has(String(said))) ?? []
    })
    return agreements.length > 0 && !agreements.includes(true)
  }

  /** Replaces values that the statement has joined into a longer text, where nothing marks their ends. */
  #spliced(writes: readonly ColumnWrites[], old: Value, renamed: Value): Value {
    if (typeof old !== 'string' || typeof renamed !== 'string' || !isDistinctive(old)) return renamed
    let text = renamed
    for (const { from, to } of writes.flatMap(({ isPlain, renames }) => (isPlain ? renames : []))) {
      if (isDistinctive(from) && old.includes(String(from)) && !text.includes(String(to)))
        text = text.split(String(from)).join(String(to))
    }
    return text
  }
}

/** Whether every usual type of column gives a value back as it was written. */
function isVerbatim(value: Value): boolean {
  return Number.isInteger(value) || (typeof value === 'string' && /^[a-z][\w .@-]*$|^\d+$/i.test(value))
}

/** The arguments that a statement compares each column with. */
function lookedUpBy({ dialect, sql, args = [] }: Asked): Map<string, Set<string>> {
  const values = new Map<string, Set<string>>()
  for (const [at, target] of argumentTargets(dialect, sql).entries()) {
    if (target?.use === 'compared')
      getOrCreate(values, target.column.toLowerCase(), () => new Set()).add(String(args[at]))
  }
  return values
}
