import { inspect } from 'node:util'
import { isRegExp } from 'node:util/types'
import { looselyEqual } from '../matching/argument-key.js'
import { parseTime } from '../matching/volatile/time.js'
import { formatValue } from '../model/format.js'
import type { Dialect } from '../model/statement.js'
import { isDate, isRecord, isSentTime, type Value } from '../model/value.js'

/** The protocol of vitest's and Jest's `expect.any(Number)` and its kin. */
export interface ArgumentMatcher {
  asymmetricMatch(value: unknown): boolean
}

// As a method, so that a predicate may declare the type that it expects.
type Predicate = { test(value: unknown): unknown }['test']

/** A value, a RegExp, a predicate, `anyArg()` or an asymmetric matcher. */
export type ExpectedArgument = Predicate | ArgumentMatcher | object | string | number | bigint | boolean | null

const ANY: ArgumentMatcher = Object.freeze({ asymmetricMatch: () => true, [inspect.custom]: () => 'anyArg()' })

/**
 * Matches any one argument, NULL included.
 *
 * @example
 * ```ts
 * mock.expectExec(/insert into "orders"/).withArgs(2, anyArg())
 * ```
 */
export function anyArg(): ArgumentMatcher {
  return ANY
}

export function isMatcher(expected: unknown): boolean {
  return typeof expected === 'function' || isRegExp(expected) || isAsymmetric(expected)
}

export function argumentMatches(dialect: Dialect, expected: unknown, received: Value): boolean {
  if (isAsymmetric(expected)) {
    const fits = (reading: unknown): boolean => expected.asymmetricMatch(reading)
    const readings = readingsOf(dialect, received)
    return 'inverse' in expected && expected.inverse ? readings.every(fits) : readings.some(fits)
  }
  if (isMatcher(expected)) return fitsDeeply(expected, naturalOf(received))
  if (holdsMatcher(expected)) return readingsOf(dialect, received).some((reading) => fitsDeeply(expected, reading))
  if (looselyEqual(dialect, expected as Value, received)) return true
  // JSON, with its keys in another order.
  return isRecord(expected) && fitsDeeply(expected, parseJson(received))
}

export function formatExpected(expected: unknown): string {
  if (typeof expected === 'function') return expected.name || String(expected).replace(/\s+/g, ' ').slice(0, 80)
  if (!isAsymmetric(expected) || inspect.custom in expected) return formatValue(expected)
  const { sample, toAsymmetricMatcher } = expected as { sample?: unknown; toAsymmetricMatcher?: () => string }
  if (toAsymmetricMatcher) return toAsymmetricMatcher.call(expected)
  return expected.toString === Object.prototype.toString ? 'a matcher' : `${expected} ${formatValue(sample)}`
}

function isAsymmetric(value: unknown): value is ArgumentMatcher {
  return typeof (value as Partial<ArgumentMatcher> | null | undefined)?.asymmetricMatch === 'function'
}

function holdsMatcher(value: unknown): boolean {
  return isMatcher(value) || ((Array.isArray(value) || isRecord(value)) && Object.values(value).some(holdsMatcher))
}

function fitsDeeply(expected: unknown, actual: unknown): boolean {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(actual)
  if (typeof expected === 'function') return Boolean(expected(actual))
  if (isRegExp(expected)) return typeof actual === 'string' && actual.search(expected) >= 0
  const alike = Array.isArray(expected) ? Array.isArray(actual) : isRecord(expected) && isRecord(actual)
  if (!alike) return Object.is(expected, actual) || (isDate(expected) && expected.toJSON() === actual)
  const entries = Object.entries(expected as object)
  const fields = actual as Record<string, unknown>
  return entries.length === Object.keys(fields).length && entries.every(([key, item]) => fitsDeeply(item, fields[key]))
}

function naturalOf(received: Value): unknown {
  return isSentTime(received) ? new Date(received.instant) : received
}

/** What the application may have passed, given that drivers and ORMs turn much of it into text. */
function readingsOf(dialect: Dialect, received: Value): unknown[] {
  const readings = [naturalOf(received)]
  if (typeof received === 'bigint' && Number.isSafeInteger(Number(received))) readings.push(Number(received))
  if (dialect === 'sqlite' && /^[01]$/.test(String(received)) && typeof received !== 'string') {
    readings.push(Boolean(received))
  }
  if (typeof received !== 'string') return readings
  const json = parseJson(received)
  if (json !== undefined && json !== null && (typeof json === 'object' || dialect === 'postgres')) readings.push(json)
  const time = parseTime(received)
  if (time) readings.push(new Date(time.instant ?? time.wall))
  return readings
}

function parseJson(text: Value): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}
