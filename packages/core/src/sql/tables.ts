import { DIALECTS, type Dialect } from '../model/statement.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { isName, keyAt, keys, lastPart, nameOf, type Token } from './token.js'

/** A place where a statement names a table. */
export interface TableReference {
  readonly schema: string | undefined
  readonly name: string
  readonly alias: string | undefined
  /** The index of the name's token. */
  readonly index: number
}

/** Words that a list of tables follows. */
const LIST_STARTS = keys('from join straight_join update using table tables truncate lock view vacuum analyze')
/** Words that one table follows, and those that it follows at the start of a statement. */
const LEADS = keys('into references inherits')
const VERBS = keys('insert replace merge copy describe desc reindex cluster handler')
const MODIFIERS = keys(`
  only lateral if not exists ignore low_priority high_priority delayed quick or concurrently verbose`)
const CONFLICT_ACTIONS = keys('replace rollback abort fail')
const LIST_ENDS = keys(`
  select where set group order having limit union intersect except returning values add drop alter duplicate conflict`)
const NOT_ALIASES = keys(`
  on inner left right full cross natural outer offset fetch for window default use force ignore indexed not partition
  tablesample overriding with value`)
/** Functions in which FROM comes before a value. */
const FROM_FUNCTIONS = keys('extract substring trim overlay')

/** Finds the tables in any statement, valid or not. It errs towards too many: the name of a CTE is among them. */
export function tableReferences(tokens: readonly Token[]): TableReference[] {
  const references: TableReference[] = []
  const outer: { inList: boolean; caller: string }[] = []
  let inList = false
  let expected = false
  let verb = ''
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    const before = keyAt(tokens, index - 1)
    const key = before === '.' && token.type === 'word' ? '' : token.key
    if (index === 0 || before === ';') verb = key

    if (key === '(') {
      outer.push({ inList, caller: before })
      // A bracket where a table is due can hold a join, but that of USING holds columns.
      expected &&= before !== 'using' || keyAt(tokens, index + 2) === 'join'
      inList = expected
    } else if (key === ')') {
      inList = outer.pop()?.inList ?? false
      expected = false
    } else if (key === ',') expected = inList
    else if (key === ';' || (LIST_ENDS.has(key) && before !== 'for')) inList = expected = false
    else if (LIST_STARTS.has(key) && !(expected && key === 'view') && !(expected && key === 'tables')) {
      if (startsList(key, before, outer.at(-1)?.caller ?? '')) inList = expected = true
    } else if (LEADS.has(key) || leadsTable(key, before, verb)) expected = true
    else if (!expected || token.type === 'hint' || MODIFIERS.has(key)) continue
    else if (before !== 'or' || !CONFLICT_ACTIONS.has(key)) {
      expected = false
      // SQLite, and MySQL under ANSI_QUOTES, take what looks like a string for a name.
      if (!isName(token) && token.type !== 'string') continue
      const reference = referenceAt(tokens, index)
      references.push(reference)
      index = reference.index
    }
  }
  return references
}

function startsList(key: string, before: string, caller: string): boolean {
  if (key === 'from') return before !== 'distinct' && !FROM_FUNCTIONS.has(caller)
  return key !== 'update' || !(before === 'for' || before === 'key' || before === 'do' || before === 'on')
}

function leadsTable(key: string, before: string, verb: string): boolean {
  if (key === verb) return VERBS.has(key) && (before === '' || before === ';')
  if (key === 'on') return verb === 'create' || verb === 'drop' || verb === 'grant' || verb === 'revoke'
  if (key === 'to') return verb === 'rename' || before === 'rename'
  return key === 'like' && verb === 'create'
}

function referenceAt(tokens: readonly Token[], start: number): TableReference {
  const isPart = (index: number): boolean => keyAt(tokens, index - 1) === '.' && tokens[index]?.type === 'string'
  const index = isPart(start + 2) ? start + 2 : lastPart(tokens, start)
  const alias = tokens[keyAt(tokens, index + 1) === 'as' ? index + 2 : index + 1]
  const isKeyword = [LIST_STARTS, LIST_ENDS, LEADS, NOT_ALIASES].some((words) => words.has(alias?.key ?? ''))
  return {
    schema: index > start ? nameOf(tokens[index - 2] as Token) : undefined,
    name: nameOf(tokens[index] as Token),
    alias: alias && isName(alias) && !isKeyword ? nameOf(alias) : undefined,
    index,
  }
}

interface Tables {
  readonly references: readonly TableReference[]
  readonly names: readonly string[]
}

const analyse = memoise((dialect, sql): Tables => {
  // What MySQL executes inside a comment counts too.
  const tokens = tokenize(dialect, sql).flatMap((token) =>
    token.type === 'hint' && token.text[2] !== '+' ? tokenize(dialect, token.text.replace(/^\/\*M?!\d*/, '')) : token,
  )
  const references = tableReferences(tokens)
  for (const [index, { key }] of dialect === 'sqlite' ? tokens.entries() : []) {
    if (key === 'in' && isName(tokens[index + 1])) references.push(referenceAt(tokens, index + 1))
  }
  if (keyAt(tokens, 0) === 'pragma') {
    const open = tokens.findIndex(({ key }) => key === '(')
    if (open > 0 && tokens[open + 1]) references.push(referenceAt(tokens, open + 1))
  }
  return { references, names: [...new Set(references.map(({ name }) => name.toLowerCase()))] }
})

/** The tables that a statement may touch, in lower case and without their schemas. With no dialect, in any of them. */
export function tablesOf(dialect: Dialect | undefined, sql: string): readonly string[] {
  return dialect ? analyse(dialect, sql).names : [...new Set(DIALECTS.flatMap((each) => analyse(each, sql).names))]
}

/** Whether a statement names a table, in any case. A name with no schema, on either side, stands for every schema. */
export function mentionsTable(dialect: Dialect | undefined, sql: string, table: string): boolean {
  const whole = table.trim().toLowerCase()
  const parts = (whole.match(/"[^"]*"|`[^`]*`|\[[^\]]*\]|[^.]+/g) ?? []).map((part) =>
    /^["`[]/.test(part) ? part.slice(1, -1) : part,
  )
  const isWanted = ({ schema, name }: TableReference): boolean =>
    name.toLowerCase() === whole ||
    (name.toLowerCase() === parts.at(-1) && (!schema || parts.length === 1 || schema.toLowerCase() === parts.at(-2)))
  return (dialect ? [dialect] : DIALECTS).some((each) => analyse(each, sql).references.some(isWanted))
}
