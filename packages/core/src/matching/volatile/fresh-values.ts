import type { Recording } from '../../model/recording.js'
import type { Value } from '../../model/value.js'
import type { Target } from '../../sql/index.js'
import type { IssuedStatement } from '../issued-statement.js'
import { idKindOf, isStateful, madeAt } from './id.js'
import type { KnownIds } from './known-ids.js'
import type { Renames } from './renames.js'
import type { OwnValues } from './rules.js'

/** One argument of a recording, and what a statement has in its place. */
export interface Pair {
  readonly recording: Recording
  readonly statement: IssuedStatement
  readonly old: Value
  readonly now: Value
  readonly target: Target | undefined
  /** This run's arguments for the same row. */
  readonly row: readonly Value[] | undefined
  readonly targets: readonly (Target | undefined)[] | undefined
}

export function isListed(names: readonly string[], { table, column }: Omit<Target, 'use'>): boolean {
  if (names.length === 0) return false
  const spellings = [column.toLowerCase(), `${table}.${column}`.toLowerCase()]
  return names.some((name) => spellings.includes(name.toLowerCase()))
}

/** Whether an inserted value was made by an id generator, both then and now. */
export function isFreshId(pair: Pair, ids: KnownIds, trial: Renames, own: OwnValues | undefined): boolean {
  const { recording, statement, old, now, target } = pair
  if (target?.use !== 'inserted' || typeof old !== 'string' || typeof now !== 'string') return false
  const kind = idKindOf(old)
  const generated = isListed(statement.generatedColumns(), target)
  // A schema can ask for ids of any length, so theirs are known by the length alone.
  const isAlike =
    generated && kind !== 'UUID' ? old.length === now.length : kind !== undefined && kind === idKindOf(now)
  if (!isAlike || (kind && !ids.isNewIn(recording, old))) return false
  const isKey = generated || target.column.toLowerCase() === 'id'
  if (!own) return isKey && !ids.has(now)
  // A pool that is one id further on gives the ids of later recordings.
  if (trial.lookUp(now) === undefined && ids.hasPassed(now)) return false
  if (generated) return true
  if (!isStateful(old) || !isStateful(now)) return false
  // In any other column it could be a constant, unless it tells that it was made in this scope.
  const [start = Number.POSITIVE_INFINITY] = own.readingsAfter(0)
  return isKey || [old, now].every((id) => (madeAt(id) ?? 0) >= start)
}
