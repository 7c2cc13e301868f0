import type { Answer, Result as Stored } from '../../../model/answer.js'
import { toField } from '../columns.js'
import { commandOf, countOf } from '../command-tag.js'
import { toPostgresError } from './errors.js'
import { parserOf } from './parsers.js'
import type { Built, Parser, Query, Rows, Sql, SqlColumn } from './types.js'

const NOTHING: Stored = { columns: [], rows: [], details: { command: '' } }

/** Like postgres.js's own class, which it does not export. A strict comparison tells it from a plain array. */
class Result extends Array<unknown> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array
  }
}

/** Decodes an answer as the query asks: whole, row by row, or a page at a time. Throws the answer's error. */
export async function deliver(query: Query, { results, error }: Answer, built: Built, sql: Sql): Promise<unknown> {
  const decoded = results.map((result) => decode(query, result, built.text, sql))
  const [first = decode(query, NOTHING, built.text, sql)] = decoded
  const size = query.cursorRows || first.length || 1
  for (let start = 0; query.cursorFn && start < first.length; start += size) {
    const page = first.slice(start, start + size)
    // The rows of a page that fails never arrive.
    if (error && page.length < size) break
    if ((await query.cursorFn(withFacts(Result.from(page), first))) === sql.CLOSE) return withFacts(new Result(), first)
  }
  if (error) throw toPostgresError(error, sql, query, built)
  return decoded.length > 1 ? decoded : first
}

function decode(query: Query, result: Stored, text: string, sql: Sql): Rows {
  const transform = query.untransformed ? undefined : sql.options.transform
  const columns = result.columns.map((column) => ({
    name: transform?.column.from?.(column.name) ?? column.name,
    parser: parserOf(sql, column),
    table: 0,
    number: 0,
    type: toField(column).dataTypeID,
  }))
  const parsers = columns.map((column, index) => parserFor(query, column, index))
  const command = commandOf(result, text)
  const rows = withFacts(new Result(), { command: command || null, count: countOf(result, command) ?? null, columns })

  const decodeCell = (cell: string | null, column: SqlColumn, parse?: Parser | null): unknown => {
    if (query.isRaw === true) return cell === null ? null : Buffer.from(cell)
    const value = cell !== null && parse ? parse(cell) : cell
    return transform?.value.from ? transform.value.from(value, column) : value
  }
  for (const cells of result.rows) {
    const values = columns.map((column, index) => decodeCell(cells[index] as string | null, column, parsers[index]))
    const plain = query.isRaw ? values : Object.fromEntries(columns.map(({ name }, index) => [name, values[index]]))
    const row = transform?.row.from ? transform.row.from(plain) : plain
    if (query.forEachFn) query.forEachFn(row, rows)
    else rows.push(row)
  }
  return rows
}

function parserFor({ ownParsers }: Query, column: SqlColumn, index: number): Parser | null | undefined {
  if (typeof ownParsers === 'function') return ownParsers(column, index)
  return ownParsers && column.type in ownParsers ? ownParsers[column.type] : column.parser
}

function withFacts(rows: unknown[], { count, command, columns }: Pick<Rows, 'count' | 'command' | 'columns'>): Rows {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true })
  const facts = { count: hidden(count), command: hidden(command), columns: hidden(columns) }
  return Object.defineProperties(rows, facts) as Rows
}
