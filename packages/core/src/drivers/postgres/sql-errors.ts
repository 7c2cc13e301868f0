import type { SqlError } from '../../model/answer.js'

/** The fields of a server's error, by pg's names for them and in its order. */
export const ERROR_FIELDS: readonly string[] = [
  ...['severity', 'code', 'detail', 'hint', 'position', 'internalPosition', 'internalQuery', 'where'],
  ...['schema', 'table', 'column', 'dataType', 'constraint', 'file', 'line', 'routine'],
]

export type ErrorFields = Readonly<Record<string, unknown>>

// A failed connection, exhausted resources, a cancellation or shutdown, and a fault of the server's system.
const CIRCUMSTANTIAL = /^(?:080|53|57|58)/

/** The error to record, or `undefined` for a failure that the statement itself did not cause. */
export function toSqlError(message: string, fields: ErrorFields): SqlError | undefined {
  const { severity, code, routine } = fields
  if (typeof severity !== 'string' || typeof code !== 'string') return undefined
  // `lock_timeout` shares its code with NOWAIT, but comes as an interrupt.
  if (severity === 'FATAL' || severity === 'PANIC' || routine === 'ProcessInterrupts') return undefined
  if (CIRCUMSTANTIAL.test(code)) return undefined
  const details: Record<string, string> = {}
  for (const name of ERROR_FIELDS) {
    const value = fields[name]
    if (typeof value === 'string' && name !== 'code' && !(name === 'severity' && value === 'ERROR')) {
      details[name] = value
    }
  }
  return { message, code, details }
}

/** Every field of a recorded error. One that a user gave only a message reads as if a function had raised it. */
export function fieldsOf({ code = 'P0001', details }: SqlError): Record<string, string | undefined> {
  const given: ErrorFields = { severity: 'ERROR', ...details, code }
  return Object.fromEntries(ERROR_FIELDS.map((name) => [name, given[name]?.toString()]))
}
