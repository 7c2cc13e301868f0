import type { Dialect } from '../model/statement.js'
import type { Brackets, Span } from './brackets.js'
import { CONTINUATIONS, RESERVED } from './keywords.js'
import { isName, keyAt, keys, lastPart, type Token } from './token.js'

/** An item after SELECT or RETURNING. The span is its expression. */
export interface Output extends Span {
  /** The index of its alias. */
  readonly alias: number | undefined
  readonly form: 'star' | 'column' | 'expression'
}

const LIST_ENDS = keys(`
  from into where group having order limit offset fetch for union intersect except on returning select ;`)
const MODIFIERS = keys('all distinct distinctrow')
const VALUE_WORDS = keys('null true false end current_timestamp current_date current_time')

/** Every list of outputs in a statement, by the index of its SELECT or RETURNING. */
export function outputLists(dialect: Dialect, tokens: readonly Token[], brackets: Brackets): Map<number, Output[]> {
  const lists = new Map<number, Output[]>()
  tokens.forEach(({ key }, index) => {
    if ((key !== 'select' && key !== 'returning') || keyAt(tokens, index - 1) === '.') return
    const items = brackets.items(listAfter(tokens, brackets, index))
    lists.set(
      index,
      items.map((item) => describe(dialect, tokens, item)),
    )
  })
  return lists
}

/** Whether `alias` is read as one where it follows `before` with no AS between them. */
export function isBareAlias(dialect: Dialect, before: Token | undefined, alias: Token | undefined): boolean {
  if (!isPlainName(dialect, alias) || CONTINUATIONS.has(alias?.key ?? '')) return false
  if (before?.type === 'symbol') return before.key === ')' || before.key === ']'
  return before?.type !== 'word' || isPlainName(dialect, before) || VALUE_WORDS.has(before.key)
}

function listAfter(tokens: readonly Token[], brackets: Brackets, keyword: number): Span {
  let start = keyword + 1
  while (MODIFIERS.has(keyAt(tokens, start)) || tokens[start]?.type === 'hint') start++
  if (keyAt(tokens, start) === 'on') start = brackets.partner(start + 1) + 1
  let end = brackets.find(start, LIST_ENDS)
  // IS DISTINCT FROM and WITHIN GROUP go on.
  while (end > start && /^(?:distinct from|within group)$/.test(`${keyAt(tokens, end - 1)} ${keyAt(tokens, end)}`)) {
    end = brackets.find(end + 1, LIST_ENDS)
  }
  return { start, end }
}

function describe(dialect: Dialect, tokens: readonly Token[], { start, end }: Span): Output {
  const last = end - 1
  if (keyAt(tokens, last) === '*') return { start, end, alias: undefined, form: 'star' }
  const hasAs = last - 1 > start && keyAt(tokens, last - 1) === 'as'
  const stop = hasAs ? last - 1 : last > start && isBareAlias(dialect, tokens[last - 1], tokens[last]) ? last : end
  const isColumn = isPlainName(dialect, tokens[start]) && lastPart(tokens, start) === stop - 1
  return { start, end: stop, alias: stop < end ? last : undefined, form: isColumn ? 'column' : 'expression' }
}

function isPlainName(dialect: Dialect, token: Token | undefined): boolean {
  return isName(token) && !RESERVED[dialect].has(token?.key ?? '')
}
