import { createRequire } from 'node:module'
import type { SqlError } from '../../model/answer.js'

type SqliteErrorClass = new (message: string, code: string) => Error

// These tell of the machine or of another connection, not of the statement.
const FAILURE = /^SQLITE_(?:BUSY|LOCKED|NOMEM|INTERRUPT|IOERR|CORRUPT|FULL|CANTOPEN|PROTOCOL|NOTADB|PERM|MISUSE)/

/** What to record for an error that a real statement threw. Throws it again if it is not the database's answer. */
export function toSqlError(error: unknown): SqlError {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown }
  if (typeof code !== 'string' || !code.startsWith('SQLITE_') || FAILURE.test(code)) throw error
  return { message: String(message), code }
}

/** A `SqliteError` of the application's own better-sqlite3: that of its database, if one has been opened. */
export function toSqliteError({ message, code = 'SQLITE_ERROR' }: SqlError, database: object | undefined): Error {
  const SqliteError = errorClassOf(database?.constructor) ?? installedErrorClass()
  return SqliteError ? new SqliteError(message, code) : Object.assign(new Error(message), { name: 'SqliteError', code })
}

const errorClassOf = (driver: unknown): SqliteErrorClass | undefined =>
  (driver as { SqliteError?: SqliteErrorClass } | undefined)?.SqliteError

function installedErrorClass(): SqliteErrorClass | undefined {
  try {
    return errorClassOf(createRequire(import.meta.url)('better-sqlite3'))
  } catch {
    // Prisma's adapter can hold a copy that only it sees, and it reads no more than the code.
    return undefined
  }
}
