import type { SqlError } from '../../model/answer.js'

/** The fields of a server's error, by pg's names for them and in its order. */
export const ERROR_FIELDS: readonly string[] = [
  ...['severity', 'code', 'detail', 'hint', 'position', 'internalPosition', 'internalQuery', 'where'],
  ...['schema', 'table', 'column', 'dataType', 'constraint', 'file', 'line', 'routine'],
]

export type ErrorFields = Readonly<Record<string, unknown>>

// The codes with which the server ends a session. It may give the severity in another language.
const ENDS_SESSION = /^(?:57P0|25P0[34])/

/** The error to record, or `undefined` where the connection failed and the statement has no answer. */
export function toSqlError(message: string, fields: ErrorFields): SqlError | undefined {
  const { severity, code } = fields
  if (typeof severity !== 'string' || typeof code !== 'string') return undefined
  if (severity === 'FATAL' || severity === 'PANIC' || ENDS_SESSION.test(code)) return undefined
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
