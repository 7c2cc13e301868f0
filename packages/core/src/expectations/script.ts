import { isNativeError } from 'node:util/types'
import { type Answer, PLAIN, type Result, type SqlError } from '../model/answer.js'
import { ConfigError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import type { Dialect } from '../model/statement.js'
import type { ReadyMadeError } from './sql-errors.js'

/**
 * An `Error` is thrown as it is. The rest come out as the driver's own error: a message, `{ message, code }` with
 * any other fields, or one of `sqlErrors`.
 */
export type ScriptedError =
  | string
  | Error
  | ReadyMadeError
  | { readonly message: string; readonly code?: string; readonly [field: string]: unknown }

/** What an expectation answers with. */
export interface Script {
  results?: readonly Result[]
  outcome?: Pick<Result, 'rowsAffected' | 'lastInsertId'>
  error?: ScriptedError
  /** How many rows arrive before the error, counted across result sets. Absent if no result does. */
  rowsBeforeError?: number | undefined
  delay?: number
}

export function hasAnswer({ results, outcome, error }: Script): boolean {
  return results !== undefined || outcome !== undefined || error !== undefined
}

export function answerOf(script: Script, dialect: Dialect): Answer {
  const sets = script.results ?? [{ columns: [], rows: [] }]
  const results = sets.map((result) => ({ ...result, ...script.outcome }))
  if (script.error === undefined) return { results, encoding: PLAIN }
  const error = errorOf(script.error, dialect)
  if (isNativeError(error) && script.rowsBeforeError === undefined) throw error
  // After rows, an error can only arrive as a part of the answer.
  const { message, code, details } = error as SqlError
  return { results: firstRows(results, script.rowsBeforeError), error: { message, code, details }, encoding: PLAIN }
}

/** For a prepare or a close, which has no answer to carry an error in. */
export function thrownOf(scripted: ScriptedError, dialect: Dialect): Error {
  const error = errorOf(scripted, dialect)
  return isNativeError(error) ? error : Object.assign(new Error(error.message), { code: error.code }, error.details)
}

export function checkError(error: ScriptedError): ScriptedError {
  const { message, forDialect } = Object(error) as Partial<Error & ReadyMadeError>
  if (typeof error === 'string' || typeof message === 'string' || typeof forDialect === 'function') return error
  throw new ConfigError(
    `An error must be a message, an Error, { message, code }, or one such as sqlErrors.deadlock(): ${formatValue(error)}`,
  )
}

function errorOf(error: ScriptedError, dialect: Dialect): SqlError | Error {
  if (typeof error === 'string') return { message: error }
  if (isNativeError(error)) return error
  if (!('message' in error)) return error.forDialect(dialect)
  const { message, code, details, ...fields } = error as SqlError
  return { message, code, details: { ...fields, ...details } }
}

function firstRows(results: readonly Result[], count: number | undefined): Result[] {
  if (count === undefined) return []
  const arrived: Result[] = []
  let left = count
  for (const result of results) {
    arrived.push({ ...result, rows: result.rows.slice(0, left) })
    left -= result.rows.length
    if (left < 0) break
  }
  return arrived
}
