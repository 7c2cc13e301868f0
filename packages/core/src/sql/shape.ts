import type { Dialect } from '../model/statement.js'
import { Brackets } from './brackets.js'
import { isUnknownCall, readsClock } from './functions.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { keyAt, keys, nameOf, type Token } from './token.js'

/** A read is a plain query that cannot change or lock anything. In doubt, a statement is a write. */
export type Kind = 'read' | 'write' | 'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'rollbackTo'

/** What a statement does, as far as its text shows. */
export interface Shape {
  readonly kind: Kind
  /** The first keyword, in lower case. After WITH, that of the main statement. */
  readonly verb: string
  /** Whether it is SET TRANSACTION: a write that counts as transaction control. */
  readonly isolation: boolean
  readonly returnsRows: boolean
  readonly usesClock: boolean
  /** Whether it is a read of nothing but its own literals and arguments, such as `select 1`. */
  readonly constant: boolean
  /** The savepoint's name without quotes, and where it stands in the SQL, with them. */
  readonly savepoint?: { readonly name: string; readonly start: number; readonly end: number }
}

const QUERIES = keys('select values table')
const MAIN_VERBS = keys('select values table insert update delete merge replace')
const REPORTS = keys('show describe desc explain pragma fetch call check checksum optimize repair help')
const RETURNING = keys('returning')
const INTO = keys('into')
const SEMICOLON = keys(';')
/** Words that make a query change or lock something. */
const EFFECTS = keys('insert update delete into :=')
const CTE_BODY = /^as (?:not )?(?:materialized )?\( (?:\(|(?:select|values|table|with)\b)/
const CONSTANT_WORDS = keys('select as true false null where and or not limit dual')
const PLAIN_TYPES = keys('int integer int4 int8 bigint text boolean')
const SCHEMA_PRAGMAS = keys('table_info table_xinfo table_list index_list index_info index_xinfo foreign_key_list')

/** Tells what a statement does. It parses nothing, and remembers each text. */
export const shapeOf: (dialect: Dialect, sql: string) => Shape = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const brackets = new Brackets(tokens)
  const verbs = findVerbs(tokens, brackets)
  const verb = keyAt(tokens, verbs[0] ?? 0)
  const words = verbs.length === 1 && !QUERIES.has(verb) ? tokens.filter(({ key }) => key !== ';') : []
  const control = transactionKind(dialect, words)
  const named = control === 'savepoint' || control === 'release' || control === 'rollbackTo' ? words.at(-1) : undefined
  return {
    kind: control ?? (verbs.length === 1 && isRead(tokens, brackets, verbs[0] as number) ? 'read' : 'write'),
    verb,
    isolation: verb === 'set' && keyAt(words, /^(?:session|local)$/.test(keyAt(words, 1)) ? 2 : 1) === 'transaction',
    returnsRows: verbs.some((index) => returnsRows(tokens, brackets, index)),
    usesClock: tokens.some((_, index) => readsClock(tokens, index)),
    constant: verbs.length === 1 && verb === 'select' && tokens.every((_, index) => isConstantPart(tokens, index)),
    ...(named && { savepoint: { name: nameOf(named), start: named.start, end: named.end } }),
  }
})

/** The index of each statement's verb. */
export function findVerbs(tokens: readonly Token[], brackets: Brackets): number[] {
  const verbs: number[] = []
  for (let start = 0; start < tokens.length; ) {
    const end = brackets.find(start, SEMICOLON)
    let index = start
    while (keyAt(tokens, index) === '(' || tokens[index]?.type === 'hint') index++
    if (keyAt(tokens, index) === 'with') index = verbAfterWith(tokens, brackets, index, end)
    if (end > start) verbs.push(index)
    start = end + 1
  }
  return verbs
}

function verbAfterWith(tokens: readonly Token[], brackets: Brackets, start: number, end: number): number {
  for (let index = start; index < end; index = Math.max(index, brackets.partner(index)) + 1) {
    const key = keyAt(tokens, index)
    const before = keyAt(tokens, index - 1)
    if (MAIN_VERBS.has(key) && before !== 'with' && before !== 'recursive' && before !== ',') return index
    if (key === '(' && before === ')' && QUERIES.has(keyAt(tokens, index + 1))) return index + 1
  }
  return start
}

