import { RESERVED } from '../keywords.js'
import { isName, keys } from '../token.js'
import type { Outline } from './outline.js'

/** Brackets that only group an expression, by the indexes of both ends. */
export interface Groups {
  /** What is inside binds more tightly than what is around it. */
  readonly redundant: readonly number[]
  /** It binds just as tightly, as in `(a - b) - c`, so only a parser can tell. */
  readonly doubtful: readonly number[]
}

// The operators that all three dialects rank alike.
const [EDGE, OR, AND, NOT, COMPARISON, SUM, PRODUCT, OPERAND] = [0, 1, 2, 3, 4, 5, 6, 7]
const RANKS: ReadonlyMap<string, number> = new Map([
  ['or', OR],
  ['and', AND],
  ['not', NOT],
  ...['=', '<>', '!=', '<', '<=', '>', '>='].map((key) => [key, COMPARISON] as const),
  ['+', SUM],
  ['-', SUM],
  ['*', PRODUCT],
  ['/', PRODUCT],
])
const NO_EXPRESSION = -1

const CLAUSES = keys('select where having on set')
const STARTS = keys('select where having on , (')
const ENDS = keys(`
  ) , ; as from where group having order limit offset fetch for returning union intersect except join inner left right
  cross`)
const NOT_IN_EXPRESSIONS = keys(', select with values table default as :=')
const VALUE_WORDS = keys('null true false')

export function findGroups(outline: Outline): Groups {
  const redundant: number[] = []
  const doubtful: number[] = []
  const ofBetween = andsOfBetween(outline)
  /** For a group that may go, how tightly its content binds. Inner groups close first. */
  const opened = new Map<number, number>()
  for (let close = 0; close < outline.tokens.length; close++) {
    const open = outline.brackets.partner(close)
    if (outline.key(close) !== ')' || open >= close - 1 || !CLAUSES.has(outline.place(open).clause)) continue
    const inside = rankInside(outline, open, close, opened)
    const around = Math.max(rankBefore(outline, open, ofBetween), rankAfter(outline, close, ofBetween))
    const mayRegroup =
      inside === around && around !== COMPARISON && around !== NOT && around !== OPERAND && around !== EDGE
    if (inside <= around && !mayRegroup) continue
    ;(mayRegroup ? doubtful : redundant).push(open, close)
    opened.set(open, inside)
  }
  return { redundant, doubtful }
}

function rankInside(outline: Outline, open: number, close: number, opened: ReadonlyMap<number, number>): number {
  if (outline.key(close - 1) === '*') return NO_EXPRESSION
  let rank = OPERAND
  for (let index = open + 1; index < close; index = Math.max(index, outline.brackets.partner(index)) + 1) {
    // A subquery in two pairs of brackets is not always one in a single pair.
    if (NOT_IN_EXPRESSIONS.has(outline.keyword(index))) return NO_EXPRESSION
    rank = Math.min(rank, opened.get(index) ?? rankOf(outline, index))
  }
  return rank
}

function rankOf(outline: Outline, index: number): number {
  const { dialect, tokens } = outline
  const key = outline.keyword(index)
  if (key === 'not' && !RANKS.has(outline.key(index - 1)) && outline.key(index - 1) !== '(') return COMPARISON
  if (RANKS.has(key)) return RANKS.get(key) as number
  if (dialect === 'mysql' && (key === '||' || key === '&&' || key === 'xor')) return OR
  if (key === '(' || key === '.' || VALUE_WORDS.has(key)) return OPERAND
  // Any other operator, in symbols or in words, binds at least as tightly as a comparison.
  const isOperator = tokens[index]?.type === 'symbol' || RESERVED[dialect].has(key)
  return isOperator || (tokens[index - 1]?.type !== 'symbol' && !RANKS.has(outline.key(index - 1)))
    ? COMPARISON
    : OPERAND
}

function rankBefore(outline: Outline, open: number, ofBetween: ReadonlySet<number>): number {
  const key = outline.keyword(open - 1)
  const earlier = outline.keyword(open - 2)
  if (key === ',' && outline.place(open).clause === 'set') return OPERAND
  if (STARTS.has(key)) return key === 'on' && earlier === 'distinct' ? OPERAND : EDGE
  // MySQL has a mode in which NOT binds tightly.
  if (key === 'not' && (outline.dialect === 'mysql' || earlier === 'is')) return OPERAND
  const isSign = (key === '+' || key === '-') && earlier !== ')' && rankOf(outline, open - 2) !== OPERAND
  return isSign || ofBetween.has(open - 1) ? OPERAND : (RANKS.get(key) ?? OPERAND)
}

function rankAfter(outline: Outline, close: number, ofBetween: ReadonlySet<number>): number {
  const { tokens } = outline
  const key = outline.key(close + 1)
  const isEnd = (index: number): boolean => index >= tokens.length || ENDS.has(outline.key(index))
  const isAlias =
    outline.place(close).clause === 'select' && isName(tokens[close + 1]) && !RESERVED[outline.dialect].has(key)
  if (isEnd(close + 1) || (isAlias && isEnd(close + 2))) return EDGE
  return key === 'not' || ofBetween.has(close + 1) ? OPERAND : (RANKS.get(key) ?? OPERAND)
}

function andsOfBetween(outline: Outline): Set<number> {
  const stops = keys('and between')
  const betweens = [...outline.tokens.keys()].filter((index) => outline.keyword(index) === 'between')
  return new Set(betweens.map((index) => outline.brackets.find(index + 1, stops)))
}
