import type { Span } from '../brackets.js'
import { keys } from '../token.js'
import type { Outline } from './outline.js'
import { NAME } from './terms.js'

/** A statement's tokens in the order in which they are compared. */
export interface ColumnOrder {
  readonly indexes: readonly number[]
  /** The columns of an INSERT that get DEFAULT in every row, and are left out. */
  readonly defaulted: readonly string[]
}

const AFTER_SET = keys('from where returning order limit ;')
const CONSTANTS = keys('null default true false')

/**
 * Sorts the columns of an INSERT or UPDATE by name, since each query builder has an order of its own. Only plain
 * values can move: in MySQL an expression sees the columns before it.
 */
export function sortColumns(outline: Outline, terms: readonly string[]): ColumnOrder {
  const table = outline.references[0]?.index ?? -1
  const isSimple = outline.verbIndex === 0
  const sorted =
    isSimple && outline.verb === 'insert'
      ? sortInsert(outline, terms, table + 1)
      : isSimple && outline.verb === 'update'
        ? sortUpdate(outline, terms, table + 1)
        : undefined
  return sorted ?? { indexes: range(0, terms.length), defaulted: [] }
}

function sortInsert(outline: Outline, terms: readonly string[], open: number): ColumnOrder | undefined {
  const { brackets } = outline
  const close = brackets.partner(open)
  if (outline.key(open) !== '(' || outline.key(close + 1) !== 'values') return undefined
  const columns = brackets.itemsIn(open)
  const rows: number[] = []
  let end = close + 1
  do {
    const cells = brackets.itemsIn(end + 1)
    if (cells.length !== columns.length || !cells.every((cell) => isPlainValue(outline, cell))) return undefined
    rows.push(end + 1)
    end = Math.max(end, brackets.partner(end + 1)) + 1
  } while (outline.key(end) === ',')

  // Each column and each value is one token and a comma.
  const cell = (bracket: number, position: number): number => bracket + 1 + 2 * position
  const positions = columns.every(({ start, end }) => end === start + 1) && byName(columns, terms)
  if (!positions || end > terms.length) return undefined
  const isDefaulted = (position: number): boolean => rows.every((row) => outline.key(cell(row, position)) === 'default')
  const kept = positions.filter((position) => !isDefaulted(position))
  // SQLite has no DEFAULT among values.
  if (kept.length === 0 || (outline.dialect === 'sqlite' && kept.length < positions.length)) return undefined
  const list = (bracket: number): number[] => [
    bracket,
    ...kept.map((position) => cell(bracket, position)),
    brackets.partner(bracket),
  ]
  return {
    indexes: [...range(0, open), ...list(open), close + 1, ...rows.flatMap(list), ...range(end, terms.length)],
    defaulted: positions.filter(isDefaulted).map((position) => terms[cell(open, position)] as string),
  }
}

function sortUpdate(outline: Outline, terms: readonly string[], set: number): ColumnOrder | undefined {
  if (outline.key(set) !== 'set') return undefined
  const end = outline.brackets.find(set, AFTER_SET)
  const items = outline.brackets.items({ start: set + 1, end })
  const isPlain = ({ start, end }: Span): boolean =>
    outline.key(start + 1) === '=' && isPlainValue(outline, { start: start + 2, end })
  const positions = items.every(isPlain) && outline.key(end - 1) !== ',' && byName(items, terms)
  if (!positions) return undefined
  // The commas stay where they are.
  const sorted = positions.flatMap((position, place) => {
    const { start, end } = items[position] as Span
    return [(items[place] as Span).start - 1, ...range(start, end)]
  })
  return { indexes: [...range(0, set), ...sorted, ...range(end, terms.length)], defaulted: [] }
}

/** The positions of items, sorted by the name that each starts with. Undefined if a name is repeated. */
function byName(items: readonly Span[], terms: readonly string[]): number[] | undefined {
  const names = items.map(({ start }) => terms[start] ?? '')
  const distinct = new Set(names.filter((name) => name.startsWith(NAME)).map((name) => name.toLowerCase()))
  if (names.length === 0 || distinct.size < names.length) return undefined
  return range(0, names.length).sort((a, b) => ((names[a] as string) < (names[b] as string) ? -1 : 1))
}

function isPlainValue({ tokens }: Outline, { start, end }: Span): boolean {
  const token = tokens[start]
  if (!token || end !== start + 1) return false
  // A double-quoted string can be a column, and mysql2 may fill `??` with a name, or a `?` inside a string.
  if (token.text.startsWith('"') || /.\?/s.test(token.text)) return false
  return token.type === 'placeholder' || token.type === 'string' || token.type === 'number' || CONSTANTS.has(token.key)
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset)
}
