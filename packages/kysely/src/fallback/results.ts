import type { Dialect } from '@sql-cache/core'
import { type DecodedResult, objectsOf, tableOf } from '@sql-cache/core/adapter'
import type { QueryResult } from 'kysely'

export function fromQueryResult({
  rows,
  numAffectedRows,
  numChangedRows,
  insertId,
}: QueryResult<unknown>): DecodedResult {
  return {
    ...tableOf(rows),
    ...(numAffectedRows !== undefined && { rowsAffected: Number(numAffectedRows) }),
    ...(insertId !== undefined && { lastInsertId: insertId }),
    ...(numChangedRows !== undefined && { details: { changedRows: Number(numChangedRows) } }),
  }
}

/** With `like`, the result came from another client, and is given as Kysely's own driver for that dialect would. */
export function toQueryResult<R>(result: DecodedResult, like?: Dialect): QueryResult<R> {
  const { rowsAffected, lastInsertId, details } = result
  const noId = lastInsertId === undefined || like === 'postgres' || (like === 'mysql' && Number(lastInsertId) === 0)
  const changed = like === 'mysql' && rowsAffected !== undefined ? changedRowsOf(result) : details?.changedRows
  return {
    ...(!noId && { insertId: BigInt(lastInsertId) }),
    ...(rowsAffected !== undefined && { numAffectedRows: BigInt(rowsAffected) }),
    ...(typeof changed === 'number' && { numChangedRows: BigInt(changed) }),
    rows: objectsOf(result) as R[],
  }
}

/** MySQL tells it only in its message: "Rows matched: 2  Changed: 1". */
const changedRowsOf = ({ details }: DecodedResult): number =>
  Number(/\bchanged:\s*(\d+)/i.exec(String(details?.info))?.[1] ?? 0)
