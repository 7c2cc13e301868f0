import type { Store } from '../../file/store.js'
import { getOrCreate } from '../../matching/volatile/placement.js'
import { textKey } from '../../matching/volatile/rename.js'
import type { Recording } from '../../model/recording.js'
import type { Value } from '../../model/value.js'
import { shapeOf, tablesOf, writtenValues } from '../../sql/index.js'

/** What statements have written to one column. */
export interface ColumnData {
  readonly inserted: Set<string>
  readonly assigned: Set<string>
  /** Whether one of them computed its value. */
  computed: boolean
}

const ADDS_ROWS = new Set(['insert', 'replace', 'merge', 'copy', 'with'])

export function tablesIn({ dialect = 'postgres', sql }: Pick<Recording, 'dialect' | 'sql'>): string[] {
  return tablesOf(dialect, sql).map((table) => table.toLowerCase())
}

/** What tests write to the database, which tells their rows from its seed's. */
export class WrittenData {
  readonly #columns = new Map<string, ColumnData>()
  readonly #grown = new Set<string>()

  add(statement: Pick<Recording, 'dialect' | 'sql' | 'args'>): void {
    const { dialect = 'postgres', sql, args } = statement
    const { kind, verb } = shapeOf(dialect, sql)
    if (kind !== 'write') return
    if (ADDS_ROWS.has(verb)) this.#grown.add(tablesIn(statement)[0] ?? '')
    for (const { target, argument, literal } of writtenValues(dialect, sql)) {
      const table = target.table?.toLowerCase() ?? tablesIn(statement)[0] ?? ''
      const data = getOrCreate(this.#columns, `${table}.${target.column.toLowerCase()}`, emptyColumn)
      const value: Value | undefined = argument === undefined ? literal : args[argument]
      if (target.use === 'inserted') this.#grown.add(table)
      if (value === undefined) data.computed = true
      else data[target.use === 'inserted' ? 'inserted' : 'assigned'].add(textKey(value))
    }
  }

  /** Whether tests add rows to any of these tables, so that it may hold what they have left behind. */
  grows(tables: readonly string[]): boolean {
    return tables.some((table) => this.#grown.has(table))
  }

  /** What was written to the columns of one name in some tables. */
  of(tables: readonly string[], column: string): ColumnData[] {
    return tables.flatMap((table) => this.#columns.get(`${table}.${column.toLowerCase()}`) ?? [])
  }
}

const known = new WeakMap<Store, WrittenData>()

/** What all the recordings of a mock folder write. Any test may have left rows behind, whichever file it is in. */
export function writtenTo(store: Store): WrittenData {
  let data = known.get(store)
  if (!data) {
    data = new WrittenData()
    for (const id of store.scopes()) for (const recording of store.scope(id)?.recordings ?? []) data.add(recording)
    for (const recording of store.section('unscoped')) data.add(recording)
    known.set(store, data)
  }
  return data
}

function emptyColumn(): ColumnData {
  return { inserted: new Set(), assigned: new Set(), computed: false }
}
