import type { SqlError } from '../../model/answer.js'

// These tell of the machine or the file, not of the statement.
const FAILURE = /^SQLITE_(?:NOMEM|IOERR|CORRUPT|CANTOPEN|PROTOCOL|NOTADB|PERM|MISUSE)/

/** What to record for an error that a real statement threw. Throws it again if it is not the database's answer. */
export function toSqlError(error: unknown): SqlError {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown }
  if (typeof code !== 'string' || !code.startsWith('SQLITE_') || FAILURE.test(code)) throw error
  return { message: String(message), code }
}
