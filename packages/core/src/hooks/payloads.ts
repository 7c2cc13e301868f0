import type { Answer, Result } from '../model/answer.js'
import { callSite } from '../model/call-site.js'
import type { Statement } from '../model/statement.js'
import { isBytes, isDate, isRecord, isSentTime } from '../model/value.js'
import type { Ending } from './around.js'
import type {
  ConnectionCompletion,
  ConnectionEvent,
  ConnectionOperation,
  StatementCompletion,
  StatementEvent,
} from './events.js'
import type { Call, Notice, Outcome } from './interceptor.js'
import { operationOf } from './operation.js'

/** Applies the cache's redaction. */
export interface Printer {
  printable(statement: Statement): Statement
  printableAnswer(statement: Statement, answer: Answer): Answer
  printableText(text: string): string
}

const connectionNumbers = new WeakMap<object, number>()
let connections = 0

export function statementEvent(call: Call, site: string | undefined, printer: Printer): StatementEvent {
  if (!connectionNumbers.has(call.connection)) connectionNumbers.set(call.connection, ++connections)
  return {
    operation: operationOf(call.shape),
    ...printableCopy(call, printer),
    connection: connectionNumbers.get(call.connection) as number,
    setup: call.setup,
    callSite: site,
  }
}

export function statementCompletion(
  call: Call,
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
    error: answer.error && copy(printer.printableAnswer(call, answer).error),
    // Most hooks never look at the rows, which may be many.
    get results() {
      results ??= copy(printer.printableAnswer(call, answer).results)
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
  return { dialect: statement.dialect, database: statement.database, sql, args: copy(args) }
}

// Answers and arguments are shared with the recordings, so a hook gets copies.
function copy<T>(value: T): T
function copy(value: unknown): unknown {
  if (isBytes(value)) return Buffer.from(value)
  if (isDate(value)) return new Date(value.getTime())
  if (isSentTime(value)) return new Date(value.instant)
  if (Array.isArray(value)) return value.map(copy)
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) : value
}
