import type { SqlError } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import { type Fingerprint, fingerprintOf } from './fingerprint.js'
import { inDialect, plainly } from './portable.js'

export interface SameStatementOptions {
  /** Whether `recorded` was typed for no dialect in particular, so that any style of placeholder or quote will do. */
  readonly portable?: boolean
}

const CONSTRAINT_CODES =
  /^(?:23\w{3}$|SQLITE_CONSTRAINT|ER_(?:DUP_ENTRY|NO_REFERENCED_ROW|ROW_IS_REFERENCED|BAD_NULL_ERROR|CHECK_CONSTRAINT))/

/** Whether `asked` would get the answer that `recorded` got, given the same arguments. In doubt, it would not. */
export function sameStatement(
  dialect: Dialect,
  recorded: string,
  asked: string,
  options?: SameStatementOptions,
): boolean {
  if (recorded === asked) return true
  const same = (one: string, other: string): boolean => {
    const [a, b] = [fingerprintOf(dialect, one), fingerprintOf(dialect, other)]
    return a.ungrouped === b.ungrouped && a.arguments.every((index, at) => index === b.arguments[at]) && agree(a, b)
  }
  if (same(recorded, asked)) return true
  return options?.portable === true && same(inDialect(dialect, recorded).sql, plainly(dialect, asked).sql)
}

/**
 * Where `asked` is `recorded` with its arguments in some order, as when two builders list an INSERT's columns
 * differently, gives `args` in the recorded order.
 */
export function inRecordedOrder<T>(
  dialect: Dialect,
  recorded: string,
  asked: string,
  args: readonly T[],
): readonly T[] | undefined {
  if (sameStatement(dialect, recorded, asked)) return args
  const [a, b] = [fingerprintOf(dialect, recorded), fingerprintOf(dialect, asked)]
  const usesEachOnce = ({ arguments: indexes }: Fingerprint): boolean =>
    indexes.length === args.length && new Set(indexes).size === args.length && indexes.every((index) => index in args)
  if (a.ungrouped !== b.ungrouped || !usesEachOnce(a) || !usesEachOnce(b) || !agree(a, b)) return undefined
  const ordered = [...args]
  for (const [at, index] of a.arguments.entries()) ordered[index] = args[b.arguments[at] as number] as T
  return ordered
}

/** Whether every spelling of a statement gets this very error. Most others quote the text, or point into it. */
export function holdsForAnySpelling({ code = '' }: SqlError): boolean {
  return CONSTRAINT_CODES.test(code)
}

function agree(recorded: Fingerprint, asked: Fingerprint): boolean {
  // A column that only `asked` names might not exist.
  if (!asked.defaulted.every((column) => recorded.defaulted.includes(column))) return false
  return recorded.text === asked.text || (recorded.tree() !== undefined && recorded.tree() === asked.tree())
}
