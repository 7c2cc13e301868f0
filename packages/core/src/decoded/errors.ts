import type { Details, SqlError } from '../model/answer.js'
import type { Dialect } from '../model/statement.js'

type Fields = Readonly<Record<string, unknown>>

// Connection, authorisation, missing database, resources, shutdown, system, and the time-outs that end a session.
const POSTGRES_FAILURE = /^(08|28|3D|53|57P|58|25P03|25P04)/

const MYSQL_FAILURES = new Set([
  1021, 1037, 1038, 1040, 1041, 1042, 1043, 1044, 1045, 1049, 1053, 1129, 1130, 1152, 1153, 1154, 1155, 1156, 1157,
  1158, 1159, 1160, 1161, 1184, 1203, 1226, 1698, 1927, 4031,
])

// The primary result codes that a statement earns, by number. The rest describe the file or the process.
const SQLITE_CODES = new Map([
  [1, 'ERROR'],
  [5, 'BUSY'],
  [6, 'LOCKED'],
  [8, 'READONLY'],
  [13, 'FULL'],
  [18, 'TOOBIG'],
  [19, 'CONSTRAINT'],
  [20, 'MISMATCH'],
  [25, 'RANGE'],
])

const CAUSE = 'cause.'

/** Whether an error is the database's answer to a statement, and not a failure to connect or a lost connection. */
export function isSqlError(dialect: Dialect, error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  const { code, errno, errcode, rawCode, sqlState, syscall, fatal } = error as Fields
  if (syscall !== undefined || fatal === true) return false
  switch (dialect) {
    case 'postgres':
      // No class of SQLSTATE begins with E, which keeps EPIPE and its like out.
      return typeof code === 'string' && /^[\dFHPX][\dA-Z]{4}$/.test(code) && !POSTGRES_FAILURE.test(code)
    case 'mysql': {
      if (typeof errno !== 'number' || typeof sqlState !== 'string' || sqlState.startsWith('08')) return false
      // Only SIGNAL gives this class, with any number that it likes.
      if (sqlState.startsWith('45')) return true
      const fromClient = (errno >= 2000 && errno < 3000) || (errno > 45000 && errno < 46000)
      return errno >= 1000 && !fromClient && !MYSQL_FAILURES.has(errno)
    }
    case 'sqlite': {
      const number = rawCode ?? errcode
      if (typeof number === 'number') return SQLITE_CODES.has(number & 0xff)
      const primary = typeof code === 'string' ? /^SQLITE_([A-Z]+)/.exec(code)?.[1] : undefined
      return [...SQLITE_CODES.values()].some((name) => name === primary)
    }
  }
}

/** Keeps an error's name and simple fields, and those of its cause. */
export function snapshotError(error: unknown): SqlError {
  const { message, code, ...details } = fieldsOf(error)
  for (const [key, value] of Object.entries(fieldsOf((error as Fields).cause))) details[CAUSE + key] = value
  if (code !== undefined && typeof code !== 'string') details.code = code
  return { message: String(message ?? ''), code: typeof code === 'string' ? code : undefined, details }
}

/** A new error with the stored fields. It is of `prototype`'s class, where the client's is known. */
export function rebuildError({ message, code, details = {} }: SqlError, prototype?: object): Error {
  const entries = Object.entries(details)
  const own = entries.filter(([key]) => !key.startsWith(CAUSE))
  const cause = entries.filter(([key]) => key.startsWith(CAUSE)).map(([key, value]) => [key.slice(CAUSE.length), value])
  const error = new Error(message, cause.length > 0 ? { cause: fill(new Error(), Object.fromEntries(cause)) } : {})
  if (prototype) Object.setPrototypeOf(error, prototype)
  return fill(error, { ...(code !== undefined && { code }), ...Object.fromEntries(own) })
}

function fieldsOf(error: unknown): Record<string, Details[string]> {
  if (typeof error !== 'object' || error === null) return {}
  const { name, message, code } = error as Fields
  const fields = Object.entries({ name, message, code, ...error }).filter(
    ([key, value]) => key !== 'stack' && (value === null || ['string', 'number', 'boolean'].includes(typeof value)),
  )
  return Object.fromEntries(fields) as Record<string, Details[string]>
}

// Defined, not assigned: the class may have a getter of the same name.
function fill(error: Error, fields: Fields): Error {
  for (const [key, value] of Object.entries(fields)) {
    if (key === 'name' && value === error.name) continue
    Object.defineProperty(error, key, { value, enumerable: key !== 'message', writable: true, configurable: true })
  }
  return error
}
