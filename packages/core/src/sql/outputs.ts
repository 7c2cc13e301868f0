import type { Brackets, Span } from './brackets.js'
import { RESERVED } from './keywords.js'
import { isName, keyAt, keys, lastPart, type Token } from './token.js'

/** An item after SELECT or RETURNING. The span is its expression. */
export interface Output extends Span {
  /** The index of its alias. */
  readonly alias: number | undefined
  readonly form: 'star' | 'column' | 'expression'
}

const LIST_ENDS = keys(`
  from into where group having window order limit offset fetch for union intersect except on returning select ;`)
const MODIFIERS = keys('all distinct distinctrow')
const VALUE_WORDS = keys('null true false end current_timestamp current_date current_time')

/** The items of the list that follows the SELECT or RETURNING at `keyword`. */
export function outputsAfter(tokens: readonly Token[], brackets: Brackets, keyword: number): Output[] {
  let start = keyword + 1
  while (MODIFIERS.has(keyAt(tokens, start)) || tokens[start]?.type === 'hint') start++
  if (keyAt(tokens, start) === 'on') start = brackets.partner(start + 1) + 1
  let end = brackets.find(start, LIST_ENDS)
  // IS DISTINCT FROM and WITHIN GROUP go on.
  while (end > start && /^(?:distinct from|within group)$/.test(`${keyAt(tokens, end - 1)} ${keyAt(tokens, end)}`)) {
    end = brackets.find(end + 1, LIST_ENDS)
  }
  return brackets.items({ start, end }).map((item) => describe(tokens, item))
}

function describe(tokens: readonly Token[], { start, end }: Span): Output {
  const last = end - 1
  if (keyAt(tokens, last) === '*') return { start, end, alias: undefined, form: 'star' }
  const hasAs = last - 1 > start && keyAt(tokens, last - 1) === 'as'
  const isBare = last > start && isPlainName(tokens[last]) && endsValue(tokens[last - 1])
  const stop = hasAs ? last - 1 : isBare ? last : end
  const isColumn = isPlainName(tokens[start]) && lastPart(tokens, start) === stop - 1
  return { start, end: stop, alias: stop < end ? last : undefined, form: isColumn ? 'column' : 'expression' }
}

function isPlainName(token: Token | undefined): boolean {
  return isName(token) && !RESERVED.has(token?.key ?? '')
}

function endsValue(token: Token | undefined): boolean {
  if (token?.type === 'symbol') return token.key === ')' || token.key === ']'
  return token?.type === 'word' ? isPlainName(token) || VALUE_WORDS.has(token.key) : true
}
