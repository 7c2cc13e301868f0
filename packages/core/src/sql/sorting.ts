import type { Dialect } from '../model/statement.js'
import { Brackets } from './brackets.js'
import { tablesByName } from './column-uses.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { isName, keyAt, keys, lastPart, nameOf, type Token } from './token.js'

export interface SortKey {
  /** In lower case. Absent for an expression. */
  readonly column?: string | undefined
  readonly table?: string | undefined
  /** The index of the output, where the key is its number. */
  readonly output?: number | undefined
  readonly descending: boolean
}

/** A statement's own ORDER BY, and the numbers or placeholders that cut its rows. */
export interface Sorting {
  readonly keys: readonly SortKey[]
  readonly limit?: Token | undefined
  readonly offset?: Token | undefined
}

const ORDER = keys('order')
const ENDS = keys('limit offset fetch for lock ;')
const AFTER_KEY = keys('asc desc nulls')

export const sortingOf: (dialect: Dialect, sql: string) => Sorting = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const brackets = new Brackets(tokens)
  const order = brackets.find(0, ORDER)
  if (keyAt(tokens, order + 1) !== 'by') return { keys: [] }
  const end = brackets.find(order + 2, ENDS)
  const tables = tablesByName(tokens)
  const nameAt = (index: number): string => nameOf(tokens[index] as Token).toLowerCase()
  const sortKeys = brackets.items({ start: order + 2, end }).map(({ start, end }): SortKey => {
    const last = lastPart(tokens, start)
    const descending = tokens.slice(last + 1, end).some(({ key }) => key === 'desc')
    const token = tokens[start]
    if (last + 1 < end && !AFTER_KEY.has(keyAt(tokens, last + 1))) return { descending }
    if (token?.type === 'number') return { output: Number(token.text) - 1, descending }
    if (!isName(token)) return { descending }
    return { column: nameAt(last), table: last > start ? tables.get(nameAt(last - 2)) : undefined, descending }
  })
  const after = (word: string): number => brackets.find(end, keys(word)) + 1
  const limit = after('limit')
  if (keyAt(tokens, limit + 1) === ',') return { keys: sortKeys, offset: tokens[limit], limit: tokens[limit + 2] }
  return { keys: sortKeys, limit: tokens[limit] ?? tokens[after('fetch') + 1], offset: tokens[after('offset')] }
})
