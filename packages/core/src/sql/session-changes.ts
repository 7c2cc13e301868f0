import type { Dialect } from '../model/statement.js'
import { Brackets } from './brackets.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { isName, keyAt, keys, lastPart, nameOf, type Token } from './token.js'

/** Something that a statement makes its connection remember, or forget. */
export interface SessionChange {
  /** What it is about. A later change with the same subject takes its place. One that forgets may end in `*`. */
  readonly subject: readonly (Token | string)[]
  /** What is remembered. Absent where the subject is forgotten. */
  readonly value?: readonly Token[]
  /** It holds only if the statement's answer is true, or else only if this argument is false. */
  readonly ifAnswered?: boolean
  readonly unless?: Token | undefined
}

const SEMICOLON = keys(';')
const NOT_OF_THE_SESSION = keys('local transaction constraints global persist persist_only password statement')
/** The pragmas that belong to a connection, and change what a statement does. */
const PRAGMAS = keys(`
  foreign_keys case_sensitive_like recursive_triggers query_only ignore_check_constraints reverse_unordered_selects
  legacy_alter_table trusted_schema full_column_names short_column_names read_uncommitted`)
/** Functions that report on what their connection did last. */
const LOOKING_BACK = keys('last_insert_id last_insert_rowid lastval currval row_count found_rows changes')

/** How a statement or script changes the state of its connection, beyond its transaction. */
export const sessionChanges: (dialect: Dialect, sql: string) => readonly SessionChange[] = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const brackets = new Brackets(tokens)
  const changes: SessionChange[] = []
  for (let start = 0; start < tokens.length; ) {
    const end = brackets.find(start, SEMICOLON)
    const words = tokens.slice(start, end)
    changes.push(...byVerb(dialect, words))
    if (keyAt(words, 0) === 'select' || keyAt(words, 0) === 'do') {
      for (let index = start; index < end; index++) changes.push(...byCall(tokens, brackets, index))
    }
    start = end + 1
  }
  return changes
})

/** Whether a statement's answer depends on the one before it on its connection. */
export const looksBack: (dialect: Dialect, sql: string) => readonly Token[] = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  return tokens.filter(({ key }, index) => LOOKING_BACK.has(key) && keyAt(tokens, index + 1) === '(')
})

function byVerb(dialect: Dialect, words: readonly Token[]): SessionChange[] {
  const [verb, second] = [keyAt(words, 0), keyAt(words, 1)]
  const named = (kind: string, at: number): SessionChange['subject'] => [
    kind,
    ...words.slice(at, lastPart(words, at) + 1),
  ]
  switch (verb) {
    case 'set':
      return NOT_OF_THE_SESSION.has(second) && !(dialect === 'mysql' && second === 'local') ? [] : [setting(words)]
    case 'reset':
      return [{ subject: second === 'all' ? ['set', '*'] : setting(words).subject }]
    case 'discard':
      return [{ subject: second === 'all' ? ['*'] : [second.startsWith('temp') ? 'table' : second, '*'] }]
    case 'use':
      return [{ subject: [verb], value: words }]
    case 'pragma':
      return PRAGMAS.has(second) && words.length > 2 ? [{ subject: named(verb, 1), value: words }] : []
    case 'lock':
    case 'unlock':
      return dialect === 'mysql' ? [{ subject: ['locked tables'], ...(verb === 'lock' && { value: words }) }] : []
    case 'attach':
      return [{ subject: named(verb, words.length - 1), value: [words[0], words.at(-1)] as Token[] }]
    case 'detach':
      return [{ subject: named('attach', words.length - 1) }]
    case 'prepare':
      return second === 'transaction' ? [] : [{ subject: named(verb, 1), value: words.slice(0, 2) }]
    case 'deallocate':
      return [
        { subject: keyAt(words, words.length - 1) === 'all' ? ['prepare', '*'] : named('prepare', words.length - 1) },
      ]
    case 'create':
    case 'drop':
      return temporaryTables(words)
    default:
      return []
  }
}

function setting(words: readonly Token[]): SessionChange {
  const at = keyAt(words, 1) === 'session' || keyAt(words, 1) === 'local' ? 2 : 1
  const assigned = words.filter(
    (_, index) => index > at && keyAt(words, index - 1) === ',' && keyAt(words, index + 1) === '=',
  )
  const subject = ['set', ...words.slice(at, lastPart(words, at) + 1), ...assigned]
  return keyAt(words, words.length - 1) === 'default' && assigned.length === 0 ? { subject } : { subject, value: words }
}

function temporaryTables(words: readonly Token[]): SessionChange[] {
  const kind = words.slice(0, 6).findIndex(({ key }) => key === 'table' || key === 'view')
  if (kind === -1) return []
  let at = kind + 1
  while (/^(?:if|not|exists)$/.test(keyAt(words, at))) at++
  const subjectOf = (name: Token): SessionChange['subject'] => ['table', name]
  if (keyAt(words, 0) === 'drop')
    return words
      .slice(at)
      .filter(isName)
      .map((name) => ({ subject: subjectOf(name) }))
  const lasting = keyAt(words, kind - 1).startsWith('temp') && keyAt(words, words.length - 1) !== 'drop'
  return lasting && words[at] ? [{ subject: subjectOf(words[at] as Token), value: words.slice(0, at + 1) }] : []
}

function byCall(tokens: readonly Token[], brackets: Brackets, index: number): SessionChange[] {
  const token = tokens[index] as Token
  if (token.type === 'variable' && (keyAt(tokens, index + 1) === ':=' || keyAt(tokens, index - 1) === 'into')) {
    return [{ subject: ['set', token], value: [token] }]
  }
  if (!isName(token) || keyAt(tokens, index + 1) !== '(') return []
  const name = token.key || nameOf(token)
  const value = tokens.slice(index, brackets.partner(index + 1) + 1)
  const args = (): Token[][] => brackets.itemsIn(index + 1).map(({ start, end }) => tokens.slice(start, end))
  if (name === 'set_config') return [{ subject: ['set', ...(args()[0] ?? [])], value, unless: args()[2]?.[0] }]
  if (name === 'pg_advisory_unlock_all' || name === 'release_all_locks') return [{ subject: ['lock', '*'] }]
  if (name === 'get_lock') return [{ subject: ['lock', ...(args()[0] ?? [])], value, ifAnswered: true }]
  if (/^(?:pg_advisory_unlock(?:_shared)?|release_lock)$/.test(name)) return [{ subject: ['lock', ...args().flat()] }]
  const [locks, tries] = /^pg_(try_)?advisory_lock(?:_shared)?$/.exec(name) ?? []
  return locks ? [{ subject: ['lock', ...args().flat()], value, ifAnswered: tries !== undefined }] : []
}
