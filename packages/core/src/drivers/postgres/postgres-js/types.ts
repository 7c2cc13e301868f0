// The parts of postgres.js, versions 3 and 4, that the wrapper uses. Nothing is imported from it.

export type Parser = ((text: string) => unknown) & { readonly array?: boolean; readonly identity?: boolean }

export interface SqlOptions {
  readonly max: number
  readonly debug: unknown
  readonly fetch_types: boolean
  readonly parsers: Readonly<Record<number, Parser | undefined>>
  readonly serializers: Readonly<Record<number, ((value: unknown) => unknown) | undefined>>
  readonly types: Readonly<Record<string, { from?: number | string | (number | string)[]; parse?: Parser }>>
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
  /** The type that is declared for each value, or 0 where the server infers it. */
  readonly oids: readonly number[]
}

export interface Query extends Promise<unknown> {
  handler: (query: Query) => void
  active: boolean
  readonly strings: readonly string[]
  readonly args: readonly unknown[]
  readonly tagged: boolean
  readonly options: { readonly simple?: boolean }
  readonly statement?: { readonly columns?: readonly SqlColumn[] | null } | null
  readonly isRaw?: boolean | 'values'
  readonly streaming?: boolean
  readonly onlyDescribe?: boolean
  readonly untransformed?: boolean
  readonly ownParsers?: unknown
  readonly cursorRows?: number
  cursorFn?(rows: Rows): unknown
  forEachFn?(row: unknown, rows: Rows): void
  resolve(value: unknown): void
  reject(error: unknown): void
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
}

export interface Reserved extends Queryable {
  release(): void
}

export interface Sql extends Queryable {
  readonly options: SqlOptions
  readonly PostgresError: new (fields: object) => Error
  readonly CLOSE: unknown
  reserve(): Promise<Reserved>
  close(): Promise<unknown>
}

export function isVersion3(sql: Sql): boolean {
  return !('stats' in sql)
}
