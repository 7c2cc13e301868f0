import type { Answer } from '../../model/answer.js'
import type { Value } from '../../model/value.js'
import { type ColumnUse, columnUses, writtenValues } from '../../sql/index.js'
import type { IssuedStatement } from '../issued-statement.js'
import { type ColumnWrites, keepOrder } from './column-writes.js'
import { isChange, isDistinctive, textKey } from './rename.js'
import type { Renames } from './renames.js'
import { writesFor } from './result-carrier.js'

const DATA_VERBS = new Set(['select', 'values', 'insert', 'update', 'delete', 'merge', 'replace'])
const DOINGS = {
  nested: 'builds a value out of',
  copied: 'copies',
  matched: 'matches rows by',
  ranked: 'ranks rows by',
  derived: 'computes with',
} as const

/** Why this run's renamed values cannot be carried into an answer exactly, if they cannot. */
export function uncarried(statement: IssuedStatement, answer: Answer, trial: Renames): string | undefined {
  if (!trial.active || !DATA_VERBS.has(statement.shape.verb)) return undefined
  const writes = writesFor(statement, trial.writes)
  const hasRows = answer.results.some(({ rows }) => rows.length > 0)
  for (const use of columnUses(statement.dialect, statement.sql)) {
    if (use.use === 'nested' && !hasRows) continue
    const what = use.column === undefined ? argumentIn(use, statement.args, trial) : columnIn(use, writes)
    if (what) return `it ${DOINGS[use.use]} ${what}, which has another value in this run. ${CURE}`
  }
  const restored = restoredBy(statement, writes)
  if (restored) return `it writes to "${restored.column}" the recorded value, which this run has replaced. ${CURE}`
  let doubt: string | undefined
  if (hasRows && writes.length > 0) trial.answer(statement, answer, (reason) => (doubt ??= reason))
  return doubt && `${doubt}. ${CURE}`
}

const CURE = 'Make the value the same on every run, as  repeatable: true  does for random values and times.'

function columnIn({ use, column, table }: ColumnUse, writes: readonly ColumnWrites[]): string | undefined {
  const own = writes.filter(
    (each) => (column === '*' || each.column === column) && (table === undefined || (each.table ?? table) === table),
  )
  // Concurrent work could have had its times in either order.
  const changed = own.filter(({ cause }) => cause && cause !== 'time')
  const lost = changed.find((each) => !survives(use, each))
  if (!lost || (use === 'ranked' && keepOrder(own))) return undefined
  return `"${lost.column}"`
}

/** A literal that equals a short recorded value would be read back as this run's. */
function restoredBy(
  { dialect, sql, shape }: IssuedStatement,
  writes: readonly ColumnWrites[],
): ColumnWrites | undefined {
  if (shape.kind !== 'write') return undefined
  return writes.find(
    ({ column, renames, isDistinctive }) =>
      !isDistinctive &&
      writtenValues(dialect, sql).some(
        ({ target, literal }) =>
          literal !== undefined &&
          target.column.toLowerCase() === column &&
          renames.some((rename) => isChange(rename) && textKey(rename.from) === textKey(literal)),
      ),
  )
}

/** Whether renamed values can still be told, and still give the same rows, after such a use. */
function survives(use: ColumnUse['use'], { cause, isPlain, isDistinctive }: ColumnWrites): boolean {
  if (use === 'copied') return isPlain || cause !== 'listed'
  return use === 'matched' ? isDistinctive : use === 'nested' && isPlain
}

function argumentIn({ use, argument = -1 }: ColumnUse, args: readonly Value[], trial: Renames): string | undefined {
  const value = args[argument] ?? null
  const rename = use === 'derived' && isDistinctive(value) ? trial.takenBy(value) : undefined
  return rename?.cause && isChange(rename) ? `argument ${argument + 1}` : undefined
}
