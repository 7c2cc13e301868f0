import type { Dialect } from '../model/statement.js'
import { Brackets } from './brackets.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { outputLists } from './outputs.js'
import { tableReferences } from './tables.js'
import { isName, keyAt, keys, lastPart, nameOf, type Token } from './token.js'

/**
 * What a statement does with a value, beyond storing it, returning it or looking it up by an argument: it puts it whole
 * inside another value or into another column, it matches it with other values, it ranks it, or it works something out
 * from it. Its own ORDER BY is `sortingOf`'s to tell.
 */
export interface ColumnUse {
  readonly use: 'nested' | 'copied' | 'matched' | 'ranked' | 'derived'
  /** In lower case. `*` stands for a whole row. Absent for an argument. */
  readonly column?: string
  /** In lower case, where the column is qualified by a table or its alias. */
  readonly table?: string | undefined
  readonly argument?: number | undefined
}

type Use = ColumnUse['use']

/** One level of brackets. */
interface Level {
  readonly caller: string
  /** The keyword of the clause that it has come to. */
  clause: string
  /** Whether its value is part of an output that the statement computes. */
  readonly computed: boolean
}

const NESTING =
  /^(?:jsonb?_(?:agg|array|arrayagg|object|objectagg|object_agg|build_\w+|group_\w+)|to_jsonb?|row_to_json|array|array_agg|string_agg|group_concat|row|concat|concat_ws)$/
const WHOLE_ROWS = keys('json_agg jsonb_agg to_json to_jsonb row_to_json array_agg')
const HARMLESS_CALLS = keys(`
  count coalesce ifnull cast in any all exists conflict using values on and or not where select as from join distinct
  returning set by when then else having lateral over filter unnest`)
const CLAUSES = keys('select returning from where on group having order limit set values union')
const EQUALITIES = keys('= == <> != <=> is in not')
const RANKINGS = keys('< <= > >= between')
const HARMLESS_SYMBOLS = keys(', ( ) [ ] . = == <> != <=> :: ;')
const BEFORE_OPERAND = keys('= == <> != <=> is in not ( any all cast')
const COMBINING = keys('union except intersect')
const PATTERNS = keys('like ilike glob regexp rlike similar')

const lower = (token: Token): string => nameOf(token).toLowerCase()

/** Every such use of a column or an argument. Keywords may be among the columns. */
export const columnUses: (dialect: Dialect, sql: string) => readonly ColumnUse[] = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const brackets = new Brackets(tokens)
  const tables = tablesByName(tokens)
  const computed = new Set<number>()
  for (const { form, start, end } of [...outputLists(dialect, tokens, brackets).values()].flat()) {
    if (form === 'expression' && !computed.has(start)) for (let at = start; at < end; at++) computed.add(at)
  }
  const uses = new Map<string, ColumnUse>()
  const note = (use: ColumnUse): unknown => uses.set(JSON.stringify(use), use)
  const levels: Level[] = [{ caller: '', clause: '', computed: false }]
  const listed = useOfOutputs(tokens)
  let nestsRows = false
  for (let start = 0; start < tokens.length; start++) {
    const token = tokens[start] as Token
    const level = levels.at(-1) as Level
    if (token.key === '(' || token.key === '[') {
      const caller = callerOf(tokens, brackets, start)
      const isTest = /^(?:count|exists)$/.test(keyAt(tokens, start - 1))
      levels.push({ caller, clause: '', computed: !isTest && isShown(level, computed.has(start)) })
    } else if (token.key === ')' || token.key === ']') levels.length = Math.max(1, levels.length - 1)
    else if (CLAUSES.has(token.key)) level.clause = token.key
    else if (token.key === '*' && listed && level.clause === 'select' && keyAt(tokens, start - 1) !== '(')
      note({ use: listed, column: '*' })
    else if (isName(token) || token.type === 'placeholder') {
      const end = lastPart(tokens, start)
      const shown = levels.length === 1 ? computed.has(start) : isShown(level, computed.has(start))
      const use =
        useAt(tokens, start, end, level, shown, levels.length > 1) ?? plainUseAt(tokens, start, end, level, listed)
      nestsRows ||= WHOLE_ROWS.has(level.caller) && isRow(tokens, start, end, tables)
      const table = end > start ? tables.get(lower(tokens[end - 2] as Token)) : undefined
      if (use)
        note(isName(token) ? { use, column: lower(tokens[end] as Token), table } : { use, argument: token.argument })
      start = end
    }
  }
  if (nestsRows) for (const column of outputColumns(dialect, tokens, brackets)) note({ use: 'nested', column })
  return [...uses.values()]
})

/** The tables of a statement by their names and aliases, in lower case. */
export function tablesByName(tokens: readonly Token[]): Map<string, string> {
  return new Map(tableReferences(tokens).map(({ name, alias }) => [(alias ?? name).toLowerCase(), name.toLowerCase()]))
}

function isShown({ clause, computed }: Level, inOutput: boolean): boolean {
  return clause === '' ? computed : inOutput && (clause === 'select' || clause === 'returning')
}

