import type { Dialect } from '../model/statement.js'
import { Brackets } from './brackets.js'
import { tablesByName } from './column-uses.js'
import { readsClock } from './functions.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'
import { type Output, outputLists } from './outputs.js'
import { findSlots } from './slots.js'
import { isName, keyAt, nameOf, type Token } from './token.js'

const lower = (token: Token): string => nameOf(token).toLowerCase()

const outputsOf = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const outputs = [...outputLists(dialect, tokens, new Brackets(tokens)).values()].flat()
  const tables = tablesByName(tokens)
  const nameAt = (index: number | undefined): string | undefined =>
    index !== undefined && isName(tokens[index]) ? lower(tokens[index] as Token) : undefined
  return outputs.map(({ form, alias, start, end }: Output) => {
    const column = form === 'column' ? nameAt(end - 1) : undefined
    const table = column && keyAt(tokens, end - 2) === '.' ? tables.get(nameAt(end - 3) ?? '') : undefined
    return { form, table, column, name: nameAt(alias) ?? column, first: nameAt(start), aliased: alias !== undefined }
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

/** The table that a result's column is from, in lower case, where the statement says so beyond doubt. */
export function sourceTable(dialect: Dialect, sql: string, resultColumn: string): string | undefined {
  const [own, twin] = outputsOf(dialect, sql).filter(
    ({ name, form }) => form === 'star' || name === resultColumn.toLowerCase(),
  )
  return twin ? undefined : own?.table
}

/** The columns that a statement writes or computes from the database's clock, in lower case. '' has no alias, and * is any. */
export const clockColumns: (dialect: Dialect, sql: string) => ReadonlySet<string> = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const names = new Set<string>()
  const usesClock = ({ start, end }: Pick<Output, 'start' | 'end'>): boolean =>
    tokens.slice(start, end).some((_, index) => readsClock(tokens, start + index))
  for (const slot of findSlots(tokens).slots.values()) {
    if (slot.target.use !== 'compared' && usesClock(slot)) names.add(slot.target.column.toLowerCase())
  }
  for (const output of [...outputLists(dialect, tokens, new Brackets(tokens)).values()].flat()) {
    if (usesClock(output)) names.add(output.alias === undefined ? '' : lower(tokens[output.alias] as Token))
  }
  // An INSERT that names no columns.
  if (names.size === 0 && /^\s*insert\b/i.test(sql) && usesClock({ start: 0, end: tokens.length })) names.add('*')
  return names
})
