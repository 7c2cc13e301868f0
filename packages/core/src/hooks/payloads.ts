import type { Call, Notice, Outcome } from '../connection/interceptor.js'
import { callSite } from '../messages/call-site.js'
import type { Result, SqlError } from '../model/answer.js'
import type { Statement } from '../model/statement.js'
import { isBytes, isDate, isRecord, type Value } from '../model/value.js'
import type { Ending } from './around.js'
import type {
  ConnectionCompletion,
  ConnectionEvent,
  ConnectionOperation,
  StatementCompletion,
  StatementEvent,
} from './events.js'
import { operationOf } from './operation.js'

/** Applies the cache's redaction. */
export interface Printer {
  printable(statement: Statement): Statement
  printableText(text: string): string
}

const connectionNumbers = new WeakMap<object, number>()
let connections = 0

export function statementEvent(call: Call, printer: Printer): StatementEvent {
  if (!connectionNumbers.has(call.connection)) connectionNumbers.set(call.connection, ++connections)
  return {
    operation: operationOf(call.shape),
    ...printableCopy(call, printer),
    connection: connectionNumbers.get(call.connection) as number,
    setup: call.setup,
    callSite: callSite(),
  }
}

export function statementCompletion(
  event: StatementEvent,
  ending: Ending<Outcome>,
  printer: Printer,
): StatementCompletion {
  const { duration } = ending
  if ('thrown' in ending) return { ...event, duration, source: undefined, results: [], error: ending.thrown as Error }
  const { answer, origin } = ending.value
  let results: readonly Result[] | undefined
  return {
    ...event,
    duration,
    source: origin,
    error: answer.error && printableError(answer.error, printer),
    // Most hooks never look at the rows, which may be many.
    get results() {
      results ??= answer.results.map((result) => printableResult(result, printer))
      return results
    },
  }
}

export function connectionEvent(operation: ConnectionOperation, notice: Notice, printer: Printer): ConnectionEvent {
  const { dialect, database } = notice
  const sql = notice.sql === undefined ? undefined : printer.printable({ dialect, sql: notice.sql, args: [] }).sql
  return { operation, dialect, database, sql, callSite: callSite() }
}

export function connectionCompletion(event: ConnectionEvent, ending: Ending<void>): ConnectionCompletion {
  return { ...event, duration: ending.duration, error: 'thrown' in ending ? (ending.thrown as Error) : undefined }
}

export function printableCopy(statement: Statement, printer: Printer): Statement {
  const { sql, args } = printer.printable(statement)
  return { dialect: statement.dialect, database: statement.database, sql, args: args.map((arg) => copy(arg, printer)) }
}

function printableResult(result: Result, printer: Printer): Result {
  return {
    ...structuredClone({ ...result, rows: [] }),
    rows: result.rows.map((row) => row.map((cell) => copy(cell, printer))),
  }
}

function printableError(error: SqlError, printer: Printer): SqlError {
  return copy({ ...error } as Value, printer) as unknown as SqlError
}

// Answers and arguments are shared with the recordings, so a hook gets copies.
function copy(value: Value, printer: Printer): Value {
  if (typeof value === 'string') return printer.printableText(value)
  if (isBytes(value)) return Buffer.from(value)
  if (isDate(value)) return new Date(value.getTime())
  if (Array.isArray(value)) return value.map((item: Value) => copy(item, printer))
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item as Value, printer)]))
}
