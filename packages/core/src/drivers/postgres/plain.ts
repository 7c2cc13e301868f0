import type { Answer, Column, Result } from '../../model/answer.js'
import { RealDate } from '../../model/real-sources.js'
import { isBytes, isDate, isSentTime, type Value } from '../../model/value.js'
import { isBuiltIn } from './type-names.js'

const ALIASES = new Map(
  Object.entries({
    smallint: 'int2',
    int: 'int4',
    integer: 'int4',
    serial: 'int4',
    bigint: 'int8',
    bigserial: 'int8',
    real: 'float4',
    float: 'float8',
    'double precision': 'float8',
    decimal: 'numeric',
    boolean: 'bool',
    'character varying': 'varchar',
    character: 'bpchar',
    'timestamp with time zone': 'timestamptz',
    'timestamp without time zone': 'timestamp',
  }),
)

/** Turns an answer in JavaScript values into the types and text that Postgres would have sent. */
export function postgresFromPlain({ results, error }: Answer): Answer {
  return { results: results.map(fromPlainResult), ...(error && { error }) }
}

function fromPlainResult(result: Result): Result {
  const columns = result.columns.map((column, index) => ({
    ...column,
    type: declaredType(column) ?? inferType(result.rows.map((row) => row[index] ?? null)),
  }))
  const rows = result.rows.map((row) =>
    columns.map(({ type }, index) => toText(row[index] ?? null, type, result.columns[index]?.type !== undefined)),
  )
  return { ...result, columns, rows }
}

function declaredType({ type }: Column): string | undefined {
  if (!type) return undefined
  const [, base = '', array = ''] = /^(.*?)(\[\])?$/s.exec(type.toLowerCase().replace(/ ?\([\d, ]*\)/, '')) ?? []
  const name = (ALIASES.get(base) ?? base) + array
  return isBuiltIn(name) ? name : type
}

/** The type that gives these values back. JSON holds whatever no other type does. */
function inferType(values: readonly Value[]): string {
  const present = values.filter((value) => value !== null)
  if (present.length > 0 && present.every((value) => Array.isArray(value))) {
    const items = (present as unknown[]).flat(Number.POSITIVE_INFINITY) as Value[]
    const type = inferType(items)
    return type === 'jsonb' ? type : `${type}[]`
  }
  const types = new Set(present.map(scalarType))
  if (types.has('float8') || types.has('int8')) types.delete('int4')
  if (types.size === 2 && types.has('float8') && types.has('int8')) return 'numeric'
  return types.size > 1 ? 'jsonb' : ([...types][0] ?? 'text')
}

function scalarType(value: Value): string {
  if (typeof value === 'string') return 'text'
  if (typeof value === 'boolean') return 'bool'
  if (typeof value === 'bigint') return 'int8'
  // Drivers give int8 as a string, so a larger number travels as a float.
  if (typeof value === 'number') return Object.is(value | 0, value) ? 'int4' : 'float8'
  if (isDate(value) || isSentTime(value)) return 'timestamptz'
  return isBytes(value) ? 'bytea' : 'jsonb'
}

function toText(value: Value, type: string, declared: boolean): string | null {
  if (value === null) return null
  // A string in a column that was declared as JSON is the JSON's text, if it can be.
  if (type === 'json' || type === 'jsonb') return declared && isJson(value) ? value : toJson(value)
  if (type === 'bool' && /^(?:true|false|[01])$/.test(String(value))) return /^[t1]/.test(String(value)) ? 't' : 'f'
  if (typeof value === 'boolean') return type.startsWith('int') ? String(Number(value)) : String(value)
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value)
  if (isBytes(value)) return `\\x${Buffer.from(value).toString('hex')}`
  if (isDate(value)) return timeText(value, type)
  if (isSentTime(value)) return timeText(new RealDate(value.instant), type)
  return Array.isArray(value) && type.endsWith('[]') ? arrayText(value, type.slice(0, -2)) : toJson(value)
}

function arrayText(items: readonly Value[], type: string): string {
  const cells = items.map((item) => {
    if (Array.isArray(item) && !type.startsWith('json')) return arrayText(item, type)
    const text = toText(item, type, false)
    if (text === null) return 'NULL'
    return /^$|^null$|[\s"\\{},]/i.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text
  })
  return `{${cells.join(',')}}`
}

/** A time as a server in UTC writes it. */
function timeText(date: Date, type: string): string {
  const year = date.getUTCFullYear()
  const era = year < 1 ? ' BC' : ''
  const rest = date.toISOString().slice(-20, -1)
  const day = String(era ? 1 - year : year).padStart(4, '0') + rest.slice(0, 6)
  const time = rest.slice(7).replace(/\.?0{1,3}$/, '')
  if (type === 'date') return day + era
  if (type === 'time' || type === 'timetz') return type === 'time' ? time : `${time}+00`
  return `${day} ${time}${type === 'timestamp' ? '' : '+00'}${era}`
}

function toJson(value: Value): string {
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item))
}

function isJson(value: Value): value is string {
  if (typeof value !== 'string') return false
  try {
    JSON.parse(value)
    return true
  } catch {
    return false
  }
}
