import type { Dialect } from '../model/statement.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { findSlots, type Slot, type Target } from './slots.js'
import { keyAt, type Token } from './token.js'

/** A placeholder or literal, and the column that it is for. */
export interface TargetedValue {
  readonly token: Token
  readonly target: Target
  /** False where it is only part of an expression, as in `stock = stock - ?`. */
  readonly whole: boolean
}

/** No database takes more arguments than this, though a statement can claim to. */
const MOST_ARGUMENTS = 1_000_000

/** The column that each argument is for, by the argument's index. */
export const argumentTargets: (dialect: Dialect, sql: string) => readonly (Target | undefined)[] = memoise(
  (dialect, sql) => {
    const targets: (Target | undefined)[] = []
    for (const { token, target, whole } of targetedValues(tokenize(dialect, sql))) {
      const index = token.argument ?? -1
      if (!whole || index < 0 || index >= MOST_ARGUMENTS) continue
      // An argument that is used twice is known by where it is written.
      if ((targets[index]?.use ?? 'compared') === 'compared' && (!targets[index] || target.use !== 'compared')) {
        targets[index] = target
      }
    }
    return targets
  },
)

/** Every placeholder and literal that is written to a column or compared with one. */
export function targetedValues(
  tokens: readonly Token[],
  slots: ReadonlyMap<number, Slot> = findSlots(tokens).slots,
): TargetedValue[] {
  const values: TargetedValue[] = []
  const open: (Slot & { readonly value: number })[] = []
  tokens.forEach((token, index) => {
    while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= index) open.pop()
    const started = slots.get(index)
    if (started) open.push({ ...started, value: soleValue(tokens, started) })
    const slot = open.at(-1)
    if (slot && (token.type === 'placeholder' || token.type === 'string' || token.type === 'number')) {
      values.push({ token, target: slot.target, whole: slot.value === index })
    }
  })
  return values
}

/** The index of the value that fills a slot, with nothing around it but brackets, casts and an alias; else -1. */
function soleValue(tokens: readonly Token[], { start, end }: Slot): number {
  let value = start
  while (keyAt(tokens, value) === '(' || keyAt(tokens, value) === 'cast') value++
  if (tokens[value]?.type === 'word') return -1
  let inType = false
  for (let index = value + 1; index < end; index++) {
    const { type, key } = tokens[index] as Token
    if (key === '::' || key === 'as' || key === 'collate' || key === 'escape') inType = true
    else if (key !== ')' && !(inType && (type !== 'symbol' || '(,.[]'.includes(key)))) return -1
  }
  return value
}
