import type { Dialect } from '@sql-cache/core'
import { type DecodedResult, objectsOf, shapeOfRows, tableOf } from '@sql-cache/core/adapter'

/** What a proxy's callback resolves to. Drizzle hands some on to the application whole, with any other fields. */
export interface ProxyResponse {
  readonly rows?: unknown
}

/** Rows are stored as a table. Any other response is stored whole, as one value. */
export function fromResponse(response: unknown, method: string | undefined): DecodedResult {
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
export function toResponse(result: DecodedResult, method: string | undefined, like?: Dialect): ProxyResponse {
  const stored = result.details?.rows
  if (stored === 'whole') return result.rows[0]?.[0] as ProxyResponse
  if (like === 'mysql' && method === 'execute') {
    const { rowsAffected: affectedRows = 0, lastInsertId = 0 } = result
    return { rows: [result.columns.length > 0 ? objectsOf(result) : { affectedRows, insertId: Number(lastInsertId) }] }
  }
  const rows = (like ? method === 'execute' : stored === 'objects') ? objectsOf(result) : result.rows
  return { rows: method === 'get' ? rows[0] : rows }
}
