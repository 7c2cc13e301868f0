import type { Column } from '../../../model/answer.js'
import { UnsupportedError } from '../../../model/errors.js'
import { toField } from '../columns.js'
import { FIRST_USER_OID, isBuiltIn, postgresType } from '../type-names.js'
import { isVersion3 } from './library.js'
import type { Parser, Sql } from './types.js'

/** The application's own parser for a type, given by its OID or, since version 4, by its name. */
export function customParser(sql: Sql, type: number | string): Parser | undefined {
  const isType = (from?: number | string): boolean => (typeof from === 'string' ? from.split('.').pop() : from) === type
  return Object.values(sql.options.types).findLast(({ from }) => [from].flat().some(isType))?.parse
}

/** The OIDs of user-defined types for which the application has a parser. */
export function customOids(sql: Sql): number[] {
  const types = Object.values(sql.options.types).flatMap(({ from }) => from)
  return types.filter((from): from is number => typeof from === 'number' && from >= FIRST_USER_OID)
}

/** The parser that postgres.js would use. It learns of some array types only from a server, so those are made here. */
export function parserOf(sql: Sql, column: Column): Parser | undefined {
  const { name, type = 'text' } = column
  const { dataTypeID: oid } = toField(column)
  const builtIn = isBuiltIn(type)
  const parser = builtIn ? sql.options.parsers[oid] : (customParser(sql, oid) ?? customParser(sql, type))
  if ((parser && !parser.array) || !type.endsWith('[]') || !sql.options.fetch_types) {
    return parser?.identity ? undefined : parser
  }
  if (!builtIn && customOids(sql).length > 0) {
    throw new UnsupportedError(
      `Column "${name}" is a ${type}, whose items may need a parser that was given by OID. Cast it to text[].`,
    )
  }
  const item = type.slice(0, -2)
  const parseItem = builtIn ? sql.options.parsers[postgresType(item).oid] : customParser(sql, item)
  return (text) => parseArray(text, parseItem ?? String, item === 'box', !isVersion3(sql))
}

/** Version 3 knows no NULL in an array, and hands the word to the item's parser. */
function parseArray(text: string, parse: Parser, semicolons: boolean, knowsNull: boolean): unknown {
  const tokens = semicolons ? /[{}]|[^{};]+/g : /[{}]|"(?:[^"\\]|\\.)*"|[^{},]+/gs
  const open: unknown[][] = [[]]
  for (const [token] of text.slice(text.indexOf('{')).matchAll(tokens)) {
    const items = open.at(-1) ?? []
    if (token === '{') items.push(open[open.push([]) - 1])
    else if (token === '}') open.pop()
    else if (token.startsWith('"')) items.push(parse(token.slice(1, -1).replace(/\\(.)/gs, '$1')))
    else items.push(token === 'NULL' && knowsNull ? null : parse(token))
  }
  return open[0]?.[0]
}
