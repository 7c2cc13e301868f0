import { RealDate } from '../../../model/real-sources.js'
import { isDate, isSentTime, SentTime, type Value } from '../../../model/value.js'
import type { Library } from './library.js'

const SENT_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}[+-]\d\d:\d\d$/

/** An argument as the server receives it. Numbers and booleans stay as they are, which reads better. */
export function toArgument(value: unknown, { prepareValue }: Library): Value {
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number' && Number.isFinite(value)) return value === 0 ? 0 : value
  const sent = prepareValue(value) ?? null
  if (typeof sent !== 'string') return sent && Buffer.from(sent)
  return isDate(value) && !Number.isNaN(value.getTime()) ? new SentTime(sent, value.getTime()) : sent
}

/** A cursor has already turned its arguments into text. A Date is known by the way that pg writes it. */
export function toCursorArgument(value: unknown, library: Library): Value {
  const date = typeof value === 'string' && SENT_DATE.test(value) ? new RealDate(value) : undefined
  return toArgument(date && library.prepareValue(date) === value ? date : value, library)
}

export function toSent(argument: Value): Value {
  return isSentTime(argument) ? argument.text : argument
}
