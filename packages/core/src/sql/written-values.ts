import type { Dialect } from '../model/statement.js'
import type { Value } from '../model/value.js'
import { tokenize } from './lexer.js'
import { readString } from './literals.js'
import { memoise } from './memo.js'
import { findSlots, type Target } from './slots.js'
import { targetedValues } from './targets.js'
import { keyAt } from './token.js'

/** What a statement writes to a column: an argument, a literal, or else something that it computes. */
export interface WrittenValue {
  readonly target: Target
  readonly argument?: number | undefined
  readonly literal?: Value | undefined
}

/** Values that an INSERT gives with no column names are for the column ''. */
export const writtenValues: (dialect: Dialect, sql: string) => readonly WrittenValue[] = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const { slots, unplaced } = findSlots(tokens)
  const wholes = new Map(
    targetedValues(tokens, slots).flatMap(({ token, target, whole }) => (whole ? [[token, target]] : [])),
  )
  const unnamed = unplaced.find(({ column }) => column === undefined)
  const values = tokens.flatMap((token): WrittenValue[] => {
    const target = wholes.get(token) ?? (unnamed && { ...unnamed, column: '', use: 'inserted' as const })
    if (!target || target.use === 'compared') return []
    if (token.type === 'placeholder') return [{ target, argument: token.argument }]
    if (token.type === 'string') return [{ target, literal: readString(dialect, token.text).value }]
    return token.type === 'number' ? [{ target, literal: token.text }] : []
  })
  for (const { target, start, end } of slots.values()) {
    if (target.use === 'compared' || keyAt(tokens, start) === 'default' || keyAt(tokens, start) === 'null') continue
    if (!tokens.slice(start, end).some((token) => wholes.has(token))) values.push({ target })
  }
  return values
})
