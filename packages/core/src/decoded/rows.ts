import { UnsupportedError } from '../model/errors.js'
import { isRecord } from '../model/value.js'
import type { DecodedResult } from './values.js'

export type RowShape = 'arrays' | 'objects'

/** Whether these are rows: all arrays of one length, or all objects with the same keys. */
export function shapeOfRows(rows: unknown): RowShape | undefined {
  if (!Array.isArray(rows)) return undefined
  const [first] = rows as unknown[]
  if (Array.isArray(first)) {
    return rows.every((row) => Array.isArray(row) && row.length === first.length) ? 'arrays' : undefined
  }
  const keys = JSON.stringify(Object.keys(Object(first)))
  return rows.every((row) => isRow(row) && JSON.stringify(Object.keys(row)) === keys) ? 'objects' : undefined
}

/** A client's rows as a result. Columns that have no names are numbered. */
export function tableOf(given: unknown, shape: RowShape = 'objects'): DecodedResult {
  if (shapeOfRows(given) !== shape) {
    throw new UnsupportedError(
      `This client's result cannot be recorded: its rows are not ${shape} that all have the same columns. ` +
        "Turn off the driver's option that reshapes rows, or send one statement at a time.",
    )
  }
  const rows = given as object[]
  const [first = {}] = rows
  const names = Array.isArray(first) ? first.map((_, index) => String(index + 1)) : Object.keys(first)
  return { columns: names.map((name) => ({ name })), rows: rows.map((row) => Object.values(row)) }
}

/** A result's rows as objects. Of two columns with one name the last wins, as it does in the drivers. */
export function objectsOf({ columns, rows }: DecodedResult): Record<string, unknown>[] {
  return rows.map((row) => Object.fromEntries(columns.map(({ name }, index) => [name, row[index]])))
}

// Some drivers give their rows a class, such as mysql's RowDataPacket.
const isRow = (row: unknown): row is object =>
  isRecord(row) || Object.prototype.toString.call(row) === '[object Object]'
