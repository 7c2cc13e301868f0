import type { Value } from '../../model/value.js'
import { append, type Cell, getOrCreate } from './placement.js'
import { isDistinctive, type Rename, textKey } from './rename.js'
import { parseTime } from './time.js'

/** A value that more writes share than this says nothing about which of them a row came from. */
const FEW = 8
/** No row is longer. An INSERT that names no columns gives all its arguments for one. */
const WIDEST = 256

/**
 * The renames of one old value. Two rows written in the same millisecond while recording get different times on
 * replay, so each cell goes with the write that had its column and most of its row, or else the latest.
 */
export class Candidates<T extends Rename> {
  /** How many rows got the value. */
  rows = 0
  readonly #columns = new Map<string | undefined, ColumnCandidates<T>>()

  add(rename: T): void {
    this.rows += rename.rows ?? 1
    getOrCreate(this.#columns, rename.column?.toLowerCase(), () => new ColumnCandidates()).add(rename)
  }

  closest(cell: Cell, fits: (rename: T) => boolean = () => true): T | undefined {
    const own = cell.column === undefined ? undefined : this.#columns.get(cell.column.toLowerCase())
    const same = own?.shortlist(cell).filter(fits)
    return best(
      same?.length ? same : [...this.#columns.values()].flatMap((each) => each.shortlist(cell).filter(fits)),
      cell,
    )
  }
}

class ColumnCandidates<T extends Rename> {
  readonly #all: T[] = []
  readonly #byNeighbour = new Map<string, number[]>()
  #indexed = 0

  add(rename: T): void {
    this.#all.push(rename)
  }

  /** The latest renames, and those that share a rare value with the cell's row, in order. */
  shortlist(cell: Cell): readonly T[] {
    const all = this.#all
    if (all.length <= FEW) return all
    for (; this.#indexed < all.length; this.#indexed++) {
      for (const key of neighbours(all[this.#indexed]?.row)) append(this.#byNeighbour, key, this.#indexed)
    }
    const places = new Set(Array.from({ length: FEW }, (_, back) => all.length - 1 - back))
    for (const key of neighbours(cell.row))
      for (const at of this.#byNeighbour.get(key)?.slice(-FEW) ?? []) places.add(at)
    return [...places].sort((a, b) => a - b).map((at) => all[at] as T)
  }
}

const knownNeighbours = new WeakMap<readonly Value[], ReadonlySet<string>>()

function neighbours(row: readonly Value[] | undefined): ReadonlySet<string> {
  if (!row || row.length > WIDEST) return new Set()
  let keys = knownNeighbours.get(row)
  if (!keys) {
    keys = new Set(row.flatMap((value) => (value === null || typeof value === 'object' ? [] : String(value))))
    knownNeighbours.set(row, keys)
  }
  return keys
}

/** Whether a write names the row that has these values: by a long value, or by all that an UPDATE says. */
function names({ target, row = [], to }: Rename, values: ReadonlySet<string>): boolean {
  const others = row.filter((value) => value !== null && value !== to && !parseTime(value))
  const telling = target?.use === 'assigned' ? others : others.filter(isDistinctive)
  return telling.length > 0 && telling.every((value) => typeof value !== 'object' && values.has(String(value)))
}

function best<T extends Rename>(candidates: readonly T[], cell: Cell): T | undefined {
  const last = candidates.at(-1)
  if (!last || candidates.every(({ to }) => to === last.to)) return last
  const beside = neighbours(cell.row)
  const naming = candidates.filter((candidate) => names(candidate, beside))
  if (naming.at(-1)?.target?.use === 'assigned') return naming.at(-1)
  let tied: T[] = []
  let most = 0
  for (const candidate of naming.length > 0 ? naming : candidates) {
    let shared = 0
    for (const key of neighbours(candidate.row)) if (beside.has(key)) shared++
    if (shared > most) [tied, most] = [[], shared]
    if (shared === most) tied.push(candidate)
  }
  const latest = tied.at(-1) as T
  // An update replaces what came before it. Inserts stand side by side.
  if (latest.cause && latest.target?.use === 'inserted' && tied.some(({ to }) => textKey(to) !== textKey(latest.to))) {
    cell.onDoubt?.(`rows that had one value in "${latest.column}" now have several, and nothing tells them apart`)
  }
  return latest
}
