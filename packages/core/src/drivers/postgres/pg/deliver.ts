import type { Answer, Result, SqlError } from '../../../model/answer.js'
import { type Field, toField } from '../columns.js'
import { tagOf } from '../command-tag.js'
import { fieldsOf } from '../sql-errors.js'
import type { Library } from './library.js'
import type { Submittable } from './types.js'

/** Hands an answer to one of pg's queries as the server's replies, so that pg itself builds the result. */
export function deliver(query: Submittable, answer: Answer, sql: string, library: Library, connection: object): void {
  const { results, error } = answer
  for (const result of results) {
    if (result.columns.length > 0 || result.rows.length > 0) query.handleRowDescription(describe(result, library))
    for (const fields of result.rows) query.handleDataRow({ fields })
    query.handleCommandComplete({ text: tagOf(result, sql) }, connection)
  }
  if (error) query.handleError(toDatabaseError(error, library), connection)
  else query.handleReadyForQuery(connection)
}

/** A result's row description. The OID of a column's table belongs to one database, and is given as 0. */
export function describe({ columns }: Result, library: Library): { fields: Field[] } {
  const fields = columns.map((column) => {
    const { name, dataTypeID, dataTypeSize, dataTypeModifier, format } = toField(column)
    return new library.Field(name, 0, 0, dataTypeID, dataTypeSize, dataTypeModifier, format) as Field
  })
  return { fields }
}

export function toDatabaseError(error: SqlError, library: Library): Error {
  const fields = fieldsOf(error)
  return Object.assign(new library.DatabaseError(error.message, lengthOf(error.message, fields), 'error'), fields)
}

export function toNotice({ message = '', code, ...details }: Record<string, string>, library: Library): object {
  const fields = fieldsOf({ message, code, details })
  return Object.assign(new library.Notice(lengthOf(message, fields), message), fields)
}

/** On the wire, each text has a letter before it and a zero after it, and the severity comes twice. */
function lengthOf(message: string, fields: Record<string, string | undefined>): number {
  const texts = [message, fields.severity, ...Object.values(fields)].filter((text) => text !== undefined)
  return texts.reduce((sum, text) => sum + Buffer.byteLength(text) + 2, 5)
}
