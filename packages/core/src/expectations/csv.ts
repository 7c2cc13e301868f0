import { createRequire } from 'node:module'
import type * as CsvParse from 'csv-parse/sync'
import { ConfigError } from '../errors.js'
import { decode } from '../file/encoding.js'
import { isDate } from '../model/value.js'

export interface CsvRows {
  /** The text, or a file's bytes. A bare `NULL` is null, and every other cell is a string. */
  readonly csv: string | Uint8Array
  /** The columns' names, where the CSV has no header line. */
  readonly columns?: readonly string[] | undefined
  /** Turns a column's text into values, as in `{ id: Number }`. An empty cell of such a column is null. */
  readonly types?: Readonly<Record<string, (text: string) => unknown>> | undefined
  /** The default is a comma, or else the semicolon or tab that the header line has. */
  readonly delimiter?: string | undefined
}

interface Line {
  readonly record: (string | null)[]
  readonly info: { readonly lines: number }
}

export function readCsv(source: CsvRows): { columns: readonly string[]; rows: unknown[][] } {
  const lines = parseLines(source)
  const columns = source.columns ?? lines.shift()?.record.map((name) => name ?? 'NULL')
  if (!columns) throw new ConfigError('The CSV is empty. Give it a header line, or name its columns.')
  const types = new Map(Object.entries(source.types ?? {}))
  for (const name of types.keys()) {
    if (!columns.includes(name)) {
      throw new ConfigError(`The CSV has no column "${name}", which its types name. It has ${columns.join(', ')}.`)
    }
  }

  const rows = lines.map(({ record, info }) => {
    const where = `Line ${info.lines} of the CSV`
    if (record.length !== columns.length) {
      const expected = `${columns.length} columns (${columns.join(', ')})`
      throw new ConfigError(
        `${where} has ${record.length} value${record.length === 1 ? '' : 's'} for ${expected}. Quote a value that holds a delimiter.`,
      )
    }
    return columns.map((name, index) => {
      const text = record[index] ?? null
      const convert = types.get(name)
      if (!convert || text === null) return text
      const value = text === '' ? null : convert(text)
      if (Number.isNaN(isDate(value) ? value.getTime() : value) && text !== 'NaN') {
        throw new ConfigError(`${where} has ${JSON.stringify(text)} in column "${name}", which its type cannot read.`)
      }
      return value
    })
  })
  return { columns, rows }
}

function parseLines({ csv, columns, delimiter }: CsvRows): Line[] {
  const text = typeof csv === 'string' ? csv.replace(/^\uFEFF/, '') : decode(Buffer.from(csv), 'CSV').bytes.toString()
  // Excel's way of naming the delimiter.
  const declared = /^sep=(.)[\r\n]/.exec(text)?.[1]
  const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof CsvParse
  try {
    return parse(declared ? text.slice('sep=,'.length) : text, {
      delimiter: delimiter ?? declared ?? (columns?.length === 1 ? ',' : delimiterOf(text)),
      record_delimiter: ['\r\n', '\n', '\r'],
      trim: true,
      skip_empty_lines: true,
      relax_column_count: true,
      info: true,
      cast: (cell, { quoting }) => (!quoting && /^null$/i.test(cell) ? null : cell),
    }) as unknown as Line[]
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
