import type { Column, Result } from '../model/answer.js'
import { UnsupportedError } from '../model/errors.js'
import { RealDate } from '../model/real-sources.js'
import { isBytes, isDate, isRecord, type Value } from '../model/value.js'

/** One result, in the values that a client decoded. */
export interface DecodedResult extends Omit<Result, 'rows'> {
  readonly rows: unknown[][]
}

type BytesClass = 'Uint8Array' | 'Buffer' | 'ArrayBuffer'

const MAX_DEPTH = 200

/** Copies a statement's arguments. `undefined` is sent as NULL by the drivers that accept it. */
export function snapshotArgs(args: readonly unknown[]): Value[] {
  return args.map((arg, index) => snapshot(arg ?? null, `Argument ${index + 1}`))
}

/** Copies a result. A stored value has one kind of bytes, so each column notes the class that its client uses. */
export function snapshotResult(result: DecodedResult): Result {
  const places = result.columns.map(({ name }) => ({ what: `Column "${name}"`, classes: new Set<BytesClass>() }))
  const rows = result.rows.map((row) => places.map(({ what, classes }, index) => snapshot(row[index], what, classes)))
  const columns = result.columns.map((column, index): Column => {
    const [bytes = 'Uint8Array', other] = places[index]?.classes ?? []
    if (other) throw refusal(`Column "${column.name}"`, `both a ${bytes} and a ${other}`)
    return bytes === 'Uint8Array' ? column : { ...column, details: { ...column.details, bytes } }
  })
  return { ...result, columns, rows }
}

export function freshResult(result: Result): DecodedResult {
  const classes = result.columns.map((column) => column.details?.bytes)
  return { ...result, rows: result.rows.map((row) => row.map((value, index) => fresh(value, classes[index]))) }
}

/** A copy that shares nothing with the value. Bytes keep their class, unless another is named. */
export function fresh(value: Value, bytes?: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item: Value) => fresh(item, bytes))
  if (isDate(value)) return new RealDate(value.getTime())
  if (isBytes(value)) {
    const wanted = bytes ?? classOf(value)
    if (wanted === 'Buffer') return Buffer.from(value)
    return wanted === 'ArrayBuffer' ? new Uint8Array(value).buffer : new Uint8Array(value)
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fresh(item, bytes)]))
}

/** With `classes`, bytes become plain and their class is noted there. */
function snapshot(value: unknown, what: string, classes?: Set<BytesClass>, depth = 0): Value {
  const type = typeof value
  if (value === null || type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') {
    return value as Value
  }
  if (depth > MAX_DEPTH) throw refusal(what, `a value that is circular or more than ${MAX_DEPTH} levels deep`)
  if (Array.isArray(value)) return Array.from(value, (item) => snapshot(item, what, classes, depth + 1))
  if (isDate(value)) return new RealDate(value.getTime())
  const bytes = classOf(value)
  if (bytes) {
    classes?.add(bytes)
    const view = isBytes(value) ? value : new Uint8Array(value as ArrayBuffer)
    return bytes === 'Buffer' && !classes ? Buffer.from(view) : new Uint8Array(view)
  }
  if (!isRecord(value)) throw refusal(what, describe(value))
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item, what, classes, depth + 1)]))
}

function classOf(value: unknown): BytesClass | undefined {
  if (isBytes(value)) return Buffer.isBuffer(value) ? 'Buffer' : 'Uint8Array'
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]' ? 'ArrayBuffer' : undefined
}

function describe(value: unknown): string {
  if (value === undefined) return 'undefined'
  return typeof value === 'object' ? `an instance of ${value?.constructor?.name || 'a class'}` : `a ${typeof value}`
}

function refusal(what: string, held: string): UnsupportedError {
  return new UnsupportedError(
    `${what} holds ${held}, which cannot be stored exactly. This client is recorded in decoded values: null, ` +
      'strings, numbers, bigints, booleans, Dates, bytes, arrays and plain objects. Convert the value to one of ' +
      'those, for example by a cast to text in the statement.',
  )
}
