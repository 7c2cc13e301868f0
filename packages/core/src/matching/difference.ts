import { isDeepStrictEqual } from 'node:util'
import type { Answer, Column, Result, SqlError } from '../model/answer.js'
import { formatArgs, formatValue } from '../model/format.js'
import type { Value } from '../model/value.js'
import { keyOfAll, sameValue } from './argument-key.js'
import { TIMES } from './volatile/time.js'

/** What does not count as a difference. */
export interface Leniency {
  /** Whether two unequal cells may stand for each other. */
  cell(column: string, expected: Value, actual: Value): boolean
  readonly anyOrder: boolean
  /** Whether to compare what only a driver interprets, and the wording of errors. */
  readonly details: boolean
}

type Row = readonly Value[]

const MAX_ROWS_SHOWN = 5

/** The lines of a diff from one answer to another. None if they agree. */
export function differences(expected: Answer, actual: Answer, leniency: Leniency): string[] {
  if (!sameError(expected.error, actual.error, leniency)) {
    return diff('outcome', describeError(expected.error), describeError(actual.error))
  }
  if (expected.error) return []
  if (expected.results.length !== actual.results.length) {
    return diff('number of results', expected.results.length, actual.results.length)
  }
  return expected.results.flatMap((result, index) => compare(result, actual.results[index] as Result, leniency))
}

function compare(expected: Result, actual: Result, leniency: Leniency): string[] {
  const [before, after] = [describeColumns(expected.columns), describeColumns(actual.columns)]
  if (before !== after) return diff('columns', before, after)
  if (expected.rowsAffected !== actual.rowsAffected) {
    return diff('rows affected', expected.rowsAffected, actual.rowsAffected)
  }
  const [oldId = null, newId = null] = [expected.lastInsertId, actual.lastInsertId]
  if (String(oldId) !== String(newId) && !leniency.cell('id', oldId, newId)) return diff('last insert id', oldId, newId)
  if (leniency.details && !isDeepStrictEqual(detailsOf(expected), detailsOf(actual))) {
    return diff('details', formatValue(detailsOf(expected)), formatValue(detailsOf(actual)))
  }
  const lines = compareRows(expected.rows, actual.rows, actual.columns, leniency)
  if (lines.length === 0 || !leniency.anyOrder) return lines
  return compareRows(sorted(expected.rows), sorted(actual.rows), actual.columns, leniency).length === 0 ? [] : lines
}

function compareRows(expected: readonly Row[], actual: readonly Row[], columns: readonly Column[], leniency: Leniency) {
  const lines = expected.length === actual.length ? [] : diff('number of rows', expected.length, actual.length)
  let shown = 0
  for (let index = 0; index < Math.max(expected.length, actual.length) && shown < MAX_ROWS_SHOWN; index++) {
    const [old, now] = [expected[index], actual[index]]
    const changed = columns.filter(({ name }, at) => {
      const [a = null, b = null] = [old?.[at], now?.[at]]
      return old && now && !sameValue('sqlite', a, b) && !leniency.cell(name, a, b)
    })
    if (old && now && changed.length === 0) continue
    const where = [`row ${index + 1}`, ...changed.map(({ name }) => name)].join(', ')
    lines.push(...diff(where, old && formatArgs(old), now && formatArgs(now)))
    shown++
  }
  return lines
}

function sorted(rows: readonly Row[]): Row[] {
  const keyed = rows.map((row) => ({ row, key: keyOfAll('sqlite', row).replace(TIMES, '') }))
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ row }) => row)
}

function sameError(expected: SqlError | undefined, actual: SqlError | undefined, { details }: Leniency): boolean {
  if (!expected || !actual) return expected === actual
  return expected.code === actual.code && (expected.message === actual.message || (!details && !!expected.code))
}

function detailsOf({ details, columns }: Result): unknown {
  return [details, ...columns.map((column) => column.details)].map((each) => ({ ...each }))
}

function describeError(error: SqlError | undefined): string {
  return error ? `error ${error.code ?? ''}: ${error.message}` : 'success'
}

function describeColumns(columns: readonly Column[]): string {
  return columns.map(({ name, type }) => (type ? `${name} ${type}` : name)).join(', ')
}

function diff(what: string, expected: unknown, actual: unknown): string[] {
  return [`${what}:`, `  - recorded: ${expected ?? 'none'}`, `  + database: ${actual ?? 'none'}`]
}
