import type { Value } from '../../model/value.js'

/** Where a value was written, or is being read: its column, and the values beside it. */
export interface Placement {
  readonly column?: string | undefined
  readonly row?: readonly Value[] | undefined
  /** The digits of a second that the column keeps. */
  readonly precision?: number | undefined
}

/**
 * Chooses among renames of one old value. Two rows written in the same millisecond while recording get different
 * times on replay, so each cell goes with the write that had its column and most of its row, or else the latest.
 */
export function closest<T extends Placement>(candidates: readonly T[], cell: Placement): T | undefined {
  if (candidates.length < 2) return candidates[0]
  const beside = new Set(cell.row?.map(String))
  let best: T | undefined
  let bestScore = -1
  for (const candidate of candidates) {
    const shared = candidate.row?.filter((value) => value !== null && beside.has(String(value))).length ?? 0
    const score = shared + (sameColumn(candidate, cell) ? 1000 : 0)
    if (score >= bestScore) [best, bestScore] = [candidate, score]
  }
  return best
}

export function sameColumn(a: Placement, b: Placement): boolean {
  return a.column !== undefined && a.column.toLowerCase() === b.column?.toLowerCase()
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}
