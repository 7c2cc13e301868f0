import type { Dialect } from '../../model/statement.js'
import { tokenize } from '../lexer.js'
import { memoise } from '../memo.js'
import { tableReferences } from '../tables.js'
import { isName, keyAt, nameOf, type Token } from '../token.js'

const DEFAULT_SCHEMAS: Readonly<Partial<Record<Dialect, string>>> = { postgres: 'public', sqlite: 'main' }

type Rewrite = (dialect: Dialect, sql: string) => { readonly sql: string }

/** Puts SQL that was typed for no dialect in particular into one: its placeholders and its quotes. */
export const inDialect: Rewrite = memoise((dialect, sql) => {
  // SQLite's lexer knows every style.
  const tokens = tokenize('sqlite', sql)
  const isNumbered = ({ text }: Token): boolean => /^\$\d+$/.test(text)
  const numbered = tokens.filter(isNumbered)
  const isInOrder = numbered.every(({ text }, index) => text === `$${index + 1}`)
  let count = 0
  const translated = replaceTokens(sql, tokens, (token) => {
    if (token.type === 'quoted' && !token.text.startsWith('[')) return quote(dialect, nameOf(token))
    if (dialect === 'postgres') return token.text === '?' && numbered.length === 0 ? `$${++count}` : token.text
    if (!isNumbered(token)) return token.text
    return isInOrder ? '?' : dialect === 'sqlite' ? `?${token.text.slice(1)}` : token.text
  })
  return plainly(dialect, translated)
})

/** A dialect's own SQL without what such a user leaves out: the default schema, and SQLite's choice of quotes. */
export const plainly: Rewrite = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  const tables = new Set(tableReferences(tokens).map(({ index }) => index))
  const isSchema = (index: number): boolean =>
    keyAt(tokens, index + 1) === '.' &&
    isName(tokens[index]) &&
    nameOf(tokens[index] as Token) === DEFAULT_SCHEMAS[dialect] &&
    (tables.has(index + 2) || keyAt(tokens, index + 3) === '.')
  return {
    sql: replaceTokens(sql, tokens, (token, index) => {
      if (isSchema(index) || isSchema(index - 1)) return ''
      return token.type === 'quoted' ? quote(dialect, nameOf(token)) : token.text
    }),
  }
})

function quote(dialect: Dialect, name: string): string {
  const mark = dialect === 'postgres' ? '"' : '`'
  return mark + name.replaceAll(mark, mark + mark) + mark
}

function replaceTokens(sql: string, tokens: readonly Token[], change: (token: Token, index: number) => string): string {
  const parts = tokens.map((token, index) => sql.slice(tokens[index - 1]?.end ?? 0, token.start) + change(token, index))
  return parts.join('') + sql.slice(tokens.at(-1)?.end ?? 0)
}
