import type { Answer, Column, Result } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import type { Dialect } from '../model/statement.js'
import type { Value } from '../model/value.js'

/** What a client makes of a cell in the database's own encoding, or `undefined` where that is not certain. */
export type Conversion = (cell: NonNullable<Value>, column: Column) => Value | undefined

const TRANSACTION_CONTROL = /^\s*(begin|start transaction|commit|rollback|savepoint|release)\b/i
const POSTGRES_TEXT = new Set(['text', 'varchar', 'bpchar', 'name', 'uuid'])
const MYSQL_TEXT = /^((var)?char|(tiny|medium|long)?text|enum)$/
const MYSQL_SMALL_INTEGER = /^(small|medium)?int( unsigned)?$/

/** The cells on which a dialect's clients agree. They differ on big integers, decimals, times, JSON and bytes. */
export const AGREED: Readonly<Record<Dialect, Conversion>> = {
  postgres(cell, { type = '' }) {
    if (type === 'int2' || type === 'int4') return Number(cell)
    if (type === 'bool') return cell === 't' || cell === true
    return POSTGRES_TEXT.has(type) ? cell : undefined
  },
  mysql(cell, { type = '' }) {
    if (MYSQL_SMALL_INTEGER.test(type)) return Number(cell)
    return typeof cell === 'string' && MYSQL_TEXT.test(type) ? cell : undefined
  },
  sqlite(cell, { type = '' }) {
    // Some clients read text by the column's declared type. Integers are numbers to some and bigints to others.
    if (typeof cell === 'string') return /date|time|json|bool/i.test(type) ? undefined : cell
    return typeof cell === 'number' && !Number.isInteger(cell) ? cell : undefined
  },
}

/** Turns another client's answer into `client`'s. Of what another client decoded, only NULL is certain. */
export function convertAnswer(answer: Answer, sql: string, client: string, conversion: Conversion): Answer | Inexact {
  // Each client gives an error its own code, wording and fields.
  if (answer.error) return { inexact: `its error was recorded through another client than ${client}` }
  const convert = answer.encoding === undefined ? conversion : () => undefined
  const results: Result[] = []
  for (const result of answer.results) {
    const rows = result.rows.map((row) =>
      result.columns.map((column, index) => {
        const cell = row[index] ?? null
        return cell === null ? null : convert(cell, column)
      }),
    )
    const column = result.columns.find((_, index) => rows.some((row) => row[index] === undefined))
    if (column) {
      const origin = answer.encoding === undefined ? 'as the database sent it' : `as ${answer.encoding} decoded it`
      return { inexact: `column "${column.name}" was recorded ${origin}, and what ${client} makes of it is not known` }
    }
    if (!isWhole(result, answer, sql)) return { inexact: `another client recorded only a part of what ${client} reads` }
    results.push({ ...result, rows: rows as Value[][] })
  }
  return { ...answer, results }
}

/** Whether an answer is without the part that a call of `client` wants. */
export function lacks(
  { results: [result], error, encoding }: Answer,
  wants: 'rows' | 'count',
  client: string,
): boolean {
  if (!result || error) return false
  if (encoding === client) return (result.rowsAffected === undefined) === (wants === 'count')
  // Clients differ in what they count for a statement that returns rows.
  if (wants === 'count') return result.rowsAffected === undefined || result.columns.length > 0
  return encoding !== undefined && result.rowsAffected !== undefined
}

/** A client that decodes may have dropped a write's count, id or rows. */
function isWhole({ columns, details }: Result, { encoding }: Answer, sql: string): boolean {
  if (encoding === undefined) return !details?.partial
  return TRANSACTION_CONTROL.test(sql) || (columns.length > 0 && /^\s*select\b/i.test(sql))
}
