import type { Column, Result } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import type { Value } from '../../model/value.js'
import { argumentTargets, type SortKey, sortingOf, sourceColumn, type Token } from '../../sql/index.js'
import { type ColumnWrites, keepOrder } from './column-writes.js'
import { isTemporal } from './precision.js'
import { type Asked, textKey } from './rename.js'
import { momentOf, parseTime } from './time.js'

type Row = readonly Value[]

/**
 * Renamed rows in the order that the statement asks for. They are sorted again where the result has all of them and
 * shows what they are sorted by. Elsewhere `onDoubt` hears of it, unless the order cannot have changed.
 */
export function inOrder(
  statement: Asked,
  recorded: Result,
  rows: readonly Row[],
  writes: readonly ColumnWrites[],
  onDoubt: ((reason: string) => void) | undefined,
): readonly Row[] {
  if (writes.length === 0 || rows.length === 0) return rows
  const { dialect, sql } = statement
  const { keys } = sortingOf(dialect, sql)
  const shown = keys.map((key) => outputOf(key, statement, recorded.columns))
  const differs = (at: number): boolean => rows.some((row, n) => !isSame(row[at], recorded.rows[n]?.[at]))
  const writesTo = ({ column, table }: SortKey): ColumnWrites[] =>
    writes.filter((each) => each.column === column && (table === undefined || (each.table ?? table) === table))
  const first = keys.findIndex(
    (key, index) =>
      writesTo(key).some(({ cause }) => cause) || (shown[index] !== -1 && differs(shown[index] as number)),
  )
  const key = keys[first]
  if (!key) return rows

  // A later key only decides among rows that tie in the earlier ones.
  const earlier = shown.slice(0, first)
  const groups = groupsOf(rows, earlier)
  if (first > 0 && (earlier.includes(-1) || groups.length === rows.length)) return rows
  const isPage = isCut(statement, rows.length)
  const isLookUp = argumentTargets(dialect, sql).some((target) => target?.use === 'compared')
  if (rows.length === 1 && (!isPage || isLookUp)) return rows

  const at = shown[first] as number
  const ranks = at === -1 ? undefined : ranksOf(dialect, recorded.columns[at] as Column, rows, at)
  const direction = key.descending ? -1 : 1
  const own = writesTo(key)
  const isCertain = own.every(({ cause }) => cause === 'time') || keepOrder(own)
  const isAlone = rows.length === 1 && own.every(({ cause, renames }) => cause === 'id' && renames.length === 1)
  if ((isPage || !ranks) && !isCertain && !isAlone) {
    onDoubt?.(`its rows are ordered by "${key.column}", which has other values in this run`)
  }
  // Times that have merely moved with the clock keep their order.
  if (!ranks || (own.length === 0 && isTemporal(recorded.columns[at] as Column))) return rows
  const compare = (a: Row, b: Row): number => {
    const [x, y] = [ranks.get(a), ranks.get(b)] as [string, string]
    return x === y ? 0 : x < y ? -direction : direction
  }
  // Nulls stay where the database put them.
  return groups.flatMap((group) => {
    const sorted = group.filter((row) => ranks.has(row)).sort(compare)
    let next = 0
    return group.map((row) => (ranks.has(row) ? (sorted[next++] as Row) : row))
  })
}

function isSame(a: Value = null, b: Value = null): boolean {
  return a === b || textKey(a) === textKey(b)
}

/** The index of the one column that shows a key, or -1. */
function outputOf({ column, output }: SortKey, { dialect, sql }: Asked, columns: readonly Column[]): number {
  if (output !== undefined) return output < columns.length ? output : -1
  const shows = ({ name }: Column): boolean =>
    column !== undefined && (name.toLowerCase() === column || sourceColumn(dialect, sql, name) === column)
  const index = columns.findIndex(shows)
  return index === columns.findLastIndex(shows) ? index : -1
}

/** Runs of rows that are equal in some columns. */
function groupsOf(rows: readonly Row[], columns: readonly number[]): Row[][] {
  const groups: Row[][] = []
  for (const row of rows) {
    const group = groups.at(-1)
    if (group && columns.every((at) => isSame(row[at], group[0]?.[at]))) group.push(row)
    else groups.push([row])
  }
  return groups
}

/** Whether LIMIT or OFFSET may have left rows out. */
function isCut({ dialect, sql, args = [] }: Asked, count: number): boolean {
  const { limit, offset } = sortingOf(dialect, sql)
  const numberAt = (token: Token): number => Number(token.argument === undefined ? token.text : args[token.argument])
  return (limit !== undefined && numberAt(limit) === count) || (offset !== undefined && numberAt(offset) !== 0)
}

/** What each row sorts by, where every collation agrees on it. */
function ranksOf(
  dialect: Dialect,
  column: Column,
  rows: readonly Row[],
  at: number,
): Map<Row, string | number> | undefined {
  const isNumeric = dialect !== 'sqlite' && /int\d?$|^(?:numeric|decimal|float\d?|double)$/.test(column.type ?? '')
  // MariaDB's own uuid type sorts by its last group first.
  if (column.details?.extended === 'uuid') return undefined
  const ranks = new Map<Row, string | number>()
  const frames = new Set<string>()
  for (const row of rows) {
    const value = row[at] ?? null
    if (value === null) continue
    const time = isTemporal(column) ? parseTime(value) : undefined
    const isNumber = isNumeric || typeof value === 'number' || typeof value === 'bigint'
    const rank = time ? momentOf(time) + Number(`0.${time.rest}0`) : isNumber ? Number(value) : value
    if (typeof rank === 'number' ? !(Math.abs(rank) <= Number.MAX_SAFE_INTEGER) : !isAlphanumeric(rank))
      return undefined
    frames.add(typeof rank === 'string' ? rank.replace(/[^-]/g, 'x').replace(/x+$/, '') : 'number')
    ranks.set(row, rank as string | number)
  }
  const isMixedCase = [/[a-z]/, /[A-Z]/].every((letter) =>
    [...ranks.values()].some((rank) => letter.test(String(rank))),
  )
  return frames.size > 1 || isMixedCase ? undefined : ranks
}

function isAlphanumeric(value: Value): boolean {
  return typeof value === 'string' && /^[\da-z-]*$/i.test(value)
}
