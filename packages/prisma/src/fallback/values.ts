import { types } from 'node:util'
import type { Dialect } from '@sql-cache/core'
import type { DecodedClient, DecodedResult } from '@sql-cache/core/adapter'
import type { Query, ResultSet } from '../driver-adapter.js'

// Prisma's ColumnTypeEnum. The type of an array is its element's plus 64, but Set has none, so Uuid's is one less.
const SCALARS = 'Int32 Int64 Float Double Numeric Boolean Character Text Date Time DateTime Json Enum Bytes'.split(' ')
const CODES = new Map([
  ...[...SCALARS, 'Set', 'Uuid'].map((name, code) => [name, code] as const),
  ...[...SCALARS, 'Uuid'].map((name, code) => [`${name}Array`, code + 64] as const),
  ['UnknownNumber', 128],
])
const NAMES = new Map([...CODES].map(([name, code]) => [code, name]))

/** Prisma writes times, big integers and bytes as strings, which must not match a string of the same text. */
export function argsOf({ args, argTypes }: Query, dialect: Dialect): unknown[] {
  function typed(arg: unknown, type: string | undefined): unknown {
    if (Array.isArray(arg)) return arg.map((item) => typed(item, type))
    if (typeof arg !== 'string') return arg
    if (type === 'datetime') return new Date(arg)
    if (type === 'bigint') return BigInt(arg)
    if (type === 'bytes') return Buffer.from(arg, 'base64')
    return type === 'decimal' && dialect === 'sqlite' ? Number(arg) : arg
  }
  return args.map((arg, index) => typed(arg, argTypes[index]?.scalarType))
}

export function fromResultSet({ columnNames, columnTypes, rows, lastInsertId }: ResultSet): DecodedResult {
  const columns = columnNames.map((name, index) => {
    const code = columnTypes[index] as number
    return { name, type: NAMES.get(code) ?? String(code) }
  })
  return { columns, rows, ...(lastInsertId !== undefined && { lastInsertId: BigInt(lastInsertId) }) }
}

export function toResultSet({ columns, rows, lastInsertId }: DecodedResult): ResultSet {
  return {
    columnNames: columns.map(({ name }) => name),
    columnTypes: columns.map(({ type = '' }) => CODES.get(type) ?? Number(type)),
    rows,
    ...(lastInsertId !== undefined && { lastInsertId: String(lastInsertId) }),
  }
}

/** For plain values, whose columns have none of Prisma's types. */
export function inferResultSet(result: DecodedResult): ResultSet {
  const columns = result.columns.map(({ name }, index) => ({
    name,
    type: inferType(result.rows.map((row) => row[index])),
  }))
  const rows = result.rows.map((row) => row.map((value, index) => cellOf(value, columns[index]?.type)))
  return toResultSet({ ...result, columns, rows })
}

function inferType(cells: unknown[]): string {
  const values = cells.filter((value) => value !== null)
  const [first = ''] = values
  if (typeof first === 'string') return 'Text'
  if (typeof first === 'boolean') return 'Boolean'
  if (types.isDate(first)) return 'DateTime'
  if (types.isUint8Array(first)) return 'Bytes'
  if (typeof first === 'object') return 'Json'
  if (values.every(isInt32)) return 'Int32'
  return values.every((value) => typeof value === 'bigint' || Number.isSafeInteger(value)) ? 'Int64' : 'Double'
}

function cellOf(value: unknown, type: string | undefined): unknown {
  if (value === null) return null
  if (type === 'Json') return JSON.stringify(value)
  if (type === 'Int64') return String(value)
  return types.isDate(value) ? value.toISOString() : value
}

function isInt32(value: unknown): boolean {
  return typeof value === 'number' && (value | 0) === value
}

/** The cells of the database's own encoding that every adapter decodes alike: text and 32-bit integers. */
export const convertCell: DecodedClient<unknown>['convert'] = (cell, { type = '' }) => {
  if (/^(int[24]?|integer|smallint)$/i.test(type))
    return isInt32(Number(cell)) && cell !== '' ? Number(cell) : undefined
  return typeof cell === 'string' && /^((var|bp)?char(\(\d+\))?|(tiny|medium|long)?text|)$/i.test(type)
    ? cell
    : undefined
}
