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
  const { columns, cells } = headingOf(fields, native)
  const result: Draft<Result> = { columns, rows: optional(fields, 'rows', (node) => readRows(node, cells)) ?? [] }
  const rowsAffected = optional(fields, 'rowsAffected', number)
  if (rowsAffected !== undefined) result.rowsAffected = rowsAffected
  const lastInsertId = optional(fields, 'lastInsertId', readId)
  if (lastInsertId !== undefined) result.lastInsertId = lastInsertId
  const details = optional(fields, 'details', readDetails)
  if (details) result.details = details
  return result
}

interface Heading {
  readonly types: Node | undefined
  readonly details: Node | undefined
  readonly native: Dialect | undefined
  readonly columns: readonly Column[]
  readonly cells: readonly Cells[]
}

/** The quick reader gives the same node for the same line, so results of one shape can share their columns. */
const headings = new WeakMap<object, Heading>()

function headingOf(fields: Mapping, native: Dialect | undefined): Heading {
  const names = fields.get('columns')
  const types = fields.get('types')
  const details = fields.get('columnDetails')
  const known = Array.isArray(names) ? headings.get(names) : undefined
  if (known && known.types === types && known.details === details && known.native === native) return known
  const columns = readColumns(fields)
  const heading = { types, details, native, columns, cells: columns.map(({ type }) => cellsOf(native, type)) }
  if (Array.isArray(names)) headings.set(names, heading)
  return heading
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
  const readCell = (cell: Node, index: number): Value => (cells[index] as Cells).read(cell)
  return list(node, (row) => {
    if (Array.isArray(row) && row.length !== cells.length) {
      throw new Fault(wrongWidth('This row', row.length, cells.length))
    }
    return list(row, readCell)
  })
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
