import type { SqlError } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import { type Fingerprint, fingerprintOf } from './fingerprint.js'
import { inDialect, plainly } from './portable.js'

export interface SameStatementOptions {
  /** Whether `recorded` was typed for no dialect in particular, so that any style of placeholder or quote will do. */
  readonly portable?: boolean
}

// Not MySQL's ER_BAD_NULL_ERROR, which names whichever column the statement lists first.
const CONSTRAINT_CODES =
  /^(?:23\w{3}$|SQLITE_CONSTRAINT|ER_(?:DUP_ENTRY|NO_REFERENCED_ROW|ROW_IS_REFERENCED|CHECK_CONSTRAINT))/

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
    return agree(a, b) && takeArgumentsAlike(a, b)
  }
  if (same(recorded, asked)) return true
  return options?.portable === true && same(inDialect(dialect, recorded).sql, plainly(dialect, asked).sql)
}

/**
 * Where `asked` is `recorded` with its `count` arguments in some order, as when two builders list an INSERT's columns
 * differently, gives the index in `asked` of each argument of `recorded`.
 */
export function argumentOrder(dialect: Dialect, recorded: string, asked: string, count: number): number[] | undefined {
  const [a, b] = [fingerprintOf(dialect, recorded), fingerprintOf(dialect, asked)]
  if (!agree(a, b)) return undefined
  const order = Array.from({ length: count }, (_, index) => index)
  if (takeArgumentsAlike(a, b)) return order
  if (!usesEachOnce(a, count) || !usesEachOnce(b, count)) return undefined
  for (const [at, index] of a.arguments.entries()) order[index] = b.arguments[at] as number
  return order
}

/** Whether every spelling of a statement gets this very error. Most others quote the text, or point into it. */
export function holdsForAnySpelling({ code = '', details = {} }: SqlError): boolean {
  // A Postgres domain checks each value as it is read, and says where that was.
  return CONSTRAINT_CODES.test(code) && !details.position && !details.where && !details.dataType
}

function agree(recorded: Fingerprint, asked: Fingerprint): boolean {
  if (recorded.ungrouped !== asked.ungrouped) return false
  // A column that only `asked` names might not exist.
  if (!asked.defaulted.every((column) => recorded.defaulted.includes(column))) return false
  return recorded.text === asked.text || (recorded.tree() !== undefined && recorded.tree() === asked.tree())
}

function takeArgumentsAlike(a: Fingerprint, b: Fingerprint): boolean {
  return a.arguments.every((index, at) => index === b.arguments[at])
}

function usesEachOnce({ arguments: indexes }: Fingerprint, count: number): boolean {
  const isGiven = (index: number): boolean => index >= 0 && index < count
  return indexes.length === count && new Set(indexes).size === count && indexes.every(isGiven)
}
