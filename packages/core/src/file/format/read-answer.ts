import { type Answer, type Column, type Details, PLAIN, type Result, type SqlError } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import { isRecord, type Value } from '../../model/value.js'
import { Fault, isMapping, type Mapping, type Node } from '../yaml/tree.js'
import { type Cells, cellsOf } from './cells.js'
import { list, mapping, number, optional, type Reader, required, text } from './fields.js'
import { isInteger } from './numbers.js'
import { readValue } from './values.js'

/** An object while it is being read. A key that the file leaves out is left out of it too. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] }

export const RESULT_KEYS: ReadonlySet<string> = new Set([
  'columns',
  'types',
  'columnDetails',
  'rows',
  'rowsAffected',
  'lastInsertId',
  'details',
])
const ERROR_KEYS = new Set(['message', 'code', 'details'])

export function readAnswer(fields: Mapping, dialect: Dialect | undefined): Answer {
  const encoding = fields.has('encoding') || dialect ? optional(fields, 'encoding', text) : PLAIN
  const native = encoding === undefined ? dialect : undefined
  const error = optional(fields, 'error', readError)
  const results = optional(fields, 'results', (node) =>
    list(node, (item) => readResult(mapping(item, RESULT_KEYS), native)),
  )
  const stray = (results || error) && [...RESULT_KEYS].find((key) => fields.has(key))
  if (stray) throw new Fault(`Beside "${results ? 'results' : 'error'}", "${stray}" belongs under "results".`, stray)
  const answer: Draft<Answer> = { results: results ?? (error ? [] : [readResult(fields, native)]) }
  if (error) answer.error = error
  if (encoding !== undefined) answer.encoding = encoding
  return answer
}

function readResult(fields: Mapping, native: Dialect | undefined): Result {
  const columns = readColumns(fields)
  const cells = columns.map(({ type }) => cellsOf(native, type))
  const result: Draft<Result> = { columns, rows: optional(fields, 'rows', (node) => readRows(node, cells)) ?? [] }
  const rowsAffected = optional(fields, 'rowsAffected', number)
  if (rowsAffected !== undefined) result.rowsAffected = rowsAffected
  const lastInsertId = optional(fields, 'lastInsertId', readId)
  if (lastInsertId !== undefined) result.lastInsertId = lastInsertId
  const details = optional(fields, 'details', readDetails)
  if (details) result.details = details
  return result
}

function readColumns(fields: Mapping): Column[] {
  const names = optional(fields, 'columns', (node) => list(node, text)) ?? []
  const types = perColumn(fields, 'types', names.length, text)
  const details = perColumn(fields, 'columnDetails', names.length, readDetails)
  return names.map((name, index) => {
    const column: Draft<Column> = { name }
    if (types?.[index] !== undefined) column.type = types[index]
    if (details?.[index]) column.details = details[index]
    return column
  })
}

function perColumn<T>(fields: Mapping, key: string, width: number, read: Reader<T>): (T | undefined)[] | undefined {
  const items = optional(fields, key, (node) => list(node, (item) => (item === null ? undefined : read(item))))
  if (items && items.length !== width) throw new Fault(wrongWidth(`"${key}"`, items.length, width), key)
  return items
}

export function readRows(node: Node, cells: readonly Pick<Cells, 'read'>[]): Value[][] {
  return list(node, (row) => readRow(row, cells))
}

export function readRow(node: Node, cells: readonly Pick<Cells, 'read'>[]): Value[] {
  if (Array.isArray(node) && node.length !== cells.length) {
    throw new Fault(wrongWidth('This row', node.length, cells.length))
  }
  return list(node, (cell, index) => (cells[index] as Cells).read(cell))
}

function wrongWidth(what: string, found: number, width: number): string {
  return `${what} has ${found} value${found === 1 ? '' : 's'} for ${width} column${width === 1 ? '' : 's'}.`
}

export function readId(node: Node): number | bigint {
  const id = typeof node === 'string' && isInteger(node) ? BigInt(node) : readValue(node)
  if (typeof id !== 'number' && typeof id !== 'bigint') throw new Fault('Expected an integer.')
  return typeof node === 'string' && Number.isSafeInteger(Number(id)) ? Number(id) : id
}

function readDetails(node: Node): Details {
  const details = readValue(node)
  if (!isRecord(details)) throw new Fault('Expected keys and values.')
  return details as Details
}

function readError(node: Node): SqlError {
  if (!isMapping(node)) return { message: text(node) }
  const error: Draft<SqlError> = { message: required(mapping(node, ERROR_KEYS), 'message', text) }
  const code = optional(node, 'code', text)
  if (code !== undefined) error.code = code
  const details = optional(node, 'details', readDetails)
  if (details) error.details = details
  return error
}
