import type { Answer, Result } from '../../../model/answer.js'
import type { Value } from '../../../model/value.js'
import type { Outline } from '../outline.js'
import { toSqlError } from '../sql-errors.js'
import type { Callback, Method, RunContext, Sqlite3Database } from './types.js'

// The driver gives every number as a double and no declared types, so its answers can serve no other.
export const ENCODING = 'sqlite3'
export const ROWS_READ: Readonly<Record<Method, number>> = { all: Infinity, get: 1, run: 0, exec: 0 }

export async function send(
  real: Sqlite3Database,
  method: Method,
  outline: Outline,
  parameters: unknown,
): Promise<Answer> {
  const reply = await new Promise<[unknown, unknown, RunContext]>((resolve) => {
    const done: Callback = function (error, value) {
      resolve([error, value, this])
    }
    if (method === 'exec') real.exec(outline.sql, done)
    else real[method](outline.sql, parameters, done)
  })
  return toAnswer(method, outline, ...reply)
}

/** The answer for what sqlite3 handed to a callback. */
function toAnswer(method: Method, outline: Outline, error: unknown, value: unknown, context: RunContext): Answer {
  if (error) {
    const { errno } = error as { errno: number }
    return { results: [], error: { ...toSqlError(error), details: { errno } }, encoding: ENCODING }
  }
  const records = (method === 'all' ? value : method === 'get' && value ? [value] : []) as Record<string, Value>[]
  const result: Result = {
    columns: Object.keys(records[0] ?? {}).map((name) => ({ name })),
    rows: records.map((record) => Object.values(record)),
    ...(method === 'run' && outline.changesRows && { rowsAffected: context.changes }),
    ...(method === 'run' && outline.inserts && { lastInsertId: context.lastID }),
    ...(outline.reader && records.length === ROWS_READ[method] && { details: { partial: true } }),
  }
  return { results: [result], encoding: ENCODING }
}
