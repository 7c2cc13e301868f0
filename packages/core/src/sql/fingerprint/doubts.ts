import type { Dialect } from '../../model/statement.js'
import { keys, type Token } from '../token.js'

/** These give back the text of the statement itself. */
const MIRRORS = keys('current_query pg_stat_activity processlist')

/** Whether a server might split the text differently from the lexer, so that only the very same text is safe. */
export function isDoubtful(dialect: Dialect, sql: string, tokens: readonly Token[]): boolean {
  if (sql.includes('\0') || (dialect === 'mysql' && hasMarkInComment(sql, tokens))) return true
  return tokens.some((token, index) => {
    const before = tokens[index - 1]
    if (token.type === 'broken' || MIRRORS.has(token.key)) return true
    // An executable comment can hold a string, and the string its end.
    if (token.type === 'hint') return dialect === 'mysql' && /['"`#]|--/.test(token.text)
    if (token.type === 'string' && dialect !== 'sqlite' && dependsOnBackslashes(dialect, token.text)) return true
    return before !== undefined && dependsOnSpace(dialect, before, token, tokens[index - 2])
  })
}

/** NO_BACKSLASH_ESCAPES, ANSI_QUOTES and standard_conforming_strings decide whether `\'` ends a string. */
function dependsOnBackslashes(dialect: Dialect, text: string): boolean {
  if (dialect === 'postgres' && /^[$eE]/.test(text)) return false
  for (let index = text.indexOf('\\'); index >= 0; index = text.indexOf('\\', index + 2)) {
    if (text[index + 1] === text.at(-1)) return true
  }
  return false
}

function dependsOnSpace(dialect: Dialect, before: Token, token: Token, earlier: Token | undefined): boolean {
  const touches = before.end === token.start
  // `$1a`, `t.1a`, `1.2.3`
  if (touches && before.type !== 'symbol' && (token.type === 'word' || token.type === 'number')) {
    return before.type === 'placeholder' || before.type === 'number' || token.type === 'number'
  }
  if (dialect === 'postgres') {
    // Two strings are one where a line ends between them, and U&"a" is a name.
    const isUnicodeName = token.type === 'quoted' && before.key === '&' && earlier?.key === 'u'
    return isUnicodeName || (before.type === 'string' && token.type === 'string')
  }
  if (dialect === 'sqlite') return touches && before.type === 'placeholder' && (token.key === '(' || token.key === ':')
  return before.text.endsWith('@') || before.key === ':' || (!touches && (before.key === '.' || token.key === '.'))
}

/** mysql2 puts an argument in place of a question mark, even in a comment. */
function hasMarkInComment(sql: string, tokens: readonly Token[]): boolean {
  const gapBefore = (index: number): string => sql.slice(tokens[index - 1]?.end ?? 0, tokens[index]?.start)
  return gapBefore(tokens.length).includes('?') || tokens.some((_, index) => gapBefore(index).includes('?'))
}
