// What the wrapper uses of the `mariadb` package, which only Prisma's adapter loads.
import { UnsupportedError } from '../../../model/errors.js'

export interface ColumnDefinition {
  readonly columnType: number
  readonly columnLength: number
  readonly flags: number
  readonly scale: number
  readonly collation: { readonly index: number }
  readonly _dataTypeName?: Buffer
  readonly _dataTypeFormat?: Buffer
  name(): string
  db(): string
  table(): string
  orgTable(): string
  orgName(): string
  /** Only inside a `typeCast`. */
  buffer(): Buffer | null
}

export interface MariadbConnection {
  query(options: object, values?: unknown): Promise<unknown>
  execute(options: object, values?: unknown): Promise<unknown>
  on(event: string, listener: () => void): unknown
  off(event: string, listener: () => void): unknown
  release(): Promise<void>
}

export interface MariadbPool {
  /** The adapter's `database` option. */
  readonly schemaName?: string | undefined
  getConnection(): Promise<MariadbConnection>
  end(): Promise<void>
}

interface Packet {
  readonly buf: Buffer
  readonly pos: number
  readonly end: number
}

export interface Internals {
  readonly opts: Readonly<Record<string, unknown>>
  readonly info: { readonly database?: string; readonly collation: { charset: string; maxLength: number } }
  /** Absent under compression. */
  readonly streamIn: { receivePacketBasic?: unknown; receivePacket(packet: Packet): void }
}

/**
 * The connection behind the promise wrapper, which is the `this` of its listeners. Nothing public gives the pool's
 * options, or the server's summary of a write, which the other ORMs read `changedRows` from.
 */
export function internalsOf(connection: MariadbConnection): Internals {
  let found: Partial<Internals> | undefined
  function spy(this: Partial<Internals>): void {
    found = this
  }
  connection.on('newListener', spy)
  connection.on('sql-cache', spy)
  connection.off('sql-cache', spy)
  connection.off('newListener', spy)
  if (found?.opts && found.info && found.streamIn) return found as Internals
  throw new UnsupportedError('This version of the mariadb driver cannot be recorded. Install version 3.4 or 3.5.')
}
