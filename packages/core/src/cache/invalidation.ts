import { types } from 'node:util'
import { ConfigError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import type { Recording } from '../model/recording.js'
import { DIALECTS } from '../model/statement.js'
import { mentionsTable, sameStatement } from '../sql/index.js'

type Test = (recording: Recording) => boolean

/** Recordings of a statement, however it is spelt and whatever its arguments. */
export function byQuery(query: string): Test {
  checkText('query', query)
  return ({ dialect, sql }) =>
    sql === query ||
    (dialect ? [dialect] : DIALECTS).some((each) => sameStatement(each, query, sql, { portable: true }))
}

export function byTable(table: string): Test {
  checkText('table', table)
  return ({ dialect, sql }) => mentionsTable(dialect, sql, table)
}

/** A glob covers the whole statement, and ignores case, the quotes around names, and how much white space there is. */
export function byPattern(pattern: string | RegExp): Test {
  if (types.isRegExp(pattern)) return ({ sql }) => sql.search(pattern) !== -1
  checkText('pattern', pattern)
  const glob = plain(pattern)
  return ({ sql }) => matchesGlob(glob, plain(sql))
}

function plain(sql: string): string {
  return sql.trim().replace(/["`]/g, '').replace(/\s+/g, ' ').toLowerCase()
}

/** `*` is any text, and `?` one character. Unlike a RegExp made from the glob, this never backtracks far. */
function matchesGlob(glob: string, text: string): boolean {
  let [at, position, star, resume] = [0, 0, -1, 0]
  while (position < text.length) {
    if (glob[at] === '*') [star, resume] = [at++, position]
    else if (glob[at] === '?' || glob[at] === text[position]) [at, position] = [at + 1, position + 1]
    else if (star === -1) return false
    else [at, position] = [star + 1, ++resume]
  }
  return /^\**$/.test(glob.slice(at))
}

function checkText(what: string, value: unknown): void {
  if (typeof value === 'string' && value.trim() !== '') return
  throw new ConfigError(`The ${what} to invalidate must be a string that is not empty, not ${formatValue(value)}.`)
}
