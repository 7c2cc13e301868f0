// The parts of pg that the wrapper uses. Nothing is imported from it: all comes from the application's own copy.
import type { EventEmitter } from 'node:events'
import type { Field } from '../columns.js'

export type Callback<T = unknown> = (error?: Error | null, value?: T, ...rest: unknown[]) => void

export interface TypeParsers {
  getTypeParser(oid: number, format?: string): unknown
}

/** What `client.query` accepts in place of a statement: it writes to the connection and is handed the replies. */
export interface Submittable {
  callback?: Callback | undefined
  /** How pg gives a submittable the client's type parsers. */
  readonly _result?: { _types?: TypeParsers | undefined }
  submit(connection: object): Error | null | undefined
  handleRowDescription(message: { fields: Field[] }): void
  handleDataRow(message: { fields: readonly unknown[] }): void
  handleCommandComplete(message: { text: string }, connection: object): void
  handlePortalSuspended(connection: object): void
  handleEmptyQuery(connection: object): void
  handleReadyForQuery(connection: object): void
  handleError(error: unknown, connection: object): void
}

export interface PgQuery extends Submittable {
  text?: string
  values?: unknown[] | null
  name?: string
  binary?: boolean
  queryMode?: 'extended'
  rows?: number
  query_timeout?: number | undefined
  requiresPreparation(): boolean
}

export type QueryClass = new (config: unknown, values?: unknown, callback?: unknown) => PgQuery

export interface ClientClass {
  new (config?: object): PgClient
  readonly Query: QueryClass
}

export interface PgClient extends EventEmitter, TypeParsers {
  readonly connection: EventEmitter & { parsedStatements: Record<string, string | undefined> }
  readonly connectionParameters: {
    readonly host: string
    readonly port: number
    readonly database?: string
    readonly query_timeout?: number | false
  }
  readonly processID: number | null
  readonly secretKey: number | null
  readonly binary?: boolean
  /** Set where `end` lets the statements that are under way finish. */
  readonly pipeline?: boolean
  readonly _types: TypeParsers
  readonly _connected?: boolean
  readonly _connecting?: boolean
  hasExecuted?: boolean
  _ending: boolean
  _queryable: boolean
  connect(callback?: Callback): Promise<unknown> | undefined
  query(config: unknown, values?: unknown, callback?: unknown): unknown
  end(callback?: Callback): Promise<void> | undefined
  setTypeParser(oid: number, ...rest: unknown[]): void
  getStartupConf(): Record<string, string>
  ref(): void
  unref(): void
}

export interface PoolClient extends PgClient {
  release(error?: unknown): void
}

export interface PoolOptions {
  onConnect?: (client: PgClient) => unknown
  verify?: (client: PgClient, done: Callback) => void
}

export interface PgPool extends EventEmitter {
  readonly options: PoolOptions
  readonly Client: ClientClass
  readonly ending: boolean
  readonly waitingCount: number
  connect(): Promise<PoolClient>
  readonly _pendingQueue: { callback: Callback<PoolClient> }[]
  end(): Promise<void>
  readonly _idle: readonly { readonly client: PgClient }[]
  _remove(client: PgClient): void
  _pulseQueue(): void
}
