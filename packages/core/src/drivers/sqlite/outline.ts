import { tokenize } from '../../sql/index.js'
import { memoise } from '../../sql/memo.js'
import { foldCase, keyAt, keys, nameOf, type Token } from '../../sql/token.js'
import { pragmaReturnsRows, pragmaWrites } from './pragmas.js'
import type { Control } from './transaction-state.js'

/** What SQLite would say of a statement once it had compiled it, read from the text alone. */
export interface Outline {
  readonly sql: string
  /** The text without what follows its last token, so that it can be a subquery. */
  readonly body: string
  readonly statements: number
  /** The first statement's keyword, after any WITH clause, in lower case. */
  readonly verb: string
  /** Whether the first word can begin a statement. If not, it cannot compile. */
  readonly known: boolean
  readonly reader: boolean
  /** Whether it is a query, whose rows can be left unread. */
  readonly query: boolean
  readonly readonly: boolean
  readonly changesRows: boolean
  readonly inserts: boolean
  /** One for each parameter, in SQLite's numbering: its name with the prefix, or null for a bare `?`. */
  readonly parameters: readonly (string | null)[]
  readonly controls: readonly Control[]
}

/** A statement's tokens, without those inside brackets. */
type Words = readonly Token[]

const AFTER_WITH = keys('select values insert replace update delete')
const OTHER_VERBS = keys(`
  alter analyze attach begin commit create detach drop end explain pragma reindex release rollback savepoint vacuum`)
const READONLY_VERBS = keys('select values commit end rollback savepoint release attach detach')
const TRIGGER = /^(?:explain (?:query plan )?)?create (?:temp |temporary )?trigger /
const MAX_PARAMETERS = 32_766

export const outlineOf = (sql: string): Outline => remembered('sqlite', sql)

const remembered = memoise((dialect, sql): Outline => {
  // To SQLite a byte order mark is white space, and a comment need not end.
  const tokens = tokenize(dialect, sql.replace(/^\ufeff/, ' ')).filter(
    ({ type, text }) => type !== 'broken' || !text.startsWith('/*'),
  )
  const statements = split(tokens)
  const [words = []] = statements
  const verb = verbOf(words)
  const query = verb === 'select' || verb === 'values'
  const changesRows = AFTER_WITH.has(verb) && !query
  const reports = verb === 'explain' || (verb === 'pragma' && pragmaReturnsRows(...pragmaOf(words)))
  return {
    sql,
    body: sql.slice(0, tokens.findLast(({ key }) => key !== ';')?.end),
    statements: statements.length,
    verb,
    known: AFTER_WITH.has(verb) || OTHER_VERBS.has(verb),
    reader: query || reports || (verb === 'alter' && checksRows(words)) || (changesRows && has(words, 'returning')),
    query,
    readonly: isReadonly(words),
    changesRows,
    inserts: statements.some((each) => verbOf(each) === 'insert' || verbOf(each) === 'replace'),
    parameters: parametersOf(tokens),
    controls: statements.flatMap(controlOf),
  }
})

function split(tokens: readonly Token[]): Words[] {
  const statements: Words[] = []
  let words: Token[] = []
  let depth = 0
  for (const token of tokens) {
    if (token.key === ';' && !insideTrigger(words)) {
      words = []
      depth = 0
      continue
    }
    if (words.length === 0) statements.push(words)
    if (token.key === ')' && depth > 0) depth--
    if (depth === 0) words.push(token)
    if (token.key === '(') depth++
  }
  return statements
}

function insideTrigger(words: Words): boolean {
  const start = words.slice(0, 7).map(({ key }) => key)
  return TRIGGER.test(start.join(' ')) && !(words.at(-1)?.key === 'end' && words.at(-2)?.key === ';')
}

function parametersOf(tokens: readonly Token[]): (string | null)[] {
  const names: (string | undefined)[] = []
  for (const { argument, text } of tokens) {
    if (argument === undefined || argument < 0) continue
    // SQLite refuses a larger number, and it must not size this array.
    const index = text[0] === '?' && text !== '?' ? Math.min(argument, MAX_PARAMETERS) : argument
    names[index] ??= text === '?' ? undefined : text
  }
  return Array.from(names, (name) => name ?? null)
}

function verbOf(words: Words): string {
  if (keyAt(words, 0) !== 'with') return keyAt(words, 0)
  return words.find(({ key }, index) => keyAt(words, index - 1) === ')' && AFTER_WITH.has(key))?.key ?? 'with'
}

// SQLite checks the rows against a new constraint with a query, which makes the statement a reader.
function checksRows(words: Words): boolean {
  const generatedOrSet = has(words, 'as') || has(words, 'set')
  return has(words, 'check') || (generatedOrSet && has(words, 'not') && has(words, 'null'))
}

function isReadonly(words: Words): boolean {
  const verb = verbOf(words)
  if (verb === 'explain') return isReadonly(words.slice(keyAt(words, 1) === 'query' ? 3 : 1))
  if (verb === 'begin') return !has(words, 'immediate') && !has(words, 'exclusive')
  return verb === 'pragma' ? !pragmaWrites(...pragmaOf(words)) : READONLY_VERBS.has(verb)
}

function pragmaOf(words: Words): [name: string, hasValue: boolean] {
  const at = keyAt(words, 2) === '.' ? 3 : 1
  return [foldedName(words[at]), words.length > at + 1]
}

function controlOf(words: Words): Control[] {
  const verb = keyAt(words, 0)
  if (verb === 'begin') return [{ type: 'begin' }]
  if (verb === 'savepoint' || verb === 'release') return [{ type: verb, name: foldedName(words.at(-1)) }]
  if (verb === 'rollback' && has(words, 'to')) return [{ type: 'rollbackTo', name: foldedName(words.at(-1)) }]
  return verb === 'commit' || verb === 'end' || verb === 'rollback' ? [{ type: 'end' }] : []
}

const has = (words: Words, word: string): boolean => words.some(({ key }) => key === word)

const foldedName = (token: Token | undefined): string => (token ? foldCase(nameOf(token)) : '')
