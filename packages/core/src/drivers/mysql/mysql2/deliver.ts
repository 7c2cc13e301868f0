import type { Answer, SqlError } from '../../../model/answer.js'
import type { Session } from '../fields.js'
import { toErrorFields } from '../sql-errors.js'
import { toPackets } from './packets.js'
import type { Command, Connection, PacketClass, StatementCommand } from './types.js'

const BEYOND_ASCII = /[\u0080-\uffff]/

/** The connection on which a reply arrives. */
export interface Receiver {
  readonly connection: Connection
  readonly Packet: PacketClass
  readonly session: Session
  /** Present while a stream has paused the connection. */
  readonly resumed: Promise<void> | undefined
}

/** Runs the application's code apart from the caller, so that what it throws is unhandled, as it is under mysql2. */
export function later(work: () => void): void {
  void Promise.resolve().then(work)
}

/** Hands an answer to a started command, packet by packet, so that mysql2's own parsers and events do the rest. */
export async function reply(command: StatementCommand, answer: Answer, receiver: Receiver): Promise<void> {
  const { connection, Packet, session } = receiver
  const { buffer, ends } = toPackets(answer, session, command.statement !== undefined, connection)
  if (answer.results.some(({ columns }) => columns.some(({ name }) => BEYOND_ASCII.test(name)))) {
    keepNames(command, answer)
  }
  const restore = command.onResult && collect(command)
  try {
    let start = 0
    for (const end of ends) {
      while (receiver.resumed) await receiver.resumed
      command.execute(new Packet(0, buffer, start, end), connection)
      start = end
    }
  } finally {
    restore?.()
  }
  if (!answer.error) return
  while (receiver.resumed) await receiver.resumed
  fail(command, Object.assign(toError(answer.error, receiver), { sql: command.sql }))
}

export function fail(command: Command, error: unknown): void {
  const { onResult } = command
  later(() => (onResult ? onResult(error) : command.emit('error', error)))
  later(() => command.emit('end'))
}

// mysql2 calls back through process.nextTick, which fake timers hold up. Its events come at once, so gather those.
function collect(command: StatementCommand): () => void {
  const callback = command.onResult
  const results: unknown[] = []
  const fields: unknown[] = []
  let rows: unknown[] | undefined
  let failure: { error: unknown } | undefined
  let ended = false
  command.onResult = undefined
  command.on('fields', (described: unknown) => {
    fields.push(described)
    rows = described ? [] : undefined
    if (rows) results.push(rows)
  })
  command.on('result', (row: unknown) => (rows ?? results).push(row))
  command.on('error', (error: unknown) => {
    failure = { error }
  })
  command.on('end', () => {
    ended = true
  })
  return () => {
    command.onResult = callback
    if (!ended) return
    later(() => {
      if (failure) callback?.(failure.error)
      else if (results.length > 1) callback?.(null, results, fields)
      else if (fields[0]) callback?.(null, results[0], fields[0])
      else callback?.(null, results[0])
    })
  }
}

// Names are written as UTF-8, which mysql2 would read in the connection's own encoding.
function keepNames(command: Command, { results }: Answer): void {
  let index = 0
  command.prependListener('fields', (fields: object[] | undefined) => {
    for (const [at, { name }] of results[index++]?.columns.entries() ?? []) Object.assign(fields?.[at] ?? {}, { name })
  })
}

function toError(error: SqlError, { Packet, session }: Receiver): Error {
  const { errno, sqlState, sqlMessage, code } = toErrorFields(error, session.database)
  // Drivers name some numbers differently, so ask mysql2 for its name.
  const packet = Buffer.from([0, 0, 0, 0, 0xff, errno & 0xff, errno >> 8])
  const named = new Packet(0, packet, 0, packet.length).asError('utf8').code
  const fields = { code: error.details?.errno === undefined ? (code ?? named) : named, errno, sqlState, sqlMessage }
  return Object.assign(new Error(sqlMessage), fields)
}
