import type { Dialect } from '../model/statement.js'
import { type Lexeme, SCANNERS } from './scanners.js'
import { foldCase, type Token } from './token.js'

/** Splits SQL into tokens, without white space and plain comments. Takes any text, in linear time. */
export function tokenize(dialect: Dialect, sql: string): Token[] {
  const scan = SCANNERS[dialect]
  const argumentOf = numbering(dialect)
  const tokens: Token[] = []
  const add = (start: number, [type, end]: Lexeme): number => {
    if (type === 'comment') return end
    const text = sql.slice(start, end)
    const key = type === 'word' ? foldCase(text) : type === 'symbol' ? text : ''
    tokens.push({ type, text, key, start, end, argument: type === 'placeholder' ? argumentOf(text) : undefined })
    return end
  }
  for (let index = 0; index < sql.length; ) {
    index = isSpace(sql.charCodeAt(index)) ? index + 1 : add(index, scan(sql, index))
  }
  return tokens
}

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12
}

/** Gives each placeholder its argument: its own number, that of an earlier one of its name, or the next one free. */
function numbering(dialect: Dialect): (placeholder: string) => number {
  const named = new Map<string, number>()
  let count = 0
  return (placeholder) => {
    if (placeholder === '?' || placeholder === '??') return count++
    // To SQLite `$2` is a name like any other.
    const isNumbered = dialect === 'postgres' || placeholder.startsWith('?')
    const index = isNumbered ? Number(placeholder.slice(1)) - 1 : (named.get(placeholder) ?? count)
    if (!isNumbered) named.set(placeholder, index)
    count = Math.max(count, index + 1)
    return index
  }
}
