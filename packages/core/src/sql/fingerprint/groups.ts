import { isBareAlias } from '../outputs.js'
import { keys } from '../token.js'
import { RANKS, Rank, rankInside } from './binding.js'
import type { Outline } from './outline.js'

/** Brackets that only group an expression, by the indexes of both ends. */
export interface Groups {
  /** What is inside binds more tightly than what is around it. */
  readonly redundant: readonly number[]
  /** It binds just as tightly, as in `(a - b) - c`, so only a parser can tell. */
  readonly doubtful: readonly number[]
}

const CLAUSES = keys('select where having on set')
const STARTS = keys('select where having on (')
const ENDS = keys(`
  ) , ; as from where group having order limit offset fetch for returning union intersect except join inner left right
  cross`)
const CHAINS: ReadonlySet<number> = new Set([Rank.or, Rank.and, Rank.sum, Rank.product])
const QUANTIFIERS = keys('any all some')
const BETWEEN_ENDS = keys('and between')

export function findGroups(outline: Outline): Groups {
  const redundant: number[] = []
  const doubtful: number[] = []
  const ofBetween = andsOfBetween(outline)
  /** For a group that may go, how tightly its content binds. Inner groups close first. */
  const opened = new Map<number, number>()
  for (let close = 0; close < outline.tokens.length; close++) {
    const open = outline.brackets.partner(close)
    if (outline.key(close) !== ')' || outline.key(open) !== '(' || !CLAUSES.has(outline.place(open).clause)) continue
    // `a = ANY (b)` is one operator.
    if (QUANTIFIERS.has(outline.key(open + 1))) continue
    const inside = rankInside(outline, open, opened)
    const around = Math.max(rankBefore(outline, open, ofBetween), rankAfter(outline, close, ofBetween))
    if (inside > around) redundant.push(open, close)
    else if (inside === around && CHAINS.has(inside)) doubtful.push(open, close)
    else continue
    opened.set(open, inside)
  }
  return { redundant, doubtful }
}

// Beside anything that is not known here, a bracket stays.
function rankBefore(outline: Outline, open: number, ofBetween: ReadonlySet<number>): number {
  const key = outline.keyword(open - 1)
  const earlier = outline.keyword(open - 2)
  if (key === ',') return outline.place(open).clause === 'select' ? Rank.edge : Rank.operand
  if (STARTS.has(key)) return key === 'on' && earlier === 'distinct' ? Rank.operand : Rank.edge
  // MySQL has a mode in which NOT binds tightly.
  if (key === 'not' && (outline.dialect === 'mysql' || earlier === 'is')) return Rank.operand
  const isSign = (key === '+' || key === '-') && !outline.endsValue(open - 2)
  return isSign || ofBetween.has(open - 1) ? Rank.operand : (RANKS.get(key) ?? Rank.operand)
}

function rankAfter(outline: Outline, close: number, ofBetween: ReadonlySet<number>): number {
  const { dialect, tokens } = outline
  const key = outline.key(close + 1)
  const isEnd = (index: number): boolean => index >= tokens.length || ENDS.has(outline.key(index))
  const isAlias = outline.place(close).clause === 'select' && isBareAlias(dialect, tokens[close], tokens[close + 1])
  if (isEnd(close + 1) || (isAlias && isEnd(close + 2))) return Rank.edge
  return key === 'not' || ofBetween.has(close + 1) ? Rank.operand : (RANKS.get(key) ?? Rank.operand)
}

function andsOfBetween(outline: Outline): Set<number> {
  const betweens = [...outline.tokens.keys()].filter((index) => outline.keyword(index) === 'between')
  return new Set(betweens.map((index) => outline.brackets.find(index + 1, BETWEEN_ENDS)))
}
