import type { Dialect } from '../model/statement.js'
import { isBytes, isDate, isSentTime, type Value } from '../model/value.js'
import { momentOf, parseTime } from './volatile/time.js'

/** Equal for two values exactly when the database cannot tell them apart. */
export function keyOf(dialect: Dialect, value: Value): string {
  if (value === null) return 'null'
  if (typeof value === 'string') return `'${value}`
  if (typeof value === 'object') return keyOfObject(dialect, value)
  // Postgres receives every argument as text.
  if (dialect === 'postgres') return `'${value}`
  return Object.is(value, -0) ? 'number -0' : `${typeof value} ${value}`
}

function keyOfObject(dialect: Dialect, value: Value & object): string {
  if (isSentTime(value)) return `'${value.text}`
  if (isDate(value)) return `date ${value.getTime()}`
  if (isBytes(value)) return `bytes ${Buffer.from(value).toString('hex')}`
  // Inside JSON, 1 and '1' differ in every dialect.
  if (Array.isArray(value)) return `array ${keyOfItems(value)}`
  return `${dialect} object ${keyOfItems(Object.entries(value).flat())}`
}

/** Each with its length: quoting them would double the key at every level of nesting. */
function keyOfItems(items: readonly Value[]): string {
  const keys = items.map((item) => keyOf('sqlite', item))
  return keys.map((key) => `${key.length}:${key}`).join('')
}

export function keyOfAll(dialect: Dialect, values: readonly Value[]): string {
  return JSON.stringify(values.map((value) => keyOf(dialect, value)))
}

export function sameValue(dialect: Dialect, a: Value, b: Value): boolean {
  return Object.is(a, b) || keyOf(dialect, a) === keyOf(dialect, b)
}

/**
 * Compares a value that a user typed with what a driver made of the application's argument: `true` with SQLite's 1,
 * a Date with its text, an object with its JSON.
 */
export function looselyEqual(dialect: Dialect, typed: Value, received: Value): boolean {
  if (sameValue(dialect, typed, received)) return true
  if (isDate(typed)) return isSameTime(typed.getTime(), received)
  if (isInteger(typed) && isInteger(received)) return BigInt(typed) === BigInt(received)
  if (typeof typed !== 'object' || typed === null || isBytes(typed) || typeof received !== 'string') return false
  if (dialect === 'postgres' && Array.isArray(typed) && received === postgresArray(typed)) return true
  return received === JSON.stringify(typed, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item))
}

function isSameTime(instant: number, received: Value): boolean {
  const time = parseTime(received)
  return time !== undefined && momentOf(time) === instant
}

function isInteger(value: Value): value is number | bigint | boolean {
  return typeof value === 'bigint' || typeof value === 'boolean' || Number.isInteger(value)
}

function postgresArray(items: readonly Value[]): string {
  const cells = items.map((item) => {
    if (item === null) return 'NULL'
    return Array.isArray(item) ? postgresArray(item) : `"${String(item).replace(/["\\]/g, '\\$&')}"`
  })
  return `{${cells.join(',')}}`
}
