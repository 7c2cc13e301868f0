import { keys, nameOf, type Token } from '../token.js'
import type { Outline } from './outline.js'
import { NAME } from './terms.js'

const MORE_SOURCES = keys('with join straight_join using union intersect except lateral table')
/** Postgres reads `users.count` as `count(users)` where there is no such column. */
const ROW_FUNCTIONS = keys('count to_json to_jsonb row_to_json json_agg jsonb_agg array_agg concat pg_typeof')
const BEFORE_COLUMNS = keys('select distinct where set by returning and or not case when then else between like ilike')
const NOT_BEFORE_COLUMNS = keys(') ] . ::')
const NOT_AFTER_COLUMNS = keys('. ( => :=')

/** What ORDER BY and GROUP BY may take a bare name for, other than a column. */
interface OutputNames {
  /** In lower case. */
  readonly aliases: ReadonlySet<string>
  /** The database names such an output itself: `select a::text from t order by a`. */
  readonly hasUnnamed: boolean
}

/** In a statement on one table, the indexes of each `table.` that a column means the same without. */
export function needlessQualifiers(outline: Outline, terms: readonly string[]): number[] {
  const [table, ...others] = outline.references
  if (!table || others.length > 0 || hasOtherSources(outline)) return []
  const aliasIndex = table.index + (outline.key(table.index + 1) === 'as' ? 2 : 1)
  const own = terms[table.alias === undefined ? table.index : aliasIndex]
  if (!own?.startsWith(NAME)) return []
  const outputs = outputNames(outline)

  const isNeedless = (index: number): boolean => {
    const column = terms[index + 2] ?? ''
    if (column === '*') return outline.key(index - 1) === 'select' && outline.key(index + 3) === 'from'
    if (!column.startsWith(NAME) || column === own || !standsAsColumn(outline, index)) return false
    return meansTheColumn(outline, index, column.slice(1).toLowerCase(), outputs)
  }
  return terms.flatMap((term, index) =>
    term === own && outline.key(index + 1) === '.' && isNeedless(index) ? [index, index + 1] : [],
  )
}

function hasOtherSources(outline: Outline): boolean {
  return outline.tokens.some((_, index) => {
    const key = outline.keyword(index)
    if (key === 'values' && outline.verb === 'insert') return false
    if (key === 'select' || key === 'values') return index !== outline.verbIndex
    return MORE_SOURCES.has(key) || ((key === ',' || key === '(') && outline.place(index).clause === 'from')
  })
}

function outputNames({ verb, lists, tokens }: Outline): OutputNames {
  const outputs = verb === 'select' ? [...lists.values()].flat() : []
  return {
    aliases: new Set(outputs.flatMap(({ alias }) => (alias ? nameOf(tokens[alias] as Token).toLowerCase() : []))),
    hasUnnamed: outputs.some(({ form, alias }) => form === 'expression' && alias === undefined),
  }
}

function standsAsColumn(outline: Outline, index: number): boolean {
  const before = outline.keyword(index - 1)
  if (NOT_AFTER_COLUMNS.has(outline.key(index + 3)) || outline.isTable(index + 2)) return false
  return outline.tokens[index - 1]?.type === 'symbol' ? !NOT_BEFORE_COLUMNS.has(before) : BEFORE_COLUMNS.has(before)
}

/** Whether `name` at `index` is the table's column both with the table's name before it and without. */
function meansTheColumn(outline: Outline, index: number, name: string, { aliases, hasUnnamed }: OutputNames): boolean {
  const { dialect, verb } = outline
  const { clause, caller, outermost } = outline.place(index)
  const before = outline.key(index - 1)
  if (dialect === 'postgres' && ROW_FUNCTIONS.has(name)) return false
  if (outermost === 'returning') return dialect !== 'sqlite' || outline.references[0]?.alias === undefined
  const isAssigned = [clause === 'set' ? before : '', caller].some((key) => key === 'set' || key === ',')
  if (outermost === 'set' && isAssigned) return dialect === 'mysql'
  if (verb === 'insert' || verb === 'replace') return false
  // Inside OVER ( ), a name can be an alias, or that of a window.
  if (outermost === 'select' || outermost === 'set') return caller === undefined || !aliases.has(name)
  if (outermost === 'where') return dialect !== 'sqlite' || !aliases.has(name)
  return (outermost === 'order' || outermost === 'group') && !aliases.has(name) && !hasUnnamed
}
