import { type CacheLike, type Dialect, UnsupportedError } from '@sql-cache/core'
import {
  type DecodedClient,
  type DecodedResult,
  FallbackClient,
  type FallbackConnection,
  objectsOf,
  shapeOfRows,
  tableOf,
} from '@sql-cache/core/adapter'

export interface ProxyQuery {
  readonly sql: string
  readonly params: readonly unknown[]
  readonly method: string
  readonly rowMode?: string | undefined
}

/** What a proxy's callback resolves to. Drizzle hands some on to the application whole, with any other fields. */
interface ProxyResponse {
  readonly rows?: unknown
}

/** Answers the queries of one proxy, in turn. */
export class ProxyConnection {
  readonly #dialect: Dialect
  readonly #connection: FallbackConnection<null>

  constructor(cache: CacheLike | undefined, proxy: Omit<DecodedClient<null>, 'open' | 'release'>) {
    this.#dialect = proxy.dialect
    this.#connection = new FallbackClient(cache, {
      ...proxy,
      exclusive: true,
      open: () => null,
      release() {},
    }).connect()
  }

  /** A batch is recorded as one script, since it succeeds or fails as a whole. */
  async ask(
    given: readonly ProxyQuery[],
    send: (copies: ProxyQuery[]) => Promise<unknown[]>,
  ): Promise<ProxyResponse[]> {
    if (given.length === 0) return []
    const queries = given.map((query) => ({ ...query, params: [...query.params] }))
    const { results, own } = await this.#connection.query({
      sql: queries.map(({ sql }) => sql).join(';\n'),
      args: queries.flatMap(({ params }) => params),
      method: queries.map(({ method, rowMode }) => (rowMode ? `${method}-${rowMode}` : method)).join(),
      async run(_, args) {
        const copies = queries.map((query) => ({ ...query, params: args.splice(0, query.params.length) }))
        return (await send(copies)).map((response, index) => fromResponse(response, queries[index]?.method))
      },
    })
    if (results.length < queries.length) {
      throw new UnsupportedError(`A batch of ${queries.length} statements got only ${results.length} results.`)
    }
    return results.map((result, index) => toResponse(result, queries[index] ?? {}, own ? undefined : this.#dialect))
  }
}

/** Rows are stored as a table. Any other response is stored whole, as one value. */
function fromResponse(response: unknown, method: string | undefined): DecodedResult {
  const { rows, ...rest }: ProxyResponse = Object(response)
  const listed = method !== 'get' ? rows : rows === undefined ? [] : [rows]
  const shape = Object.hasOwn(Object(response), 'rows') && Object.keys(rest).length === 0 && shapeOfRows(listed)
  // An empty array is a row with no columns, which a table cannot show.
  const table = shape && tableOf(listed, shape)
  if (table && (table.columns.length > 0 || table.rows.length === 0)) {
    return shape === 'objects' && table.rows.length > 0 ? { ...table, details: { rows: shape } } : table
  }
  return { ...tableOf(response === undefined ? [] : [{ response }]), details: { rows: 'whole' } }
}

/** With `like`, the result did not come from the proxy, and is given as Drizzle documents for that dialect. */
function toResponse(result: DecodedResult, { method, rowMode }: Partial<ProxyQuery>, like?: Dialect): ProxyResponse {
  const stored = result.details?.rows
  if (stored === 'whole') return result.rows[0]?.[0] as ProxyResponse
  if (like === 'mysql' && method === 'execute') {
    const { rowsAffected: affectedRows = 0, lastInsertId = 0 } = result
    return { rows: [result.columns.length > 0 ? objectsOf(result) : { affectedRows, insertId: Number(lastInsertId) }] }
  }
  const rows = (like ? method === 'execute' || rowMode === 'object' : stored === 'objects')
    ? objectsOf(result)
    : result.rows
  return { rows: method === 'get' ? rows[0] : rows }
}
