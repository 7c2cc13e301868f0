import type { Column, Result } from '../model/answer.js'
import { checkOptions } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import { isBytes, isDate, isRecord, type Value } from '../model/value.js'
import { type CsvRows, readCsv } from './csv.js'

export interface TabularRows {
  /** Names, or names with the database's type: `{ name: 'total', type: 'numeric' }`. */
  readonly columns: readonly (string | { readonly name: string; readonly type?: string | undefined })[]
  readonly rows: readonly (readonly unknown[])[]
}

/** One result set: objects, columns with arrays, or CSV. */
export type Rows = readonly object[] | TabularRows | CsvRows

/** Turns the application's own types into plain values. `column` is absent for an argument. */
export type ValueConverter = (value: unknown, column: string | undefined) => unknown

export function resultOf(source: Rows, convert: ValueConverter): Result {
  const table = tableOf(source)
  const columns = table.columns.map((column): Column => {
    const { name, type } = typeof column === 'string' ? { name: column, type: undefined } : { ...column }
    if (typeof name !== 'string') throw new ConfigError(`A column must have a name, but one is ${formatValue(column)}.`)
    return type === undefined ? { name } : { name, type }
  })
  const rows = table.rows.map((row, index) => {
    if (!Array.isArray(row) || row.length !== columns.length) {
      const names = columns.map(({ name }) => name).join(', ')
      throw new ConfigError(
        `rows[${index}] must be an array of ${columns.length} values (${names}): ${formatValue(row)}`,
      )
    }
    return columns.map(({ name }, at) => plainValue(convert(row[at], name), `Column "${name}" of rows[${index}]`))
  })
  return { columns, rows }
}

/** A copy, so that the test can go on to change its own. */
function plainValue(value: unknown, where: string): Value {
  if (value === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return value as Value
  if (isBytes(value)) return Buffer.from(value)
  if (isDate(value) && !Number.isNaN(value.getTime())) return new Date(value.getTime())
  if (Array.isArray(value)) return value.map((item) => plainValue(item, where))
  if (isRecord(value)) {
    const defined = Object.entries(value).filter(([, item]) => item !== undefined)
    return Object.fromEntries(defined.map(([key, item]) => [key, plainValue(item, where)]))
  }
  const cure = value === undefined ? 'Use null for NULL.' : 'Convert it, or give createMock a valueConverter.'
  throw new ConfigError(`${where} is ${formatValue(value)}, which a database cannot hold. ${cure}`)
}

function tableOf(source: Rows): TabularRows {
  if (Array.isArray(source)) return tableOfObjects(source)
  if (isRecord(source) && (typeof source.csv === 'string' || isBytes(source.csv))) {
    checkOptions('willReturnRows', source, ['csv', 'columns', 'types', 'delimiter'])
    return readCsv(source as unknown as CsvRows)
  }
  if (isRecord(source) && Array.isArray(source.columns) && Array.isArray(source.rows)) {
    checkOptions('willReturnRows', source, ['columns', 'rows'])
    return source as unknown as TabularRows
  }
  throw new ConfigError(
    `willReturnRows takes an array of objects, { columns, rows } or { csv }: ${formatValue(source)}`,
  )
}

function tableOfObjects(objects: readonly unknown[]): TabularRows {
  const stray = objects.findIndex((row) => typeof row !== 'object' || row === null || Array.isArray(row))
  if (stray >= 0) throw new ConfigError(`rows[${stray}] is not an object. For arrays, pass { columns, rows }.`)
  const records = objects as readonly Record<string, unknown>[]
  const columns = [...new Set(records.flatMap(Object.keys))]
  return { columns, rows: records.map((record) => columns.map((name) => record[name])) }
}
