import { CONTINUATIONS, KEYWORD_CALLS, RESERVED, SYNTAX_WORDS } from '../keywords.js'
import { isBareAlias } from '../outputs.js'
import { keys, nameOf, type Token } from '../token.js'
import type { Outline } from './outline.js'

/** Starts the term for a name, which no other term starts with. */
export const NAME = '"'

const BEFORE_NAMES = keys(`
  select distinct from join into update set where having on by and or not as when then else case returning like between
  savepoint`)
/** MySQL takes these for its own functions only where the bracket follows at once. */
const SPACE_SENSITIVE = keys(`
  adddate bit_and bit_or bit_xor cast count curdate curtime date_add date_sub extract group_concat json_arrayagg
  json_objectagg max median mid min now position session_user std stddev stddev_pop stddev_samp subdate substr substring
  sum sysdate system_user trim variance var_pop var_samp`)
const BEFORE_SQLITE_NAMES = keys(`
  select distinct from join into update set where having on by and or not as returning with savepoint . , (`)
const TABLE_CLAUSES = keys('from join update')
const OUTPUT_ENDS = keys(', ) from')
const CHARSET = /^_(?:utf|latin|ascii|binary|ucs|cp\d)/

/** A term for each token: the same for all spellings of it that mean the same. */
export function termsOf(outline: Outline): string[] {
  const { dialect } = outline
  return outline.tokens.map((token, index) => {
    const { type, text, key } = token
    switch (type) {
      case 'word':
        return wordTerm(outline, index)
      case 'quoted':
        return mayBeString(outline, index) ? `'${text}` : NAME + nameOf(token)
      case 'placeholder':
        return dialect === 'postgres' || /^\?\d*$/.test(text) ? '?' : text
      case 'number':
        return text
      case 'symbol':
        if (key === '==' && dialect === 'sqlite') return '='
        // In Postgres `?` is an operator.
        return key === '?' ? 'operator ?' : key === '!=' ? '<>' : key
      default:
        return `'${text}`
    }
  })
}

function wordTerm(outline: Outline, index: number): string {
  const { dialect, tokens, verbIndex } = outline
  const { key, text, end } = tokens[index] as Token
  // Only Postgres folds names. Elsewhere their case shows in results, and in MySQL it tells tables apart.
  if (standsAsName(outline, index)) return NAME + (dialect === 'postgres' ? key : text)
  if (dialect === 'postgres') return key
  const isCall = outline.key(index + 1) === '(' && verbIndex !== undefined && !outline.isTable(index)
  if (isCall && dialect === 'mysql' && SPACE_SENSITIVE.has(key) && tokens[index + 1]?.start !== end) return `${key} `
  const isSyntax = SYNTAX_WORDS.has(key) && (verbIndex !== undefined || outline.references.length === 0)
  const isAlias = outline.key(index - 1) === 'as' && key !== 'materialized'
  const mayBeName = outline.isTable(index) || outline.key(index + 1) === '.' || isAlias
  return !mayBeName && (isCall || isSyntax || RESERVED[dialect].has(key)) ? key : text
}

/** Whether a word can only be a name where it stands, so that quotes around it would change nothing. */
function standsAsName(outline: Outline, index: number): boolean {
  const { dialect, tokens } = outline
  const [before, key, after] = [outline.key(index - 1), outline.key(index), outline.key(index + 1)]
  if (before === '.') return after !== '(' || outline.isTable(index)
  if (RESERVED[dialect].has(key)) return false
  if (after === '.') return true
  if (dialect === 'mysql' && CHARSET.test(key)) return false
  if (outline.verbIndex === undefined) return before === 'savepoint'
  if (outline.isTable(index)) return after !== '(' || before === 'into'

  const { clause, caller = '' } = outline.place(index)
  if (KEYWORD_CALLS.has(caller) || after === '(' || key === 'conflict' || key === 'duplicate') return false
  if (TABLE_CLAUSES.has(clause) && (outline.isTable(index - 1) || before === ')')) return !CONTINUATIONS.has(key)
  if (before === 'with' || before === 'recursive') return after === 'as'
  if (isOutputAlias(outline, index)) return true
  const next = tokens[index + 1]
  const opens = BEFORE_NAMES.has(before) || (tokens[index - 1]?.type === 'symbol' && !outline.endsValue(index - 1))
  const closes = !next || next.type === 'symbol' || RESERVED[dialect].has(after) || after === 'nulls'
  return opens && (closes || isOutputAlias(outline, index + 1))
}

/** Whether a name ends an output, with no AS before it. */
function isOutputAlias(outline: Outline, index: number): boolean {
  const { dialect, tokens } = outline
  const { clause } = outline.place(index)
  const isLast = index === tokens.length - 1 || OUTPUT_ENDS.has(outline.key(index + 1))
  return (
    (clause === 'select' || clause === 'returning') && isLast && isBareAlias(dialect, tokens[index - 1], tokens[index])
  )
}

/** SQLite can be built to take `"x"` for a string where there is no column x, and people write values that way. */
function mayBeString(outline: Outline, index: number): boolean {
  const { dialect, tokens } = outline
  if (dialect !== 'sqlite' || !tokens[index]?.text.startsWith('"')) return false
  if (outline.isTable(index) || outline.key(index + 1) === '.') return false
  const before = outline.key(index - 1)
  const { clause, caller } = outline.place(index)
  if (before === '.' || before === 'as' || isBareAlias(dialect, tokens[index - 1], tokens[index])) return false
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
