// The parts of the `mariadb` package that the wrapper uses. Only Prisma's adapter loads it.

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
  readonly info: {
    isMariaDB?(): boolean
    readonly database?: string
    readonly collation: { charset: string; maxLength: number }
  }
  /** Absent under compression. */
  readonly streamIn: { receivePacketBasic?: unknown; receivePacket(packet: Packet): void }
}

/** A real connection, with what it takes to send a statement on it. */
export interface Real {
  readonly connection: MariadbConnection
  readonly internals: Internals
  readonly schemaName: string | undefined
}
