import type { Result } from '../../model/answer.js'
import { Reader, type Writer } from './bytes.js'

export const AUTOCOMMIT = 2
export const MORE_RESULTS = 8

/** Reads an OK packet: what the server says to a statement that has no rows. */
export function readOutcome(payload: Buffer): Result {
  const reader = new Reader(payload.subarray(1))
  const rowsAffected = Number(reader.codedInteger())
  const id = reader.codedInteger()
  const status = reader.uint(2) & ~MORE_RESULTS
  const warnings = reader.uint(2)
  const info = reader.done ? '' : reader.codedBytes()?.toString()
  const state = reader.done ? '' : reader.codedBytes()?.toString('latin1')
  return {
    columns: [],
    rows: [],
    rowsAffected,
    ...(id ? { lastInsertId: id > Number.MAX_SAFE_INTEGER ? id : Number(id) } : {}),
    details: {
      ...(info ? { info } : {}),
      ...(status === AUTOCOMMIT ? {} : { status }),
      ...(warnings ? { warnings } : {}),
      ...(state ? { state } : {}),
    },
  }
}

export function writeOutcome(writer: Writer, result: Result, more: boolean): void {
  const { status = AUTOCOMMIT, warnings = 0, info, state } = result.details ?? {}
  writer.uint(0, 1).codedInteger(result.rowsAffected ?? 0)
  writer.codedInteger(result.lastInsertId ?? 0)
  writer.uint(Number(status) | (more ? MORE_RESULTS : 0), 2).uint(Number(warnings), 2)
  if (info || state) writer.coded(String(info ?? ''))
  if (state) writer.coded(Buffer.from(String(state), 'latin1'))
}
