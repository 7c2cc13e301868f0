import type { Answer, Result } from '../../../model/answer.js'
import { asCell, type Cell } from '../cells.js'
import { BINARY, type Field, toField, UTF8MB4 } from '../fields.js'
import { toErrorFields } from '../sql-errors.js'

const SET = 2048

// mariadb's names for the codes of the types.
const TYPES: Readonly<Record<number, string>> = {
  ...['DECIMAL', 'TINY', 'SHORT', 'INT', 'FLOAT', 'DOUBLE', 'NULL', 'TIMESTAMP', 'BIGINT', 'INT24', 'DATE', 'TIME'],
  ...{ 12: 'DATETIME', 13: 'YEAR', 15: 'VARCHAR', 16: 'BIT', 245: 'JSON', 246: 'NEWDECIMAL', 247: 'ENUM', 248: 'SET' },
  ...{ 249: 'TINY_BLOB', 250: 'MEDIUM_BLOB', 251: 'LONG_BLOB', 252: 'BLOB', 253: 'VAR_STRING', 254: 'STRING' },
  255: 'GEOMETRY',
}

/**
 * What mariadb gives for an answer, under the options that Prisma's adapter always passes: rows as arrays, times and
 * JSON as text, bits and geometry as bytes.
 */
export function decode({ results, error }: Answer, binary: boolean): unknown {
  if (error) {
    const fields = toErrorFields(error, undefined)
    throw Object.assign(new Error(fields.sqlMessage), { name: 'SqlError', fatal: false, ...fields })
  }
  const decoded = results.map((result) => decodeResult(result, binary))
  return decoded.length === 1 ? decoded[0] : decoded
}

function decodeResult(
  { columns, rows, rowsAffected = 0, lastInsertId = 0, details }: Result,
  binary: boolean,
): unknown {
  if (columns.length === 0) {
    const insertId = BigInt.asIntN(64, BigInt(lastInsertId))
    return { affectedRows: rowsAffected, insertId, warningStatus: Number(details?.warnings ?? 0) }
  }
  const fields = columns.map((column) => toField(column, { database: undefined, characterSet: UTF8MB4 }))
  const meta = fields.map(({ name, columnType, flags, characterSet }) => ({
    name: () => name,
    type: TYPES[columnType],
    flags,
    collation: { index: characterSet },
  }))
  const values = rows.map((row) => fields.map((field, index) => decodeCell(asCell(row[index]), field, binary)))
  return Object.defineProperty(values, 'meta', { value: meta })
}

function decodeCell(cell: Cell, field: Field, binary: boolean): unknown {
  if (cell === null) return null
  const text = typeof cell === 'string' ? cell : undefined
  switch (TYPES[field.columnType]) {
    case 'TINY':
    case 'SHORT':
    case 'INT24':
    case 'INT':
    case 'YEAR':
    case 'DOUBLE':
      return Number(text)
    case 'FLOAT':
      return binary ? Math.fround(Number(text)) : Number(text)
    case 'BIGINT':
      return BigInt(String(text))
    case 'TIME':
      return binary
        ? text?.replace(/\.(\d+)$/, (_, digits) => (Number(digits) ? `.${digits.padEnd(6, '0')}` : ''))
        : text
    case 'DATE':
    case 'DATETIME':
    case 'TIMESTAMP':
    case 'DECIMAL':
    case 'NEWDECIMAL':
    case 'JSON':
      return text
    default: {
      if (field.characterSet === BINARY) return Buffer.from(cell)
      const string = text ?? Buffer.from(cell).toString()
      return field.flags & SET ? string.split(',').filter(Boolean) : string
    }
  }
}