/** The function that a bracket belongs to. A subquery, or a list of a table's columns, has none. */
function callerOf(tokens: readonly Token[], brackets: Brackets, open: number): string {
  const name = tokens[open - 1]
  if (name?.type !== 'word' || /^(?:select|with|partition|order)$/.test(keyAt(tokens, open + 1))) return ''
  let first = open - 1
  while (keyAt(tokens, first - 1) === '.') first -= 2
  const close = brackets.partner(open)
  const isCte = keyAt(tokens, close + 1) === 'as' && keyAt(tokens, close + 2) === '('
  if (isCte || /^(?:into|as|\))$/.test(keyAt(tokens, first - 1)) || HARMLESS_CALLS.has(name.key)) return ''
  // `lower(email) = lower(?)` is a look-up like any other.
  const isLookUp = [first - 1, close + 1].some((at) => keyAt(tokens, at) === '=') && keyAt(tokens, first - 3) !== 'set'
  return isLookUp && (name.key === 'lower' || name.key === 'upper') ? '' : name.key
}

function useAt(
  tokens: readonly Token[],
  start: number,
  end: number,
  { caller, clause }: Level,
  shown: boolean,
  isInner: boolean,
): Use | undefined {
  const beside = [tokens[start - 1], tokens[end + 1]]
  const isBeside = (words: ReadonlySet<string>): boolean => beside.some((token) => words.has(token?.key ?? ''))
  if (beside[1]?.key === '.' || beside[1]?.key === '(' || beside[0]?.key === 'as') return undefined
  if (caller === 'min' || caller === 'max' || isBeside(RANKINGS)) return 'ranked'
  const isOperator = (token: Token | undefined): boolean =>
    PATTERNS.has(token?.key ?? '') ||
    (token?.type === 'symbol' && token.key !== '||' && !HARMLESS_SYMBOLS.has(token.key))
  if (beside.some(isOperator) || (caller !== '' && !NESTING.test(caller))) return 'derived'
  if (clause === 'order') return isInner ? 'ranked' : undefined
  if (caller !== '' || beside.some((token) => token?.key === '||')) return shown ? 'nested' : 'derived'
  return shown && !isBeside(EQUALITIES) ? 'nested' : undefined
}

/** What becomes of the columns that a statement's SELECTs list, unless they are simply returned. */
function useOfOutputs(tokens: readonly Token[]): Use | undefined {
  if (tokens.some(({ key }) => COMBINING.has(key) || key === 'insert' || key === 'into')) return 'copied'
  return tokens.some(({ key }) => key === 'distinct') ? 'matched' : undefined
}

/** The use of a column whose value stays as it is. */
function plainUseAt(
  tokens: readonly Token[],
  start: number,
  end: number,
  { clause }: Level,
  listed: Use | undefined,
): Use | undefined {
  const [before, after] = [keyAt(tokens, start - 1), keyAt(tokens, end + 1)]
  if (!isName(tokens[start]) || before === 'as' || after === '(' || after === '.') return undefined
  if (clause === 'select') return listed
  if (clause === 'group') return 'matched'
  // An upsert's `name = excluded.name` stores the argument.
  const isSameColumn = (at: number): boolean =>
    isName(tokens[at]) && lower(tokens[at] as Token) === lower(tokens[end] as Token)
  if (clause === 'set') return before === '=' && !isSameColumn(start - 2) ? 'copied' : undefined
  if (clause !== 'where' && clause !== 'on' && clause !== 'having') return undefined
  if (!EQUALITIES.has(after)) return before === '=' && tokens[start - 2]?.type !== 'placeholder' ? 'matched' : undefined
  let operand = end + 1
  while (BEFORE_OPERAND.has(keyAt(tokens, operand))) operand++
  const isGiven = tokens[operand]?.type === 'placeholder' || /^(?:null|values)$/.test(keyAt(tokens, operand))
  return isGiven ? undefined : 'matched'
}

/** Whether a name stands for a whole row: `t.*`, a table, or the alias of a subquery. */
function isRow(tokens: readonly Token[], start: number, end: number, tables: ReadonlyMap<string, string>): boolean {
  if (keyAt(tokens, end + 1) === '.') return true
  const name = isName(tokens[start]) && start === end ? lower(tokens[start] as Token) : ''
  const namesSubquery = (token: Token, at: number): boolean =>
    isName(token) && lower(token) === name && keyAt(tokens, at - (keyAt(tokens, at - 1) === 'as' ? 2 : 1)) === ')'
  return tables.has(name) || tokens.some(namesSubquery)
}

/** The columns that a nested row may hold: those that subqueries list, or else any. */
function outputColumns(dialect: Dialect, tokens: readonly Token[], brackets: Brackets): string[] {
  const [, ...inner] = outputLists(dialect, tokens, brackets).values()
  const outputs = inner.flat()
  const columns = outputs.flatMap(({ form, end }) => (form === 'column' ? lower(tokens[end - 1] as Token) : []))
  return columns.length === 0 || outputs.some(({ form }) => form === 'star') ? ['*'] : columns
}
