import { keyAt, type Token } from './token.js'

/** The tokens from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** Past this depth, work that looks at each level's whole content is left out, and the careful answer given. */
export const DEEP: number = 64

/** The nesting of a statement: `( )`, `[ ]` and `CASE END`. It lets a scan step over all that is nested. */
export class Brackets {
  /** How many levels the deepest token is nested. */
  readonly depth: number
  readonly #tokens: readonly Token[]
  readonly #partners: Int32Array

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens
    this.#partners = Int32Array.from(tokens, (_, index) => index)
    const open: number[] = []
    let depth = 0
    const innermost = (): string => keyAt(tokens, open.at(-1) ?? -1)
    tokens.forEach(({ key }, index) => {
      if (key === ')' || key === ']') while (innermost() === 'case') open.pop()
      if (keyAt(tokens, index - 1) === '.' && key !== ')' && key !== ']') return
      if (key === '(' || key === '[' || key === 'case') depth = Math.max(depth, open.push(index))
      else if (key === ')' || key === ']' || (key === 'end' && innermost() === 'case')) {
        const opener = open.pop() ?? index
        this.#partners[opener] = index
        this.#partners[index] = opener
      }
    })
    // What never closes runs to the end.
    for (const opener of open) this.#partners[opener] = tokens.length
    this.depth = depth
  }

  /** The other end of the bracket at `index`, or `index` itself for any other token. */
  partner(index: number): number {
    return this.#partners[index] ?? index
  }

  /** The index of the first of `stops` from `start` on, at that level of nesting, or else where the level ends. */
  find(start: number, stops: ReadonlySet<string>, limit: number = this.#tokens.length): number {
    const tokens = this.#tokens
    let index = start
    while (index < limit && this.partner(index) >= index) {
      if (stops.has(keyAt(tokens, index)) && keyAt(tokens, index - 1) !== '.') break
      index = this.partner(index) + 1
    }
    return Math.min(index, limit)
  }

  /** The items of a list with commas. */
  items({ start, end }: Span): Span[] {
    const items: Span[] = []
    let first = start
    for (let index = start; index < end; index = Math.max(index, this.partner(index)) + 1) {
      if (keyAt(this.#tokens, index) !== ',') continue
      items.push({ start: first, end: index })
      first = index + 1
    }
    return first < end ? [...items, { start: first, end }] : items
  }

  /** The items between the bracket at `open` and its partner. */
  itemsIn(open: number): Span[] {
    return this.items({ start: open + 1, end: this.partner(open) })
  }
}