function transactionKind(dialect: Dialect, words: readonly Token[]): Kind | undefined {
  if (words.length > 16) return undefined
  const text = words.map(({ type, key }) => key || (type === 'quoted' || type === 'string' ? 'name' : '?')).join(' ')
  if (/^(?:begin|start transaction)(?: |$)(?!not atomic)/.test(text)) return 'begin'
  if (/^savepoint [^ ?]+$/.test(text)) return 'savepoint'
  if (/^release (?:savepoint )?[^ ?]+$/.test(text)) return 'release'
  if (/^rollback (?:work |transaction )?to (?:savepoint )?[^ ?]+$/.test(text)) return 'rollbackTo'
  // AND CHAIN leaves a transaction open, so it is no end.
  const verb = /^(commit|end|rollback|abort)(?: work| transaction)?(?: and no chain)?(?: no release)?$/.exec(text)?.[1]
  if (verb === 'commit' || (verb === 'end' && dialect !== 'mysql')) return 'commit'
  if (verb === 'rollback' || (verb === 'abort' && dialect === 'postgres')) return 'rollback'
  return undefined
}

function isRead(tokens: readonly Token[], brackets: Brackets, verbIndex: number): boolean {
  const verb = keyAt(tokens, verbIndex)
  const subject = keyAt(tokens, verbIndex + 1)
  if (verb === 'pragma') return SCHEMA_PRAGMAS.has(subject)
  // These two report on the statement before them.
  if (verb === 'show') return subject !== 'warnings' && subject !== 'errors' && subject !== 'count'
  if (!QUERIES.has(verb) && verb !== 'describe') return false
  return !tokens.some((_, index) => hasEffect(tokens, brackets, index))
}

function isConstantPart(tokens: readonly Token[], index: number): boolean {
  const { type, key } = tokens[index] as Token
  const before = keyAt(tokens, index - 1)
  if (type !== 'word' && type !== 'quoted') return type !== 'variable' && type !== 'hint' && type !== 'broken'
  if (before === '::') return PLAIN_TYPES.has(key)
  if (key === 'from') return keyAt(tokens, index + 1) === 'dual'
  return CONSTANT_WORDS.has(key) || before === 'as'
}

function hasEffect(tokens: readonly Token[], brackets: Brackets, index: number): boolean {
  const { type, text, key } = tokens[index] as Token
  if (type === 'broken' || type === 'variable' || (type === 'hint' && text[2] !== '+')) return !text.startsWith('@@')
  const before = keyAt(tokens, index - 1)
  if (before !== '.') {
    if (EFFECTS.has(key) || key === 'sql_calc_found_rows') return true
    if (key === 'share' && (before === 'for' || before === 'key' || before === 'in')) return true
    if (key === 'value' && before === 'next') return true
  } else if (key === 'nextval') return true
  if (!isUnknownCall(tokens, index)) return false
  // `name (a, b) AS (` starts a CTE, and `) name (a, b)` is an alias.
  const after = brackets.partner(index + 1) + 1
  const following = tokens.slice(after, after + 5).map((token) => token.key)
  const startsCte = CTE_BODY.test(following.join(' '))
  const isAlias = before === ')' && keyAt(tokens, brackets.partner(index - 1) + 1) === 'values'
  return !startsCte && !isAlias
}

function returnsRows(tokens: readonly Token[], brackets: Brackets, verbIndex: number): boolean {
  const verb = keyAt(tokens, verbIndex)
  const has = (words: ReadonlySet<string>): boolean =>
    words.has(keyAt(tokens, brackets.find(verbIndex, new Set([...words, ';']))))
  if (verb === 'pragma') return !has(keys('='))
  return QUERIES.has(verb) ? !has(INTO) : REPORTS.has(verb) || has(RETURNING)
}
