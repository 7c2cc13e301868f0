import type { Dialect } from '../../model/statement.js'
import { DEEP } from '../brackets.js'
import { tokenize } from '../lexer.js'
import { memoise } from '../memo.js'
import type { Output } from '../outputs.js'
import { isName, nameOf, type Token } from '../token.js'
import { Outline } from './outline.js'

/** What a result column's name is made from. */
interface Label {
  readonly text: string
  readonly kind: 'star' | 'name' | 'expression' | 'unsure'
}

interface Labels {
  /** Absent where no list of the statement's own gives the names. */
  readonly own: readonly Label[] | undefined
  /** What subqueries call their columns, which a star passes on. */
  readonly inner: string
}

/** MySQL cuts a longer name short. */
const LONGEST_NAME = 250

/**
 * The names that the database would give the columns of `asked`, a respelling of `recorded`, which got `names`.
 * MySQL and SQLite name an expression by its text. Undefined where that is not certain.
 */
export function columnNamesFor(
  dialect: Dialect,
  recorded: string,
  asked: string,
  names: readonly string[],
): readonly string[] | undefined {
  if (dialect === 'postgres' || recorded === asked) return names
  const [before, now] = [labelsOf(dialect, recorded), labelsOf(dialect, asked)]
  // SQLite took a double-quoted name for a string, which another spelling would not be.
  if (dialect === 'sqlite' && names.some((name) => /^"[^"]*"$/.test(name))) return undefined
  const { own = [] } = before
  const isOpen = !before.own || own.some(({ kind }) => kind === 'star')
  if (own.length !== (now.own?.length ?? 0) || (isOpen && before.inner !== now.inner)) return undefined
  const firstStar = own.findIndex(({ kind }) => kind === 'star')
  const lastStar = own.findLastIndex(({ kind }) => kind === 'star')
  const renamed = [...names]
  for (const [index, old] of own.entries()) {
    const label = now.own?.[index] as Label
    if (label.text === old.text && label.kind === old.kind) continue
    const position = index < firstStar ? index : index > lastStar ? names.length - own.length + index : -1
    if (old.kind !== 'expression' || label.kind !== 'expression' || names[position] !== old.text) return undefined
    renamed[position] = label.text
  }
  return renamed
}

const labelsOf = memoise((dialect, sql): Labels => {
  const outline = new Outline(dialect, tokenize(dialect, sql))
  const { verb, verbIndex, lists } = outline
  if (outline.brackets.depth > DEEP) return { own: undefined, inner: sql }
  const isOwn = (index: number): boolean =>
    verb === 'select'
      ? index === verbIndex
      : outline.key(index) === 'returning' && outline.place(index).caller === undefined
  const labels = [...lists].map(([index, list]) => ({
    isOwn: isOwn(index),
    list: list.map((output) => labelOf(outline, sql, output)),
  }))
  // MariaDB names the columns of VALUES by their text too, and the plan that EXPLAIN gives can quote anything.
  const isOpaque = outline.tokens.some(
    ({ key }) => (key === 'values' && verb !== 'insert' && dialect === 'mysql') || key === 'explain',
  )
  return {
    own: labels.find((each) => each.isOwn)?.list,
    inner: isOpaque ? sql : JSON.stringify(labels.filter((each) => !each.isOwn).map(({ list }) => list)),
  }
})

function labelOf({ dialect, tokens }: Outline, sql: string, { start, end, alias, form }: Output): Label {
  if (form === 'star') return { text: '*', kind: 'star' }
  const [first, last] = [tokens[start], tokens[alias ?? end - 1]] as [Token, Token]
  if (alias !== undefined || form === 'column') return { text: isName(last) ? nameOf(last) : last.text, kind: 'name' }
  const text = sql.slice(first.start, last.end)
  // A comment beside an expression can become part of its name.
  const padded = sql.slice(tokens[start - 1]?.end, tokens[end]?.start).trim()
  const isPlain =
    padded === text && end > start + 1 && text.length <= LONGEST_NAME && !/^[(+]|--|\/\*|[#\u0080-\uffff]/.test(text)
  // mysql2 may put the argument's text in place of the question mark.
  return isPlain && !(dialect === 'mysql' && text.includes('?'))
    ? { text, kind: 'expression' }
    : { text: padded, kind: 'unsure' }
}
