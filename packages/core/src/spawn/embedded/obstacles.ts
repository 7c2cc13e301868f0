import { Brackets } from '../../sql/brackets.js'
import { tokenize } from '../../sql/lexer.js'
import { findVerbs } from '../../sql/shape.js'
import { isName, keyAt, keys, nameOf } from '../../sql/token.js'
import { ADVISORY } from './client-state.js'

const FROM = keys('from ;')

/** What a statement asks for that PGlite can never do. */
export function impossibleIn(sql: string): string | undefined {
  if (!/listen|stdin/i.test(sql)) return undefined
  const tokens = tokenize('postgres', sql)
  const brackets = new Brackets(tokens)
  for (const index of findVerbs(tokens, brackets)) {
    const verb = keyAt(tokens, index)
    if (verb === 'listen') return 'LISTEN'
    if (verb === 'copy' && keyAt(tokens, brackets.find(index, FROM) + 1) === 'stdin') return 'COPY FROM stdin'
  }
  return undefined
}

/** Which of the other connections' claims a statement would run into. */
export function claimIn(sql: string, claims: readonly string[]): string | undefined {
  if (claims.length === 0) return undefined
  if (claims.includes(ADVISORY) && /pg_(?:try_)?advisory_(?:xact_)?(?:un)?lock/i.test(sql)) {
    return 'take an advisory lock while another connection holds one'
  }
  const names = tokenize('postgres', sql).flatMap((token) => (isName(token) ? token.key || nameOf(token) : []))
  const table = claims.find((claim) => names.includes(claim))
  return table && `use the name ${table} while another connection has a temporary table of that name`
}
