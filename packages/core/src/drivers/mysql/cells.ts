import { isUtf8 } from 'node:buffer'
import type { Column } from '../../model/answer.js'
import { isBytes, isSentTime, type Value } from '../../model/value.js'
import { FLOATING, holdsBytes, ZEROFILL } from './fields.js'

/** The server's text, or its bytes where they are not text. */
export type Cell = string | Uint8Array | null

export function toCell(bytes: Buffer | null, column: Column): Cell {
  if (bytes === null) return null
  return holdsBytes(column) || !isUtf8(bytes) ? Uint8Array.from(bytes) : bytes.toString()
}

/** A stored value as a cell. A file that was edited by hand may hold a number where the server sent text. */
export function asCell(value: Value | undefined): Cell {
  if (typeof value === 'string' || value === null || isBytes(value)) return value
  if (typeof value === 'boolean') return value ? '1' : '0'
  if (typeof value === 'object') return isSentTime(value) ? value.text : JSON.stringify(value)
  return value === undefined ? null : String(value)
}

export function integerText(value: number | bigint, column: Column): string {
  return zeroFilled(String(value), column)
}

export function zeroFilled(text: string, { details }: Column): string {
  return Number(details?.flags) & ZEROFILL ? text.padStart(Number(details?.length), '0') : text
}

/** The shortest text that gives a number back, in the notation that the server would choose. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return String(value)
  const sign = value < 0 || Object.is(value, -0) ? '-' : ''
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e')
  const digits = mantissa.replace('.', '')
  const point = Number(exponent) + 1
  if (point < -14 || (point > 15 && digits.length <= point)) return `${sign}${mantissa}e${point - 1}`
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`
  return sign + (point < digits.length ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits.padEnd(point, '0'))
}

/** The point and the digits that follow a time's seconds, as many as its column has. */
export function fractionText(microseconds: number, column: Column): string {
  const decimals = Number(column.details?.decimals ?? 0)
  const digits = decimals >= FLOATING ? (microseconds ? 6 : 0) : decimals
  return digits ? `.${String(microseconds).padStart(6, '0').slice(0, digits)}` : ''
}

export function microsecondsOf(fraction = ''): number {
  return Number(fraction.padEnd(6, '0').slice(0, 6))
}
