import type { Answer, Column, Result } from '../../../model/answer.js'
import { type Cell, floatText, fractionText, integerText, microsecondsOf, toCell } from '../cells.js'
import { BINARY, toColumn, UTF8MB4 } from '../fields.js'
import { readOutcome } from '../outcome.js'
import { requalify } from '../placeholders.js'
import { DATABASE, toSqlError } from '../sql-errors.js'
import type { ColumnDefinition, Internals, Real } from './types.js'

export interface Sending {
  readonly sql: string
  readonly values: readonly unknown[]
  readonly binary: boolean
}

interface Outcome {
  readonly affectedRows: number
  readonly insertId: bigint
}

interface Seen {
  /** The last packet that was not an error. */
  last?: Buffer
  /** Whether the server sent an error. */
  refused?: boolean
}

type Rows = unknown[][] & { readonly meta: readonly ColumnDefinition[] }

const FIRST_CLIENT_ERROR = 45_000

// The codes of the numbers and times, which the binary protocol does not send as text.
const PACKED = new Set([1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 13])

/** Runs a statement on a real connection, and gives the answer in the form that mysql2's recordings have. */
export async function send(
  { connection, internals, schemaName }: Real,
  { sql, values, binary }: Sending,
): Promise<Answer> {
  const typeCast = (column: ColumnDefinition, next: () => unknown): unknown => {
    if (binary && PACKED.has(column.columnType)) return next()
    const bytes = column.buffer()
    return bytes && Buffer.from(bytes)
  }
  const sent = schemaName === undefined ? sql : requalify(sql, DATABASE, schemaName)
  const options = { sql: sent, rowsAsArray: true, dateStrings: true, typeCast }
  const stop = watchLastPacket(internals)
  try {
    const given = await (binary ? connection.execute(options, values) : connection.query(options, values))
    const { last } = stop()
    const parts = (Array.isArray(given) && !('meta' in given) ? given : [given]) as (Rows | Outcome)[]
    return {
      results: parts.map((part, index) => {
        if (Array.isArray(part)) return fromRows(part, internals)
        return last && index === parts.length - 1 ? readOutcome(last) : fromOutcome(part)
      }),
    }
  } catch (failure) {
    const { last, refused } = stop()
    // mariadb's own errors look like the server's, and their numbers are open to SIGNAL too.
    if (!(refused ?? (failure as { errno: number }).errno < FIRST_CLIENT_ERROR)) throw failure
    // The database's name stays in the message, since replay could not put it back.
    const error = toSqlError(failure, undefined)
    return { results: [], error: last ? { ...error, details: { ...error.details, rowsLost: true } } : error }
  } finally {
    stop()
  }
}

/** Watches until the result is called. Under compression it sees nothing. */
function watchLastPacket({ streamIn }: Internals): () => Seen {
  if (!streamIn.receivePacketBasic) return () => ({})
  const { receivePacket } = streamIn
  const seen: Seen = { refused: false }
  streamIn.receivePacket = (packet) => {
    if (packet.buf[packet.pos] === 0xff) seen.refused = true
    else seen.last = packet.buf.subarray(packet.pos, packet.end)
    receivePacket.call(streamIn, packet)
  }
  return () => {
    streamIn.receivePacket = receivePacket
    return seen
  }
}

function fromOutcome({ affectedRows, insertId }: Outcome): Result {
  return { columns: [], rows: [], rowsAffected: affectedRows, lastInsertId: insertId, details: { info: null } }
}

function fromRows(rows: Rows, { info }: Internals): Result {
  const columns = rows.meta.map((column) => {
    const field = {
      name: column.name(),
      schema: column.db(),
      table: column.table(),
      orgTable: column.orgTable(),
      orgName: column.orgName(),
      characterSet: column.collation.index === BINARY ? BINARY : UTF8MB4,
      columnLength: column.columnLength,
      columnType: column.columnType,
      flags: column.flags,
      decimals: column.scale,
      extendedTypeName: column._dataTypeName?.toString(),
      extendedFormat: column._dataTypeFormat?.toString(),
    }
    return toColumn(field, { database: info.database, characterSet: UTF8MB4, rounds: info.isMariaDB?.() === false })
  })
  return { columns, rows: rows.map((row) => columns.map((column, index) => cellOf(row[index], column))) }
}

function cellOf(value: unknown, column: Column): Cell {
  if (typeof value === 'object') return toCell(value as Buffer | null, column)
  if (column.type === 'float' || column.type === 'double') return floatText(value as number)
  if (typeof value !== 'string') return integerText(value as number | bigint, column)
  const [whole, fraction] = value.split('.')
  return column.type === 'date' ? value : whole + fractionText(microsecondsOf(fraction), column)
}
