import { inspect } from 'node:util'
import { RealDate } from '../../model/real-sources.js'
import type { Dialect } from '../../model/statement.js'
import { isDate, isSentTime, SentTime, type Value } from '../../model/value.js'

/** A value that reads as a time. All figures are milliseconds. */
export interface Time {
  readonly value: Value
  /** What a clock on the wall showed, counted as if that were UTC. */
  readonly wall: number
  /** Absent where the value has no zone. */
  readonly instant: number | undefined
  /** 1000 where the value has whole seconds only, else 1. */
  readonly unit: number
  /** Digits beyond the millisecond. */
  readonly rest: string
}

const TIME = String.raw`(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(Z|[+-]\d\d(?::?\d\d)?)?`
const WHOLE = new RegExp(`^${TIME}$`)
const EPOCH = /^([1-4]\d{9})(?:(\d{3})|\.(\d{1,7}))?$/
const WHOLLY = { depth: null, maxArrayLength: null, maxStringLength: null }

/** Finds the times inside a longer text, such as JSON. */
export const TIMES: RegExp = new RegExp(TIME, 'g')

/** Reads a timestamp, a Date, or a count of seconds or milliseconds since the epoch that falls in this century. */
export function parseTime(value: Value): Time | undefined {
  if (typeof value === 'string') return value.length < 19 ? parseEpoch(value, value) : parseText(value, value)
  if (typeof value === 'number' || typeof value === 'bigint') {
    return value >= 1e9 ? parseEpoch(String(value), value) : undefined
  }
  if (Array.isArray(value)) return undefined
  if (isDate(value)) return { value, wall: value.getTime(), instant: value.getTime(), unit: 1, rest: '' }
  if (!isSentTime(value)) return undefined
  return { wall: value.instant, rest: '', ...parseText(value.text, value), value, instant: value.instant, unit: 1 }
}

export function isEpoch({ value }: Time): boolean {
  return typeof value !== 'object' && EPOCH.test(String(value))
}

/** Whether two times are written in the same unit and the same way. */
export function isSpeltAlike(dialect: Dialect, a: Time, b: Time): boolean {
  return spellingOf(dialect, a) === spellingOf(dialect, b)
}

function spellingOf(dialect: Dialect, time: Time): string {
  const { value } = time
  if (typeof value === 'object') return 'Date'
  if (isEpoch(time)) return `${dialect === 'postgres' || typeof value} ${String(value).split('.')[0]?.length}`
  // To SQLite a time is text. Elsewhere some clients leave out a fraction's last zeros.
  const text = dialect === 'sqlite' ? String(value) : String(value).replace(/\.\d+/, '')
  return text.replace(/\d/g, '0').replace('+', '-')
}

function parseEpoch(digits: string, value: Value): Time | undefined {
  const match = EPOCH.exec(digits)
  if (!match) return undefined
  const [, seconds, milliseconds, fraction = milliseconds ?? ''] = match
  const wall = Number(seconds + fraction.padEnd(3, '0').slice(0, 3))
  return { value, wall, instant: wall, unit: fraction ? 1 : 1000, rest: fraction.slice(3) }
}

function parseText(text: string, value: Value): Time | undefined {
  const match = text[10] === 'T' || text[10] === ' ' ? WHOLE.exec(text) : null
  if (!match) return undefined
  const [, date, , time, fraction = '', zone] = match
  const wall = RealDate.parse(`${date}T${time}.${fraction.padEnd(3, '0').slice(0, 3)}Z`)
  if (Number.isNaN(wall)) return undefined
  const instant = zone === undefined ? undefined : wall - offsetOf(zone)
  return { value, wall, instant, unit: fraction ? 1 : 1000, rest: fraction.slice(3) }
}

function offsetOf(zone: string): number {
  if (zone === 'Z') return 0
  const minutes = Number(zone.slice(1, 3)) * 60 + (zone.length > 3 ? Number(zone.slice(-2)) : 0)
  return (zone[0] === '-' ? -minutes : minutes) * 60_000
}

/** The value, moved by some milliseconds and written as before. Postgres drops a fraction's trailing zeros. */
export function moveTime(time: Time, by: number, trimZeros: boolean, rest: string = time.rest): Value {
  const { value } = time
  const wall = time.wall + by
  if (isDate(value)) return new RealDate(wall)
  if (isSentTime(value)) return new SentTime(rewrite(value.text, wall, '', false), value.instant + by)
  if (!isEpoch(time)) return rewrite(value as string, wall, rest, trimZeros)
  const fraction = String(value).split('.')[1]
  if (fraction) {
    const seconds = (wall / 1000).toFixed(3) + rest.padEnd(fraction.length - 3, '0')
    return typeof value === 'string' ? seconds : Number(seconds)
  }
  const count = Math.floor(wall / time.unit)
  return typeof value === 'string' ? String(count) : typeof value === 'bigint' ? BigInt(count) : count
}

function rewrite(text: string, wall: number, rest: string, trimZeros: boolean): string {
  const [, , separator, , before = '', zone = ''] = WHOLE.exec(text) ?? []
  const iso = new RealDate(wall).toISOString()
  const digits = iso.slice(20, 23) + rest
  const fraction =
    trimZeros && zone !== 'Z' ? digits.replace(/0+$/, '') : digits.padEnd(before.length, '0').slice(0, before.length)
  return `${iso.slice(0, 10)}${separator}${iso.slice(11, 19)}${fraction && `.${fraction}`}${zone}`
}

/** Every time in a value, those inside JSON and arrays included. */
export function timesIn(value: Value, found: Time[] = []): Time[] {
  const time = parseTime(value)
  if (time) found.push(time)
  else if (typeof value === 'string') {
    if (value.length > 20) for (const text of value.match(TIMES) ?? []) if (text !== value) timesIn(text, found)
  } else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    for (const item of Array.isArray(value) ? value : Object.values(value)) timesIn(item, found)
  }
  return found
}

/** The times in which two values differ, or `undefined` if they differ in anything else. */
export function differingTimes(a: Value, b: Value): [Time, Time][] | undefined {
  const [first, second] = [timesIn(a), timesIn(b)]
  const frame = (value: Value): string => (parseTime(value) ? '' : inspect(value, WHOLLY).replace(TIMES, ''))
  if (first.length === 0 || first.length !== second.length || frame(a) !== frame(b)) return undefined
  return first.flatMap((time, index): [Time, Time][] => {
    const other = second[index] as Time
    return time.wall === other.wall && time.rest === other.rest ? [] : [[time, other]]
  })
}

/** A time's instant, or its wall clock where it has no zone. */
export function momentOf({ instant, wall }: Time): number {
  return instant ?? wall
}
