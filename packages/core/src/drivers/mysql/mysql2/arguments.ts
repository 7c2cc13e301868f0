import { isAnyArrayBuffer } from 'node:util/types'
import { RealDate } from '../../../model/real-sources.js'
import { isBytes, isDate, isRecord, isSentTime, SentTime, type Value } from '../../../model/value.js'
import type { Connection } from './types.js'

/** A statement as the cache knows it, and copies of its values for mysql2 to send. */
export interface Parameterised {
  readonly sql: string
  readonly args: readonly Value[]
  readonly values: readonly unknown[]
}

export function timeText(date: Date, connection: Connection): string {
  return connection.escape(date).slice(1, -1)
}

function isPlain(value: unknown): boolean {
  return typeof value === 'object' ? value === null || isDate(value) || isBytes(value) : typeof value !== 'function'
}

function plainArgument(value: unknown, connection: Connection): Value {
  if (isDate(value)) {
    return Number.isNaN(value.getTime()) ? null : new SentTime(timeText(value, connection), value.getTime())
  }
  if (isBytes(value)) return Uint8Array.from(value)
  return typeof value === 'symbol' ? String(value) : ((value ?? null) as Value)
}

/**
 * A statement of `query()`, in which mysql2 writes the values into the SQL. Names (`??`), lists and `SET ?` objects are
 * expanded as it expands them, but each plain value stays an argument, behind a `?` of its own.
 */
export function interpolated(connection: Connection, sql: string, given: unknown): Parameterised {
  const all = given === undefined || given === null ? [] : Array.isArray(given) ? given : [given]
  const args: Value[] = []
  const keep = (value: unknown): string => {
    args.push(Object.is(value, -0) ? 0 : plainArgument(value, connection))
    return '?'
  }
  const mark = (value: unknown): unknown => {
    if (isPlain(value)) return { toSqlString: () => keep(value), toString: () => String(value) }
    if (Array.isArray(value)) return Array.from(value, mark)
    if (!isRecord(value) || 'toSqlString' in value || Object.hasOwn(value, 'toString')) return value
    return { ...value, ...Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, mark(inner)])) }
  }
  let text = sql
  if (all.every(isPlain) && !sql.includes('??')) for (const value of all) keep(value)
  else text = connection.format(sql, Array.from(all, mark), false)
  return { sql: text, args, values: args.map(toWritten) }
}

function toWritten(value: Value): unknown {
  if (isSentTime(value)) return value.text
  // Older releases take any other array of bytes for an object.
  return isBytes(value) ? Buffer.from(value) : value
}

/** A statement of `execute()`, in which mysql2 binds the values. */
export function bound(connection: Connection, sql: string, given: unknown): Parameterised {
  const values = Array.from((given ?? []) as unknown[], copyBound)
  return { sql, args: values.map((value) => boundArgument(value, connection)), values }
}

// What mysql2's `TypedParameter` factories make.
function isTyped(value: object): value is { type: number; value: unknown; unsigned: boolean } {
  return value.constructor?.name === 'TypedParameter'
}

function copyBound(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (isDate(value)) return new RealDate(value)
  if (isAnyArrayBuffer(value)) return value.slice(0)
  if (ArrayBuffer.isView(value)) return Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
  if (isTyped(value)) {
    return Object.assign(Object.create(Object.getPrototypeOf(value)), value, { value: copyBound(value.value) })
  }
  const json: unknown = JSON.parse(JSON.stringify(value))
  return { toJSON: () => json }
}

function boundArgument(value: unknown, connection: Connection): Value {
  if (typeof value === 'bigint') return String(value)
  if (isDate(value) && Number.isNaN(value.getTime())) return { type: 'datetime', value: null }
  if (isPlain(value)) return plainArgument(value, connection)
  if (isAnyArrayBuffer(value)) return { type: 'string', value: new Uint8Array(value) }
  const object = value as object
  if (!isTyped(object)) return JSON.stringify(object)
  return { type: object.type, unsigned: object.unsigned, value: boundArgument(object.value, connection) }
}
