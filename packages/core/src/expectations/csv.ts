import { createRequire } from 'node:module'
import type * as CsvParse from 'csv-parse/sync'
import { decode } from '../file/encoding.js'
import { readTime } from '../file/format/times.js'
import { ConfigError } from '../model/errors.js'
import { isDate } from '../model/value.js'

export interface CsvRows {
  /** The text, or a file's bytes. A bare `NULL` is null, and every other cell is a string. */
  readonly csv: string | Uint8Array
  /** The columns' names, where the CSV has no header line. */
  readonly columns?: readonly string[] | undefined
  /** Turns a column's text into values, as in `{ id: Number, paid: Boolean, at: Date }`. An empty cell of such a column is null. */
  readonly types?: Readonly<Record<string, (text: string) => unknown>> | undefined
  /** The default is a comma, or else the semicolon or tab that the header line has. */
  readonly delimiter?: string | undefined
}

/** `undefined` where there is nothing between two delimiters. */
type Cell = string | null | undefined

interface Line {
  readonly cells: readonly Cell[]
  readonly number: number
}

type Convert = (text: string) => unknown

// Called as they are, these would read `false` as true, and any text as the present time.
const BUILT_IN: Readonly<Record<string, Convert>> = {
  Boolean: (text) => (/^(?:true|t|1)$/i.test(text) ? true : /^(?:false|f|0)$/i.test(text) ? false : Number.NaN),
  Date: (text) => new Date(readTime(text)),
}

export function readCsv(source: CsvRows): { columns: readonly string[]; rows: unknown[][] } {
  const lines = parseLines(source)
  const header = source.columns ? undefined : lines.shift()
  const names = source.columns ?? header?.cells.map((name) => (name === null ? 'NULL' : name))
  if (!names) throw new ConfigError('The CSV is empty. Give it a header line, or name its columns.')
  for (const { cells, number } of lines) {
    if (cells.length === names.length) continue
    throw new ConfigError(
      `Line ${number} of the CSV has ${cells.length} value${cells.length === 1 ? '' : 's'} for ${names.length} ` +
        `columns (${names.join(', ')}). Quote a value that holds a delimiter.`,
    )
  }
  // A spreadsheet leaves delimiters for columns that once held something.
  const unnamed = names.findIndex(
    (name, at) => name === undefined && lines.some(({ cells }) => cells[at] !== undefined),
  )
  if (unnamed >= 0) {
    throw new ConfigError(`Line ${header?.number} of the CSV is its header, and has no name for column ${unnamed + 1}.`)
  }
  const columns = names.filter((name) => name !== undefined)
  const types = typesOf(source, columns)
  const rows = lines.map(({ cells, number }) =>
    names.flatMap((name, at) => (name === undefined ? [] : [readCell(cells[at], types.get(name), name, number)])),
  )
  return { columns, rows }
}

function typesOf({ types = {} }: CsvRows, columns: readonly string[]): Map<string, Convert> {
  const entries = Object.entries(types).map(([name, convert]): [string, Convert] => {
    if (!columns.includes(name)) {
      throw new ConfigError(`The CSV has no column "${name}", which its types name. It has ${columns.join(', ')}.`)
    }
    if (typeof convert !== 'function')
      throw new ConfigError(`The type of "${name}" must be a function, such as Number.`)
    // By name, since under Jest they come from another realm.
    return [name, (Object.hasOwn(BUILT_IN, convert.name) && BUILT_IN[convert.name]) || convert]
  })
  return new Map(entries)
}

function readCell(cell: Cell, convert: Convert | undefined, column: string, line: number): unknown {
  if (!convert) return cell === undefined ? '' : cell
  if (!cell) return null
  let cause: unknown
  try {
    const value = convert(cell)
    if (!Number.isNaN(isDate(value) ? value.getTime() : value) || (cell === 'NaN' && convert.name === 'Number'))
      return value
  } catch (error) {
    cause = error
  }
  const message = `Line ${line} of the CSV has ${JSON.stringify(cell)} in column "${column}", which its type cannot read.`
  throw new ConfigError(message, { cause })
}

function parseLines({ csv, columns, delimiter }: CsvRows): Line[] {
  const text = typeof csv === 'string' ? csv.replace(/^\uFEFF/, '') : decode(Buffer.from(csv), 'CSV').bytes.toString()
  // Excel's way of naming the delimiter.
  const declared = /^sep=(.)[\r\n]/.exec(text)?.[1]
  const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof CsvParse
  try {
    const parsed = parse(declared ? text.slice('sep=,'.length) : text, {
      delimiter: delimiter ?? declared ?? (columns?.length === 1 ? ',' : delimiterOf(text)),
      record_delimiter: ['\r\n', '\n', '\r'],
      trim: true,
      skip_empty_lines: true,
      relax_column_count: true,
      info: true,
      cast: (cell, { quoting }) => (quoting ? cell : /^null$/i.test(cell) ? null : cell || undefined),
    }) as unknown as { record: Cell[]; info: { lines: number } }[]
    return parsed
      .filter(({ record }) => record.some((cell) => cell !== undefined))
      .map(({ record, info }) => ({ cells: record, number: info.lines }))
  } catch (error) {
    throw new ConfigError(`The CSV cannot be read. ${(error as Error).message}`)
  }
}

function delimiterOf(text: string): string {
  const [header = ''] = text
    .trim()
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]/, 1)
  return [',', ';', '\t'].find((candidate) => header.includes(candidate)) ?? ','
}
