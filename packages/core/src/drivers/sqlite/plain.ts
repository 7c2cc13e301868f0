import type { Answer, Column, Result } from '../../model/answer.js'
import { isBytes, isDate, isSentTime, type Value } from '../../model/value.js'

/** What SQLite would have sent for the JavaScript values of a populated or scripted answer. */
export function fromPlain({ results, error }: Answer): Answer {
  return {
    results: results.map(resultFromPlain),
    error: error && { ...error, code: error.code ?? 'SQLITE_ERROR' },
  }
}

function resultFromPlain(result: Result): Result {
  const columns = result.columns.map((column, index) => typed(column, result.rows, index))
  const real = columns.map(({ type = '' }) => /real|floa|doub/i.test(type))
  return { ...result, columns, rows: result.rows.map((row) => row.map((cell, at) => toCell(cell, real[at]))) }
}

// Prisma decodes by the declared type, so a column is given the one that its values suggest.
function typed(column: Column, rows: Result['rows'], index: number): Column {
  if (column.type !== undefined) return column
  const types = new Set(rows.map((row) => typeOf(row[index] ?? null)))
  types.delete(undefined)
  if (types.has('REAL')) types.delete('INTEGER')
  if (types.has('BIGINT')) types.delete('INTEGER')
  return types.size === 1 ? { ...column, type: [...types][0] } : column
}

function typeOf(value: Value): string | undefined {
  if (value === null) return undefined
  if (typeof value === 'string') return 'TEXT'
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'INTEGER' : 'REAL'
  if (typeof value === 'bigint') return 'BIGINT'
  if (typeof value === 'boolean') return 'BOOLEAN'
  if (isDate(value) || isSentTime(value)) return 'DATETIME'
  return isBytes(value) ? 'BLOB' : 'JSONB'
}

function toCell(value: Value, real = false): Value {
  if (typeof value === 'boolean') return BigInt(value)
  if (typeof value === 'number') {
    if (Number.isNaN(value)) return null
    return !real && Number.isSafeInteger(value) ? BigInt(value) : value
  }
  if (typeof value !== 'object' || value === null || isBytes(value)) return value
  if (isSentTime(value)) return value.text
  return isDate(value) ? value.toISOString() : JSON.stringify(value)
}
