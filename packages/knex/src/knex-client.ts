import type { Knex } from 'knex'

/** A statement as Knex hands it to a client, which adds the driver's response. */
export interface Query {
  sql: string
  bindings?: readonly unknown[] | undefined
  method?: string | undefined
  returning?: unknown
  options?: object | undefined
  timeout?: number | undefined
  cancelOnTimeout?: boolean | undefined
  response?: unknown
  context?: { lastID?: number | bigint | undefined; changes?: number | undefined } | undefined
}

export interface PoolSettings {
  afterCreate?: ((connection: object, done: (error?: unknown) => void) => void) | undefined
  validate?: unknown
}

/** The methods that a Knex client is there to override. Knex's own types leave them out, or type them loosely. */
export interface Client {
  config: Knex.Config
  connectionSettings?: { filename?: string }
  searchPath?: string | readonly string[] | undefined
  dialect: string
  driverName: string
  driver: unknown
  version?: string | null | undefined
  isMariaDB?: boolean | undefined
  _driver(): unknown
  _query(connection: object, query: Query): Promise<Query>
  _stream(connection: object, query: Query, stream: NodeJS.ReadWriteStream, options: unknown): Promise<unknown>
  acquireRawConnection(): Promise<object>
  destroyRawConnection(connection: object): Promise<void>
  validateConnection(connection: object): boolean | Promise<boolean>
  getPoolSettings(settings: PoolSettings | undefined): unknown
  wrapNativePool(pool: object): unknown
  checkVersion(connection: object): Promise<unknown>
  setSchemaSearchPath(connection: object, path?: unknown): Promise<unknown>
  ddl(...args: unknown[]): { alteredName?: string }
  cancelQuery(connection: object): Promise<unknown>
  transaction(container: (transaction: Knex.Transaction) => unknown, ...rest: unknown[]): unknown
}

export type ClientClass = (new (config: Knex.Config) => Client) & { prototype: Client }
