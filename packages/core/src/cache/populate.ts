import { snapshotError } from '../decoded/errors.js'
import { snapshotArgs } from '../decoded/values.js'
import { type Answer, PLAIN } from '../model/answer.js'
import { checkOptions } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import { checkAnswerSize, checkStatementSize } from '../model/limits.js'
import { today } from '../model/real-sources.js'
import type { Recording } from '../model/recording.js'
import { DIALECTS, type Dialect } from '../model/statement.js'

/** The statement that a populated entry answers. `?` and `$1`, and either kind of quote, stand for the dialect's own. */
export interface PopulatedStatement {
  sql: string
  args?: readonly unknown[] | undefined
  /** Limits the entry to one dialect. */
  dialect?: Dialect | undefined
  /** Limits the entry to the database with this `name`. */
  name?: string | undefined
}

export interface PopulatedRows extends PopulatedStatement {
  columns: readonly string[]
  rows: readonly (readonly unknown[])[]
}

export interface PopulatedExec extends PopulatedStatement {
  rowsAffected?: number | undefined
  lastInsertId?: number | bigint | undefined
}

export interface PopulatedError extends PopulatedStatement {
  /** A message, or an error with the fields that the driver would give it, such as `code`. */
  error: string | Error | { message: string; code?: string; [field: string]: unknown }
}

export function rowsEntry(entry: PopulatedRows): Recording {
  return entryOf('populate', entry, ['columns', 'rows'], ({ columns, rows }, check) => {
    check('columns', Array.isArray(columns) && columns.every((name) => typeof name === 'string'), 'a list of names')
    check('rows', Array.isArray(rows) && rows.every(Array.isArray), 'a list of arrays')
    const uneven = rows.findIndex((row) => row.length !== columns.length)
    if (uneven !== -1) {
      throw new ConfigError(`Row ${uneven + 1} has ${rows[uneven]?.length} values for ${columns.length} columns.`)
    }
    return { results: [{ columns: columns.map((name) => ({ name })), rows: rows.map(snapshotArgs) }] }
  })
}

export function execEntry(entry: PopulatedExec): Recording {
  return entryOf(
    'populateExec',
    entry,
    ['rowsAffected', 'lastInsertId'],
    ({ rowsAffected = 0, lastInsertId }, check) => {
      check('rowsAffected', Number.isInteger(rowsAffected) && rowsAffected >= 0, 'a count')
      check('lastInsertId', typeof lastInsertId === 'bigint' || Number.isInteger(lastInsertId ?? 0), 'an integer')
      return { results: [{ columns: [], rows: [], rowsAffected, lastInsertId }] }
    },
  )
}

export function errorEntry(entry: PopulatedError): Recording {
  return entryOf('populateError', entry, ['error'], ({ error }, check) => {
    check('error', typeof error === 'string' || typeof error?.message === 'string', 'a message or an error')
    return { results: [], error: typeof error === 'string' ? { message: error } : snapshotError(error) }
  })
}

function entryOf<Entry extends PopulatedStatement>(
  method: string,
  entry: Entry,
  keys: readonly string[],
  answerOf: (entry: Entry, check: (key: keyof Entry & string, valid: boolean, expected: string) => void) => Answer,
): Recording {
  checkOptions(method, entry ?? null, ['sql', 'args', 'dialect', 'name', ...keys])
  const check = (key: keyof Entry & string, valid: boolean, expected: string): void => {
    if (!valid) throw new ConfigError(`"${key}" of ${method} must be ${expected}, not ${formatValue(entry[key])}.`)
  }
  const { sql, args = [], dialect, name } = entry
  check('sql', typeof sql === 'string' && sql.trim() !== '', 'a statement')
  check('args', Array.isArray(args), 'a list')
  check('dialect', dialect === undefined || DIALECTS.includes(dialect), `one of ${DIALECTS.join(', ')}`)
  const answer = { ...answerOf(entry, check), encoding: PLAIN }
  const values = snapshotArgs(args)
  checkStatementSize(sql, values)
  checkAnswerSize(answer)
  return { dialect, database: name, sql, args: values, answer, recorded: today() }
}
