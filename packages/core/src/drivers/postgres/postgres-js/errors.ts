import type { SqlError } from '../../../model/answer.js'
import { ERROR_FIELDS, type ErrorFields, fieldsOf, toSqlError } from '../sql-errors.js'
import type { Built, Query, Sql } from './types.js'

/** The fields that postgres.js names otherwise than pg. */
const NAMES: Readonly<Record<string, string>> = {
  internalPosition: 'internal_position',
  internalQuery: 'internal_query',
  schema: 'schema_name',
  table: 'table_name',
  column: 'column_name',
  dataType: 'data_type_name',
  constraint: 'constraint_name',
}

export const CANCELLED: SqlError = {
  message: 'canceling statement due to user request',
  code: '57014',
  details: { file: 'postgres.c', routine: 'ProcessInterrupts' },
}

/** An error's or a notice's fields, by pg's names. */
export function storedFields(given: unknown): ErrorFields {
  return Object.fromEntries(['message', ...ERROR_FIELDS].map((name) => [name, Object(given)[NAMES[name] ?? name]]))
}

/** The error to record. Any other failure is thrown. */
export function storedError(failure: unknown): SqlError {
  const error = toSqlError((failure as Error).message, storedFields(failure))
  if (!error) throw failure
  return error
}

/** A recorded error's or notice's fields, as postgres.js has them. */
export function toFields(error: SqlError): object {
  const fields = fieldsOf(error)
  const present = Object.entries(fields).flatMap(([name, text]) => (text ? [[NAMES[name] ?? name, text]] : []))
  return { severity_local: fields.severity, message: error.message, ...Object.fromEntries(present) }
}

export function toPostgresError(error: SqlError, sql: Sql, query: Query, built: Built): Error {
  const thrown = new sql.PostgresError(toFields(error))
  const context = { query: built.text, parameters: built.values, args: query.args, types: built.oids }
  for (const [name, value] of Object.entries(context)) {
    Object.defineProperty(thrown, name, { value, enumerable: Boolean(sql.options.debug), configurable: true })
  }
  return thrown
}

/** An error of postgres.js's own. */
export function genericError(code: string, message: string): Error {
  return Object.assign(new Error(`${code}: ${message}`), { code })
}

export function connectionError(code: string, { options }: Sql): Error {
  const { path, host, port } = options
  const error = new Error(`write ${code} ${path || `${host[0]}:${port[0]}`}`)
  return Object.assign(error, { code, errno: code, address: path || host[0] }, path ? {} : { port: port[0] })
}
