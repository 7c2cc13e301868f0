import type { SqlError } from '../../../model/answer.js'
import { ERROR_FIELDS, type ErrorFields, fieldsOf, toSqlError } from '../sql-errors.js'
import type { Sql } from './types.js'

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

/** The error to record. Any other failure is thrown. */
export function storedError(failure: unknown): SqlError {
  const fields = Object.fromEntries(ERROR_FIELDS.map((name) => [name, (failure as ErrorFields)[NAMES[name] ?? name]]))
  const error = toSqlError((failure as Error).message, fields)
  if (!error) throw failure
  return error
}

export function toPostgresError(error: SqlError, sql: Sql, context: Readonly<Record<string, unknown>>): Error {
  const fields = fieldsOf(error)
  const present = Object.entries(fields).flatMap(([name, text]) => (text ? [[NAMES[name] ?? name, text]] : []))
  const thrown = new sql.PostgresError({
    severity_local: fields.severity,
    message: error.message,
    ...Object.fromEntries(present),
  })
  for (const [name, value] of Object.entries(context)) {
    Object.defineProperty(thrown, name, { value, enumerable: Boolean(sql.options.debug), configurable: true })
  }
  return thrown
}
