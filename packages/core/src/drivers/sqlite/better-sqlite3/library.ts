import { createRequire } from 'node:module'
import type { SqlError } from '../../../model/answer.js'

interface DatabaseClass {
  readonly prototype: object
  readonly SqliteError?: new (message: string, code: string) => Error
}

let installed: DatabaseClass | null | undefined

/** The class to go by where no database has been opened. Loading it does not load SQLite. */
export function installedClass(): DatabaseClass | null {
  try {
    if (installed === undefined) installed = createRequire(import.meta.url)('better-sqlite3') as DatabaseClass
  } catch {
    // Prisma's adapter can hold a copy that only it sees, and it reads no more than an error's code.
    installed = null
  }
  return installed
}

/** A `SqliteError` of the application's own better-sqlite3: that of its database, if one has been opened. */
export function toSqliteError({ message, code = 'SQLITE_ERROR' }: SqlError, database: object | undefined): Error {
  const SqliteError = (database?.constructor as DatabaseClass | undefined)?.SqliteError ?? installedClass()?.SqliteError
  return SqliteError ? new SqliteError(message, code) : Object.assign(new Error(message), { name: 'SqliteError', code })
}
