import type { Dialect } from '../model/statement.js'
import { Brackets } from './brackets.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { type Output, outputLists } from './outputs.js'
import { isName, keyAt, keys, nameOf, type Token } from './token.js'

/**
 * What a statement does with a column's value, beyond storing it, returning it or testing it for equality: it puts it
 * whole inside another value, it sorts by it, or it works something out from it.
 */
export type ColumnUse = 'nested' | 'ordered' | 'derived'

const NESTING =
  /^(?:jsonb?_(?:agg|array|object|build|group)\w*|to_jsonb?|array|array_agg|string_agg|group_concat|row|concat|concat_ws)$/
const HARMLESS_CALLS = keys(`
  count coalesce ifnull cast in any exists conflict using values on and or not where select as from join distinct`)
const ORDERINGS = keys('< <= > >= between')
const HARMLESS_SYMBOLS = keys(', ( ) [ ] . = == <> != <=> :: ;')
const PATTERNS = keys('like ilike glob regexp rlike similar')

const lower = (token: Token): string => nameOf(token).toLowerCase()

/** The uses of each name in a statement, in lower case. */
export const columnUses: (dialect: Dialect, sql: string) => ReadonlyMap<string, ReadonlySet<ColumnUse>> = memoise(
  (dialect, sql) => {
    const tokens = tokenize(dialect, sql)
    const uses = new Map<string, Set<ColumnUse>>()
    const callers: string[] = []
    let start = 0
    tokens.forEach((token, index) => {
      if (token.key === '(' || token.key === '[') callers.push(callerOf(tokens, index))
      else if (token.key === ')' || token.key === ']') callers.pop()
      if (keyAt(tokens, index - 1) !== '.' && token.key !== '.') start = index
      const use = isName(token) && useAt(tokens, start, index, callers.at(-1) ?? '')
      if (use) uses.set(lower(token), (uses.get(lower(token)) ?? new Set()).add(use))
    })
    return uses
  },
)

/** The function that a bracket belongs to. A subquery, or a table's list of columns, has none. */
function callerOf(tokens: readonly Token[], open: number): string {
  const name = tokens[open - 1]
  if (name?.type !== 'word' || /^(?:select|with|partition|order)$/.test(keyAt(tokens, open + 1))) return ''
  let first = open - 1
  while (keyAt(tokens, first - 1) === '.') first -= 2
  return keyAt(tokens, first - 1) === 'into' || HARMLESS_CALLS.has(name.key) ? '' : name.key
}

function useAt(tokens: readonly Token[], start: number, index: number, caller: string): ColumnUse | undefined {
  const beside = [tokens[start - 1], tokens[index + 1]]
  if (beside[1]?.key === '.' || beside[1]?.key === '(' || beside[0]?.key === 'as') return undefined
  if (beside[0]?.key === 'by' && keyAt(tokens, start - 2) === 'order') return 'ordered'
  if (caller === 'min' || caller === 'max' || beside.some((token) => ORDERINGS.has(token?.key ?? ''))) return 'ordered'
  if (NESTING.test(caller) || beside.some((token) => token?.key === '||')) return 'nested'
  const isOperator = (token: Token | undefined): boolean =>
    PATTERNS.has(token?.key ?? '') || (token?.type === 'symbol' && !HARMLESS_SYMBOLS.has(token.key))
  return caller !== '' || beside.some(isOperator) ? 'derived' : undefined
}

const outputsOf = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const outputs = [...outputLists(dialect, tokens, new Brackets(tokens)).values()].flat()
  const nameAt = (index: number | undefined): string | undefined =>
    index !== undefined && isName(tokens[index]) ? lower(tokens[index] as Token) : undefined
  return outputs.map(({ form, alias, start, end }: Output) => {
    const column = form === 'column' ? nameAt(end - 1) : undefined
    return { form, column, name: nameAt(alias) ?? column, first: nameAt(start), aliased: alias !== undefined }
  })
})

/** The table column that a result's column shows, in lower case. Undefined where the statement computes it. */
export function sourceColumn(dialect: Dialect, sql: string, resultColumn: string): string | undefined {
  const outputs = outputsOf(dialect, sql)
  let name = resultColumn.toLowerCase()
  // A subquery may have renamed it too.
  for (const output of outputs) {
    if (output.name !== name) continue
    if (output.column === undefined) return undefined
    name = output.column
  }
  if (name !== resultColumn.toLowerCase() || outputs.some((output) => output.name === name)) return name
  // The database makes up the name of an expression that has no alias.
  const unnamed = outputs.filter(({ form, aliased }) => form === 'expression' && !aliased)
  const fromStar = outputs.some(({ form }) => form === 'star') && /^\w+$/.test(name)
  return unnamed.length === 0 || (fromStar && !unnamed.some(({ first }) => first === name)) ? name : undefined
}
