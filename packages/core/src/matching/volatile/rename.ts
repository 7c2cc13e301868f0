import type { Statement } from '../../model/statement.js'
import { isBytes, type Value } from '../../model/value.js'
import type { Target } from '../../sql/index.js'
import { keyOf } from '../argument-key.js'
import type { Placement } from './placement.js'

/** A recorded value, and the one that stands for it in this run. */
export interface Rename extends Placement {
  readonly from: Value
  readonly to: Value
  readonly isTime?: boolean | undefined
  /** Set for a time that came from the database, not from an argument. */
  readonly generated?: boolean | undefined
  /** Why it may differ: a `volatile` column, a generated id, or concurrent work. Absent for a time that has moved. */
  readonly cause?: 'listed' | 'id' | 'raced' | undefined
  readonly target?: Target | undefined
  /** The columns of its `row`. */
  readonly targets?: readonly (Target | undefined)[] | undefined
  /** How many rows it was written to. */
  readonly rows?: number | undefined
}

/** The statement whose answer renames are carried into. */
export type Asked = Pick<Statement, 'dialect' | 'sql'> & Partial<Pick<Statement, 'args'>>

/** Cells are text where arguments were numbers, so values are looked up by their text. */
export function textKey(value: Value): string {
  return keyOf('postgres', value)
}

export function isChange({ from, to }: Rename): boolean {
  return from !== to && textKey(from) !== textKey(to)
}

/** Whether a value is too long to turn up by chance, so that it can be renamed wherever it stands. */
export function isDistinctive(value: Value): boolean {
  return (typeof value === 'string' || isBytes(value)) && value.length >= 8
}

/** A new argument, in the form in which the database gave the old one back. */
export function asTypeOf(old: Value, value: Value): Value {
  if (typeof value === 'object') return value
  if (typeof old === 'string') return String(value)
  return typeof old === 'bigint' && Number.isInteger(value) ? BigInt(value) : value
}
