import { RESERVED } from '../keywords.js'
import { isName, keys, lastPart } from '../token.js'
import type { Outline } from './outline.js'

/** How tightly something binds, among the operators that all three dialects rank alike. */
export const Rank = { none: -1, edge: 0, or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, operand: 7 } as const

export const RANKS: ReadonlyMap<string, number> = new Map([
  ['or', Rank.or],
  ['and', Rank.and],
  ['not', Rank.not],
  ...['=', '<>', '!=', '<', '<=', '>', '>='].map((key) => [key, Rank.comparison] as const),
  ['+', Rank.sum],
  ['-', Rank.sum],
  ['*', Rank.product],
  ['/', Rank.product],
])

const PREFIXES = keys('not + -')
const VALUE_WORDS = keys('null true false current_date current_time current_timestamp')
const RESERVED_CALLS = keys('cast exists any all some')
/** These bind at least as tightly as a comparison, though the dialects disagree on how much more. */
const OTHER_OPERATORS = keys('like ilike in is between == <=> % & | << >> :: -> ->> #> #>> @> <@ ? ?| ?& ~ ~* || &&')
const NEGATED = keys('like ilike in between')

/**
 * How tightly the content of the bracket at `open` binds: as its loosest operator. `Rank.none` unless it is one whole
 * expression of a plain form. `opened` has the ranks of inner brackets that may go too.
 */
export function rankInside(outline: Outline, open: number, opened: ReadonlyMap<number, number>): number {
  const close = outline.brackets.partner(open)
  let rank: number = Rank.operand
  let awaitsAnd = false
  for (let index = open + 1; index < close; index++) {
    for (; PREFIXES.has(outline.key(index)); index++) rank = Math.min(rank, RANKS.get(outline.key(index)) as number)
    rank = Math.min(rank, opened.get(index) ?? Rank.operand)
    index = endOfOperand(outline, index)
    if (index === close) return awaitsAnd ? Rank.none : rank

    if (outline.key(index) === 'not' && NEGATED.has(outline.key(index + 1))) index++
    const operator = outline.key(index)
    if (operator === 'is' && outline.key(index + 1) === 'not') index++
    rank = Math.min(rank, awaitsAnd && operator === 'and' ? Rank.comparison : rankOfOperator(outline, operator))
    awaitsAnd = operator === 'between' || (awaitsAnd && operator !== 'and')
  }
  return Rank.none
}

function rankOfOperator({ dialect }: Outline, key: string): number {
  if (dialect === 'mysql' && (key === '||' || key === '&&')) return Rank.or
  if (OTHER_OPERATORS.has(key)) return Rank.comparison
  return key === 'not' ? Rank.none : (RANKS.get(key) ?? Rank.none)
}

/** The index after the value, column, call or bracket at `start`. Past the statement's end if there is none. */
function endOfOperand(outline: Outline, start: number): number {
  const { dialect, tokens, brackets } = outline
  const key = outline.key(start)
  const type = tokens[start]?.type
  if (key === '(' || key === 'case') return brackets.partner(start) + 1
  if (type === 'string' || type === 'number' || type === 'placeholder' || VALUE_WORDS.has(key)) return start + 1
  if (!isName(tokens[start])) return tokens.length
  const end = lastPart(tokens, start) + 1
  const isCall = outline.key(end) === '('
  if (RESERVED[dialect].has(key) && !(isCall && RESERVED_CALLS.has(key))) return tokens.length
  return isCall ? brackets.partner(end) + 1 : end
}
