// The parts of postgres.js, versions 3 and 4, that the wrapper uses. Nothing is imported from it.

export type Parser = ((text: string) => unknown) & { readonly array?: boolean; readonly identity?: boolean }

export interface CustomType {
  readonly from?: number | string | (number | string)[]
  readonly parse?: Parser
  serialize?(value: unknown): unknown
}

export interface SqlOptions {
  readonly host: readonly string[]
  readonly port: readonly number[]
  readonly path: string | false
  readonly database: string | null
  /** The parameters of the start-up message. */
  readonly connection: Readonly<Record<string, unknown>>
  readonly max: number
  /** In seconds, like the next. */
  readonly idle_timeout: number | null
  /** Since version 4. */
  readonly query_timeout?: number
  readonly debug: unknown
  readonly onnotice: ((notice: object) => void) | false | undefined
  onclose: ((id: number) => void) | undefined
  /** Version 3 keeps here the OID of each type's array, once it has connected. */
  readonly shared: { readonly typeArrayMap?: Readonly<Record<number, number>> }
  readonly fetch_types: boolean
  readonly parsers: Readonly<Record<number, Parser | undefined>>
  readonly serializers: Readonly<Record<number, ((value: unknown) => unknown) | undefined>>
  readonly types: Readonly<Record<string, CustomType>>
  readonly transform: {
    readonly undefined?: unknown
    readonly column: { from?: (name: string) => string }
    readonly value: { from?: (value: unknown, column: SqlColumn) => unknown }
    readonly row: { from?: (row: unknown) => unknown }
  }
}

export interface SqlColumn {
  readonly name: string
  readonly type: number
  readonly parser?: Parser | undefined
}

export interface Rows<Row = unknown> extends Array<Row> {
  count: number | null
  command: string | null
  columns: readonly SqlColumn[] | null
}

export interface Built {
  readonly text: string
  readonly values: readonly unknown[]
  /** The type that is declared for each value, or 0 where the server infers it. See also `arrayOf`. */
  readonly oids: readonly number[]
}

export interface Query extends Promise<unknown> {
  handler: (query: Query) => void
  /** In version 3. Version 4 has it as the handler's `cancel`. */
  canceller?: ((query: Query) => unknown) | null | undefined
  /** In version 4, once it has been sent. */
  readonly connection?: { readonly id: number }
  /** The queries of a batch. */
  readonly parts?: unknown
  active: boolean
  readonly strings: readonly string[]
  readonly args: readonly unknown[]
  readonly tagged: boolean
  readonly options: { readonly simple?: boolean }
  readonly statement?: { readonly columns?: readonly SqlColumn[] | null; readonly types?: readonly number[] } | null
  readonly isRaw?: boolean | 'values'
  readonly streaming?: boolean
  readonly onlyDescribe?: boolean
  readonly untransformed?: boolean
  readonly ownParsers?: Record<number, Parser | null> | ((column: SqlColumn, index: number) => Parser | null) | null
  readonly cursorRows?: number
  cursorFn?(rows: Rows): unknown
  forEachFn?(row: unknown, rows: Rows): void
  resolve(value: unknown): void
  reject(error: unknown): void
  cancel(): unknown
  raw(): Query
  forEach(each: (row: (Buffer | null)[], rows: Rows) => void): Query
  /** Since version 4. */
  build?(): Built
  transform?(enabled: false): Query
}

export interface Queryable {
  (first: unknown, ...rest: unknown[]): unknown
  unsafe(text: string, args?: readonly unknown[], options?: object): Query
  typed(value: unknown, oid: number): object
  /** Version 4 has it only to throw. */
  array(...args: unknown[]): object
  /** Since version 4. */
  batch?(queries: unknown): Query
}

/** One real connection. */
export interface Real {
  readonly sql: Queryable
  /** Hears the notices that come with one of its queries, until the result is called. */
  hear(query: Query, listener: (notice: object) => void): () => void
  release(): unknown
}

type Unrecordable = (...args: unknown[]) => Promise<unknown>

export interface Sql extends Queryable {
  readonly options: SqlOptions
  readonly PostgresError: new (fields: object) => Error
  readonly CLOSE: unknown
  readonly listen: Unrecordable & { sql?: Sql | undefined; channels?: object }
  readonly subscribe: Unrecordable
  readonly largeObject: Unrecordable
  reserve(): Promise<Queryable & { release(): void }>
  end(options?: { timeout?: number | null }): Promise<unknown>
  close(): Promise<unknown>
  /** Since version 4. */
  readonly stats?: { readonly opening: number }
}
