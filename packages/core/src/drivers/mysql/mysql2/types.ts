// mysql2 exports its classes but not its commands or packets. What the wrapper needs of those is declared here alone.
import type { EventEmitter } from 'node:events'

export type Callback<T = unknown> = (error: unknown, value?: T, fields?: unknown) => void

export interface Config {
  readonly host: string
  readonly port: number
  readonly socketPath?: string
  readonly user?: string
  readonly database?: string
  readonly timezone: string
  readonly charsetNumber: number
  readonly clientFlags: number
  readonly multipleStatements: boolean
  readonly stringifyObjects: boolean
  readonly queryFormat?: unknown
}

export interface Packet {
  readonly buffer: Buffer
  readonly offset: number
  readonly end: number
  isEOF(): boolean
  isError(): boolean
  asError(encoding: string): { code: string | undefined }
}

export type PacketClass = new (id: number, buffer: Buffer, start: number, end: number) => Packet

export interface Options {
  readonly sql: string
  readonly timezone?: string
  readonly attributes?: Record<string, unknown>
  readonly infileStreamFactory?: unknown
}

/** A command is a state machine: `start` sends it, and `execute` hands each packet of the reply to `next`. */
export interface Command extends EventEmitter {
  onResult: Callback | undefined
  next: unknown
  start(packet: undefined, connection: Connection): unknown
  execute(packet: Packet | undefined, connection: Connection): boolean
}

export interface StatementCommand extends Command {
  readonly sql: string | undefined
  readonly values: unknown
  /** The connection's options and the statement's own, merged by `start`. */
  readonly options: Options
  /** Present in an Execute. */
  readonly statement?: { readonly query: string }
  timeout: number | undefined
  readonly row: unknown
  readonly resultsetHeader: unknown
  readonly infileOk: unknown
}

export interface PrepareCommand extends Command {
  readonly query: string
  id: number
  parameterCount: number
  prepareDone(connection: Connection): void
}

export interface Connection extends EventEmitter {
  config: Config
  readonly stream: { readonly destroyed: boolean }
  readonly _closing?: boolean
  readonly _fatalError: unknown
  readonly _protocolError: unknown
  readonly threadId: number | null
  readonly serverStatus: number
  /** Absent in releases that cannot read the names of MariaDB's own types. */
  readonly _mariadbExtendedMetadata?: boolean
  /** The command that the server has yet to finish. */
  readonly _command?: Command | null
  addCommand(command: Command): Command
  connect(callback: Callback): void
  query(sql: string, callback: Callback): Command
  execute(options: object, callback: Callback): StatementCommand
  prepare(...args: unknown[]): Command
  format(sql: string, values: unknown, namedPlaceholders?: boolean): string
  escape(value: unknown): string
  changeUser(options: object, callback?: Callback): unknown
  reset(callback: Callback): unknown
  end(callback?: Callback): unknown
  close(): void
  destroy(): void
  release?(): void
  promise(implementation?: unknown): object
}

export interface Pool extends EventEmitter {
  config: {
    readonly connectionConfig: Config
    readonly connectionLimit: number
    readonly queueLimit: number
    readonly waitForConnections: boolean
    readonly resetOnRelease?: boolean
  }
  _closed: boolean
  readonly _allConnections?: { get(index: number): Connection | undefined }
  getConnection(callback: Callback<Connection>): void
  end(callback?: Callback): void
  promise(implementation?: unknown): object
}

/** mysql2 changes a connection's config as it goes, so each needs its own. */
export function copyConfig(config: Config): Config {
  return Object.assign(Object.create(Object.getPrototypeOf(config)), config)
}

/** Turns one of mysql2's callback methods into a promise. */
export function called<T>(call: (callback: Callback<T>) => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    call((error, value) => (error ? reject(error) : resolve(value as T)))
  })
}
