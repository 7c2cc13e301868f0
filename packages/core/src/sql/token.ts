export type TokenType =
  /** A keyword or a bare name. */
  | 'word'
  /** A name in quotes. */
  | 'quoted'
  | 'string'
  | 'number'
  | 'placeholder'
  /** An operator or punctuation. */
  | 'symbol'
  /** A MySQL `@variable`. */
  | 'variable'
  /** A comment that can change what happens: an optimiser hint, or one that MySQL executes. */
  | 'hint'
  /** A string, name or comment that never ends. */
  | 'broken'

export interface Token {
  readonly type: TokenType
  /** The token as it was written. */
  readonly text: string
  /** A word in lower case, or a symbol. Empty for other tokens, so that none is ever taken for a keyword. */
  readonly key: string
  readonly start: number
  readonly end: number
  /** For a placeholder, the index of its argument. */
  readonly argument: number | undefined
}

/** A set of keys, from a list with white space between them. */
export function keys(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/))
}

/** The key of the token at an index, which may be out of range. */
export function keyAt(tokens: readonly Token[], index: number): string {
  return tokens[index]?.key ?? ''
}

export function isName(token: Token | undefined): boolean {
  return token?.type === 'word' || token?.type === 'quoted'
}

/** A name without its quotes, in the case in which it was written. */
export function nameOf({ type, text }: Token): string {
  if (type === 'word') return text
  const quote = text.slice(-1)
  return text.slice(1, -1).replaceAll(quote + quote, quote)
}

/** Lower case as the databases apply it to names: to ASCII letters only. */
export function foldCase(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase()
}

/** The index of the last part of the dotted name that starts at `start`. */
export function lastPart(tokens: readonly Token[], start: number): number {
  let index = start
  while (keyAt(tokens, index + 1) === '.' && isName(tokens[index + 2])) index += 2
  return index
}
