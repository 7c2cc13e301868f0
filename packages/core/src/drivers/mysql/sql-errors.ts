import type { SqlError } from '../../model/answer.js'

/** Stands in a recording for the name of the connection's database, which differs from machine to machine. */
export const DATABASE = '$database'

// For errors that a user supplied with only a code.
const KNOWN: Readonly<Record<string, readonly [errno: number, sqlState: string]>> = {
  ER_BAD_FIELD_ERROR: [1054, '42S22'],
  ER_BAD_NULL_ERROR: [1048, '23000'],
  ER_DATA_TOO_LONG: [1406, '22001'],
  ER_DUP_ENTRY: [1062, '23000'],
  ER_LOCK_DEADLOCK: [1213, '40001'],
  ER_LOCK_WAIT_TIMEOUT: [1205, 'HY000'],
  ER_NO_DEFAULT_FOR_FIELD: [1364, 'HY000'],
  ER_NO_REFERENCED_ROW_2: [1452, '23000'],
  ER_NO_SUCH_TABLE: [1146, '42S02'],
  ER_PARSE_ERROR: [1064, '42000'],
  ER_ROW_IS_REFERENCED_2: [1451, '23000'],
  ER_WARN_DATA_OUT_OF_RANGE: [1264, '22003'],
}
const UNKNOWN = [1105, 'HY000'] as const

// What the server says as it closes a connection: shut down, aborted, a network fault, killed, or idle too long.
const ENDS_SESSION = new Set([1053, 1152, 1153, 1154, 1155, 1156, 1157, 1158, 1159, 1160, 1161, 1184, 1927, 4031])

/** The fields that mysql2 and mariadb both give an error. */
export interface ErrorFields {
  readonly code?: string | undefined
  readonly errno: number
  readonly sqlState: string
  readonly sqlMessage: string
}

/** The stored form of what the server said to a statement. Any other failure is thrown again. */
export function toSqlError(error: unknown, database: string | undefined): SqlError {
  const { code, errno, sqlState, sqlMessage, fatal } = Object(error) as ErrorFields & { fatal?: boolean }
  if (typeof sqlState !== 'string' || typeof sqlMessage !== 'string' || fatal || ENDS_SESSION.has(errno)) throw error
  // It could not be told from the name that is taken out.
  if (holdsPlaceholder(sqlMessage)) return { message: sqlMessage, code, details: { errno, sqlState, verbatim: true } }
  const message = database ? renameDatabase(sqlMessage, database, DATABASE) : sqlMessage
  return { message, code, details: { errno, sqlState } }
}

export function toErrorFields({ message, code, details }: SqlError, database: string | undefined): ErrorFields {
  const [errno, sqlState] = (code && Object.hasOwn(KNOWN, code) && KNOWN[code]) || UNKNOWN
  return {
    code,
    errno: Number(details?.errno ?? errno),
    sqlState: String(details?.sqlState ?? sqlState),
    sqlMessage: database && !details?.verbatim ? renameDatabase(message, DATABASE, database) : message,
  }
}

/** Whether the name of the connection's database has to be put back into an error. */
export function namesDatabase({ message, details }: SqlError): boolean {
  return !details?.verbatim && holdsPlaceholder(message)
}

function holdsPlaceholder(message: string): boolean {
  return renameDatabase(message, DATABASE, '') !== message
}

// The server writes `shop`.`orders`, 'shop.orders', or shop.total for a function.
function renameDatabase(message: string, from: string, to: string): string {
  const forms = (name: string) => [`\`${name}\`.`, `Table '${name}.`, `table '${name}.`, ` ${name}.`]
  const replacements = forms(to)
  return forms(from).reduce((text, form, index) => text.split(form).join(replacements[index]), message)
}
