import type { Answer, Column, Result } from '../../model/answer.js'
import type { Inexact } from '../../model/driver.js'
import { isBytes, isDate, isSentTime, type Value } from '../../model/value.js'
import { asCell, type Cell } from './cells.js'
import { FLOATING, isKnownType, UTF8MB4 } from './fields.js'
import type { MysqlRequest } from './traits.js'

type Asked = Pick<MysqlRequest<unknown>, 'sql' | 'traits' | 'timeText'>

const NUMBERS = ['tinyint', 'int', 'bigint', 'double']

/** What the server would have sent for values that a user supplied. */
export function fromPlain({ results, error }: Answer, request: Asked): Answer | Inexact {
  for (const { columns, rows } of results) {
    const column = columns.find((_, index) => rows.some((row) => isNotFinite(row[index])))
    if (column)
      return { inexact: `column "${column.name}" holds NaN, an infinity or an invalid Date, which MySQL lacks` }
  }
  const given = results.length > 0 || error ? results : [{ columns: [], rows: [] }]
  return { results: given.map((result) => fromPlainResult(result, request)), error }
}

function fromPlainResult(result: Result, request: Asked): Result {
  if (result.columns.length === 0) return withoutColumns(result, request.sql)
  const columns = result.columns.map(({ name, type }, index): Column => {
    const values = result.rows.map((row) => row[index] ?? null)
    const chosen = type !== undefined && isKnownType(type) ? type : commonType(values)
    const details: Record<string, number> = {}
    if (chosen === 'float' || chosen === 'double') details.decimals = FLOATING
    if (/time/.test(chosen) && values.some(hasFraction)) details.decimals = values.some(isDate) ? 3 : 6
    if (request.traits.charset && /char|text/.test(chosen)) details.charset = UTF8MB4
    return { name, type: chosen, details }
  })
  const rows = result.rows.map((row) => columns.map((column, index) => cellOf(row[index] ?? null, column, request)))
  return { columns, rows }
}

function withoutColumns(result: Result, sql: string): Result {
  // The protocol has no result set without a column.
  if (/^[\s(]*(select|with|show)\b/i.test(sql) && !result.rowsAffected) {
    return { columns: [{ name: '', type: 'null' }], rows: [] }
  }
  if (!/^\s*update\b/i.test(sql)) return result
  const count = result.rowsAffected ?? 0
  return { ...result, details: { info: `Rows matched: ${count}  Changed: ${count}  Warnings: 0`, ...result.details } }
}

function commonType(values: readonly Value[]): string {
  const types = new Set(values.filter((value) => value !== null).map(typeOf))
  const [first = 'varchar'] = types
  if (types.size <= 1) return first
  if ([...types].every((type) => NUMBERS.includes(type))) return NUMBERS.findLast((type) => types.has(type)) ?? first
  return types.has('json') ? 'json' : types.has('blob') ? 'blob' : 'varchar'
}

function typeOf(value: Value): string {
  if (typeof value === 'string') return 'varchar'
  if (typeof value === 'boolean') return 'tinyint'
  if (typeof value === 'bigint') return 'bigint'
  if (typeof value === 'number')
    return value === (value | 0) ? 'int' : Number.isSafeInteger(value) ? 'bigint' : 'double'
  if (isDate(value) || isSentTime(value)) return 'datetime'
  return isBytes(value) ? 'blob' : 'json'
}

function isNotFinite(value: Value | undefined): boolean {
  return (typeof value === 'number' || isDate(value)) && !Number.isFinite(Number(value))
}

function hasFraction(value: Value): boolean {
  return isDate(value) ? value.getTime() % 1000 !== 0 : String(asCell(value)).includes('.')
}

function cellOf(value: Value, { type, details }: Column, request: Asked): Cell {
  if (isDate(value)) return request.timeText(value).slice(0, type === 'date' ? 10 : details?.decimals ? 23 : 19)
  if (type === 'json' && value !== null && !isJsonText(value)) return JSON.stringify(value)
  return asCell(value)
}

function isJsonText(value: Value): boolean {
  if (typeof value !== 'string') return false
  try {
    return typeof JSON.parse(value) === 'object'
  } catch {
    return false
  }
}
