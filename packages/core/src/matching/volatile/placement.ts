import type { Value } from '../../model/value.js'
import type { Target } from '../../sql/index.js'

/** Where a value was written, or is being read: its column, and the values beside it. */
export interface Placement {
  readonly column?: string | undefined
  readonly row?: readonly Value[] | undefined
}

/** A place in a result. Its `column` is the table's, whatever the statement calls it. */
export interface Cell extends Placement {
  /** What the column's type says of its values, unless the statement computes them. */
  readonly holds?: 'times' | 'computed' | 'other' | undefined
  /** The digits of a second that the column keeps. */
  readonly precision?: number | undefined
  /** Whether the server rounds to that precision. */
  readonly rounds?: boolean | undefined
  /** Hears why this run's value for the cell cannot be known. */
  readonly onDoubt?: ((reason: string) => void) | undefined
}

export function sameColumn(a: Placement, b: Placement): boolean {
  return a.column !== undefined && a.column.toLowerCase() === b.column?.toLowerCase()
}

/** For each argument, the arguments of its row: a row of a multi-row insert ends where its first column repeats. */
export function rowsOf<T>(args: readonly T[], targets: readonly (Target | undefined)[]): T[][] {
  let row: T[] = []
  return args.map((value, index) => {
    const target = targets[index]
    if (target?.use === 'inserted' && target.column === targets[0]?.column) row = []
    row.push(value)
    return row
  })
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}

export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key)
  if (value === undefined) {
    value = create()
    map.set(key, value)
  }
  return value
}
