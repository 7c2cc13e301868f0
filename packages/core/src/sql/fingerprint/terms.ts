import { CONTINUATIONS, KEYWORD_CALLS, RESERVED, SYNTAX_WORDS } from '../keywords.js'
import { isBareAlias } from '../outputs.js'
import { keys, nameOf, type Token } from '../token.js'
import type { Outline } from './outline.js'

/** Starts the term for a name, which no other term starts with. */
export const NAME = '"'

const BEFORE_NAMES = keys(`
  select distinct from join into update set where having on by and or not as when then else case returning like between
  with recursive savepoint`)
/** MySQL takes these for its own functions only where the bracket follows at once. */
const SPACE_SENSITIVE = keys(`
  adddate bit_and bit_or bit_xor cast count curdate curtime date_add date_sub extract group_concat json_arrayagg
  json_objectagg max median mid min now position session_user std stddev stddev_pop stddev_samp subdate substr substring
  sum sysdate system_user trim variance var_pop var_samp`)
const BEFORE_SQLITE_NAMES = keys(`
  select distinct from join into update set where having on by and or not as returning with savepoint . , (`)
const SYNONYMS: Readonly<Record<string, string>> = { '!=': '<>' }

/** A term for each token: the same for all spellings of it that mean the same. */
export function termsOf(outline: Outline): string[] {
  const tables = new Set(outline.references.map(({ index }) => index))
  return outline.tokens.map((token, index) => {
    if (token.type === 'placeholder')
      return /^(?:\?\d*)$/.test(token.text) || outline.dialect === 'postgres' ? '?' : token.text
    if (token.type === 'quoted') return mayBeString(outline, index, tables) ? `'${token.text}` : NAME + nameOf(token)
    if (token.type === 'word') return wordTerm(outline, index, tables)
    if (token.type !== 'symbol') return token.type === 'number' ? token.text : `'${token.text}`
    if (token.key === '==' && outline.dialect === 'sqlite') return '='
    // In Postgres `?` is an operator.
    return token.key === '?' ? 'operator ?' : (SYNONYMS[token.key] ?? token.key)
  })
}

function wordTerm(outline: Outline, index: number, tables: ReadonlySet<number>): string {
  const { dialect, tokens } = outline
  const { key, text, end } = tokens[index] as Token
  // Only Postgres folds names. Elsewhere their case shows in results, and in MySQL it tells tables apart.
  if (standsAsName(outline, index, tables)) return NAME + (dialect === 'postgres' ? key : text)
  if (dialect === 'postgres') return key
  const isCall = outline.key(index + 1) === '(' && outline.verbIndex !== undefined && !tables.has(index)
  if (isCall && dialect === 'mysql' && SPACE_SENSITIVE.has(key) && tokens[index + 1]?.start !== end) return `${key} `
  const isSyntax = SYNTAX_WORDS.has(key) && (outline.verbIndex !== undefined || tables.size === 0)
  const mayBeName =
    tables.has(index) || outline.key(index + 1) === '.' || (outline.key(index - 1) === 'as' && key !== 'materialized')
  return !mayBeName && (isCall || isSyntax || RESERVED[dialect].has(key)) ? key : text
}

/** Whether a word can only be a name where it stands, so that quotes around it would change nothing. */
function standsAsName(outline: Outline, index: number, tables: ReadonlySet<number>): boolean {
  const { dialect, tokens } = outline
  const key = outline.key(index)
  const before = outline.key(index - 1)
  const after = outline.key(index + 1)
  if (before === '.') return after !== '(' || tables.has(index)
  if (RESERVED[dialect].has(key) || (dialect === 'mysql' && key.startsWith('_') && after !== '.' && CHARSET.test(key)))
    return false
  if (after === '.') return true
  if (outline.verbIndex === undefined) return before === 'savepoint'
  if (tables.has(index)) return after !== '(' || outline.key(index - 1) === 'into'
  const { clause, caller = '' } = outline.place(index)
  if (KEYWORD_CALLS.has(caller) || after === '(' || key === 'conflict' || key === 'duplicate') return false
  if ((clause === 'from' || clause === 'join' || clause === 'update') && (tables.has(index - 1) || before === ')')) {
    return !CONTINUATIONS.has(key)
  }
  const next = tokens[index + 1]
  const isOutput = clause === 'select' || clause === 'returning'
  const endsOutput = isOutput && (!next || after === ',' || after === ')' || after === 'from')
  if (endsOutput && isBareAlias(dialect, tokens[index - 1], tokens[index])) return true
  const opens = BEFORE_NAMES.has(before) || (tokens[index - 1]?.type === 'symbol' && before !== ')' && before !== ']')
  const closes = !next || next.type === 'symbol' || RESERVED[dialect].has(after) || after === 'nulls'
  return opens && (closes || (isOutput && !SYNTAX_WORDS.has(key) && isBareAlias(dialect, tokens[index], next)))
}

/** SQLite can be built to take `"x"` for a string where there is no column x, and people write values that way. */
function mayBeString(outline: Outline, index: number, tables: ReadonlySet<number>): boolean {
  if (outline.dialect !== 'sqlite' || !outline.tokens[index]?.text.startsWith('"')) return false
  if (tables.has(index) || outline.key(index + 1) === '.') return false
  const before = outline.key(index - 1)
  const { clause, caller } = outline.place(index)
  if (before === '.' || before === 'as') return false
  if (isBareAlias('sqlite', outline.tokens[index - 1], outline.tokens[index])) return false
  if (clause === 'values' || caller === 'values' || caller === 'in' || caller === 'case') return true
  if (before === 'and' && outline.key(index - 3) === 'between') return true
  if (before === 'not' && outline.key(index - 2) === 'is') return true
  return !BEFORE_SQLITE_NAMES.has(before) || (before === ',' && clause === '' && !isColumnList(outline, index))
}

function isColumnList(outline: Outline, index: number): boolean {
  const table = outline.references[0]?.index ?? -1
  const isInserted = outline.key(table + 1) === '(' && index < outline.brackets.partner(table + 1)
  return isInserted || outline.place(index).caller === 'conflict'
}

const CHARSET = /^_(?:utf|latin|ascii|binary|ucs|cp\d)/
