import { keys, nameOf, type Token } from '../token.js'
import type { Outline } from './outline.js'
import { NAME } from './terms.js'

const MORE_SOURCES = keys('with join straight_join using union intersect except lateral table')
/** Postgres reads `users.count` as `count(users)` where there is no such column. */
const ROW_FUNCTIONS = keys('count to_json to_jsonb row_to_json json_agg jsonb_agg array_agg concat pg_typeof')

/** In a statement on one table, the indexes of each `table.` that a column means the same without. */
export function needlessQualifiers(outline: Outline, terms: readonly string[]): number[] {
  const { dialect, tokens, verb } = outline
  const [table, ...others] = outline.references
  if (!table || others.length > 0 || hasOtherSources(outline)) return []
  const own =
    terms[table.alias === undefined ? table.index : table.index + (outline.key(table.index + 1) === 'as' ? 2 : 1)]
  if (!own?.startsWith(NAME)) return []

  const outputs = verb === 'select' ? [...outline.lists.values()].flat() : []
  const aliases = new Set(outputs.flatMap(({ alias }) => (alias ? nameOf(tokens[alias] as Token).toLowerCase() : [])))
  // The database names these itself, and ORDER BY prefers such a name: `select a::text from t order by a`.
  const hasUnnamed = outputs.some(({ form, alias }) => form === 'expression' && alias === undefined)

  const isNeedless = (index: number): boolean => {
    const before = outline.key(index - 1)
    const column = terms[index + 2] ?? ''
    const { clause, caller } = outline.place(index)
    if (before === '.' || before === '::' || before === 'collate' || index + 2 === table.index) return false
    if (column === '*') return before === 'select'
    if (!column.startsWith(NAME) || column === own || /^[.(]$/.test(outline.key(index + 3))) return false
    const name = column.slice(1).toLowerCase()
    if (dialect === 'postgres' && ROW_FUNCTIONS.has(name)) return false
    const outer = outermostClause(index)
    if (outer === 'returning') return dialect !== 'sqlite' || table.alias === undefined
    if (clause === 'set' && (before === 'set' || before === ',' || caller !== undefined)) return dialect === 'mysql'
    if (verb === 'insert' || verb === 'replace' || outer === 'having') return false
    if (outer === 'select' || outer === 'set') return caller !== 'over' || !aliases.has(name)
    if (outer === 'where') return dialect !== 'sqlite' || !aliases.has(name)
    return (outer === 'order' || outer === 'group') && !aliases.has(name) && !hasUnnamed
  }

  let clause = ''
  const clauses = tokens.map((_, index) => {
    const place = outline.place(index)
    if (place.caller === undefined) clause = place.clause
    return clause
  })
  const outermostClause = (index: number): string => clauses[index] ?? ''

  return terms.flatMap((term, index) =>
    term === own && outline.key(index + 1) === '.' && isNeedless(index) ? [index, index + 1] : [],
  )
}

function hasOtherSources(outline: Outline): boolean {
  return outline.tokens.some((_, index) => {
    const key = outline.keyword(index)
    if (key === 'select' || key === 'values')
      return index !== outline.verbIndex && !(key === 'values' && outline.verb === 'insert')
    return MORE_SOURCES.has(key) || ((key === ',' || key === '(') && outline.place(index).clause === 'from')
  })
}
