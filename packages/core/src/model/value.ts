/**
 * An argument or a cell.
 *
 * Wrapped drivers use only `null`, strings, numbers, bigints, booleans, bytes and `SentTime`. Dates, arrays and
 * objects appear where a user or an unknown client supplied decoded values.
 */
export type Value =
  | null
  | string
  | number
  | bigint
  | boolean
  | Uint8Array
  | SentTime
  | Date
  | readonly Value[]
  | { readonly [key: string]: Value }

/** A Date argument: the text that the driver sends for it, which depends on the time zone, and its instant. */
export class SentTime {
  readonly text: string
  /** Milliseconds since the epoch. */
  readonly instant: number

  constructor(text: string, instant: number) {
    this.text = text
    this.instant = instant
  }

  // A process can hold the ESM and the CommonJS copy of this class, so it is known by its tag.
  get [Symbol.toStringTag](): string {
    return 'SentTime'
  }
}

// No `instanceof` on values: under Jest they come from another realm.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

export function isSentTime(value: unknown): value is SentTime {
  return typeof value === 'object' && tagOf(value) === '[object SentTime]'
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && tagOf(value) === '[object Date]'
}

export function isBytes(value: unknown): value is Uint8Array {
  return typeof value === 'object' && tagOf(value) === '[object Uint8Array]'
}

/** Whether a value is an object literal, of any realm. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
