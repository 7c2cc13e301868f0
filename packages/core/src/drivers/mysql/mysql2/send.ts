import type { Answer, Column, Result } from '../../../model/answer.js'
import type { Cell } from '../cells.js'
import { type Field, type Session, toColumn } from '../fields.js'
import { readOutcome } from '../outcome.js'
import { readRow } from '../rows.js'
import { toSqlError } from '../sql-errors.js'
import type { Parameterised } from './arguments.js'
import type { ConnectionClass } from './library.js'
import type { Connection, StatementCommand } from './types.js'

export interface Sending extends Parameterised {
  readonly binary: boolean
  readonly session: Session
  /** Those of the statement's options that are not about decoding. */
  readonly options: object
  /** Aborts when the connection is destroyed. */
  readonly signal: AbortSignal
}

export function connectionLost(): Error {
  const error = new Error('Connection lost: The server closed the connection.')
  return Object.assign(error, { fatal: true, code: 'PROTOCOL_CONNECTION_LOST' })
}

/** Runs a statement on a real connection, and takes the rows from their packets before mysql2 can decode them. */
export function send(real: Connection, sending: Sending): Promise<Answer> {
  const { binary, signal } = sending
  const results: Result[] = []
  let columns: Column[] = []
  let rows: Cell[][] = []

  return new Promise<Answer>((resolve, reject) => {
    // mysql2 never calls back on a connection that was destroyed, and the cache would wait for ever.
    const lost = (): void => reject(connectionLost())
    const command = start(real, sending, (error) => {
      real.off('end', lost)
      signal.removeEventListener('abort', lost)
      if (error) reject(error)
      else resolve({ results })
    })
    real.once('end', lost)
    signal.addEventListener('abort', lost)
    command.on('fields', (fields: Field[] | undefined) => {
      if (!fields) return
      const session = { ...sending.session, rounds: isMysql(real) }
      columns = fields.map((field) => toColumn(field, session))
      rows = []
      results.push({ columns, rows })
    })
    const execute = command.execute
    command.execute = (packet, connection) => {
      if (packet && !packet.isError() && !packet.isEOF()) {
        const payload = packet.buffer.subarray(packet.offset, packet.end)
        if (command.next === command.row) {
          rows.push(readRow(payload, columns, binary))
          return false
        }
        const expected = command.next === command.resultsetHeader || command.next === command.infileOk
        if (expected && payload[0] === 0) results.push(readOutcome(payload))
      }
      return execute.call(command, packet, connection)
    }
  }).catch((error: unknown) => ({ results, error: toSqlError(error, sending.session.database) }))
}

/** mysql2 keeps the server's version only in a private field. */
function isMysql(real: Connection): boolean {
  const version = (real as { _handshakePacket?: { serverVersion?: string } })._handshakePacket?.serverVersion
  return version !== undefined && !/mariadb/i.test(version)
}

function start(real: Connection, sending: Sending, done: (error: unknown) => void): StatementCommand {
  const { sql, values } = sending
  // No row is decoded, so nothing that the application chose for its own rows should apply.
  const options = { ...sending.options, nestTables: false, namedPlaceholders: false, disableEval: true }
  if (sending.binary) return real.execute({ ...options, sql, values }, done)
  // Not through `query()`, which would apply a custom queryFormat for a second time.
  const formatted = values.length > 0 ? real.format(sql, values, false) : sql
  const command = (real.constructor as ConnectionClass).createQuery({ ...options, sql: formatted }, done, undefined, {})
  real.addCommand(command)
  return command
}
