import { type Answer, PLAIN, type Result } from '../../../model/answer.js'
import type { Inexact } from '../../../model/driver.js'
import type { Value } from '../../../model/value.js'
import { adaptAnswer } from '../adapt.js'
import type { Outline } from '../outline.js'
import { toSqlError } from '../sql-errors.js'

export type Method = 'all' | 'get' | 'run' | 'exec'

export interface RunContext {
  lastID?: number
  changes?: number
}

// The driver gives every number as a double and no declared types, so its answers can serve no other.
const encoding = 'sqlite3'
const ROWS_READ = { all: Infinity, get: 1, run: 0, exec: 0 }
const ERRNO: Readonly<Record<string, number>> = { ERROR: 1, BUSY: 5, LOCKED: 6, READONLY: 8, CONSTRAINT: 19 }

/** The answer for what sqlite3 handed to a callback. */
export function toAnswer(
  method: Method,
  outline: Outline,
  error: unknown,
  value: unknown,
  context: RunContext,
): Answer {
  if (error) {
    const { errno } = error as { errno: number }
    return { results: [], error: { ...toSqlError(error), details: { errno } }, encoding }
  }
  const records = (method === 'all' ? value : method === 'get' && value ? [value] : []) as Record<string, Value>[]
  const result: Result = {
    columns: Object.keys(records[0] ?? {}).map((name) => ({ name })),
    rows: records.map((record) => Object.values(record)),
    ...(method === 'run' && outline.changesRows && { rowsAffected: context.changes }),
    ...(method === 'run' && outline.inserts && { lastInsertId: context.lastID }),
    ...(outline.reader && records.length === ROWS_READ[method] && { details: { partial: true } }),
  }
  return { results: [result], encoding }
}

export function adapt(answer: Answer, method: Method, outline: Outline): Answer | Inexact {
  if (answer.encoding === PLAIN) return withDriverError(adaptAnswer(answer, 0) as Answer)
  // better-sqlite3 is built with other defaults, such as foreign keys, and scripts run whole there but not here.
  if (answer.encoding === undefined && (answer.error || outline.verb === 'pragma' || outline.statements > 1)) {
    return { inexact: 'it was recorded through better-sqlite3, whose settings and errors are not those of sqlite3' }
  }
  const [result] = answer.results
  const uncounted =
    (outline.changesRows && result?.rowsAffected === undefined) ||
    (outline.inserts && result?.lastInsertId === undefined)
  if (method === 'run' && !answer.error && uncounted) return { inexact: 'its changes and last id were not recorded' }
  return adaptAnswer(answer.encoding === encoding ? { ...answer, encoding: undefined } : answer, ROWS_READ[method])
}

function withDriverError(answer: Answer): Answer {
  if (!answer.error) return answer
  const [, kind = 'ERROR'] = answer.error.code?.split('_') ?? []
  const code = kind in ERRNO ? `SQLITE_${kind}` : answer.error.code
  return {
    ...answer,
    error: { message: `${code}: ${answer.error.message}`, code, details: { errno: ERRNO[kind] ?? 1 } },
  }
}
