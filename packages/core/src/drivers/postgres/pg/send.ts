import type { Answer } from '../../../model/answer.js'
import { BINARY } from '../adapt.js'
import { toColumn, typeNamesSql, unnamedTypes } from '../columns.js'
import { toResult } from '../command-tag.js'
import { withNotices } from '../notices.js'
import { type ErrorFields, toSqlError } from '../sql-errors.js'
import { type Sending, sendRaw } from './raw-query.js'
import type { PgClient } from './types.js'

const typeNames = new WeakMap<PgClient, Map<number, string>>()

/** Gives a real client's answer. Notices are kept only for an application that listens: they would clutter the file. */
export async function send(real: PgClient, sending: Sending, keepNotices = false): Promise<Answer> {
  const notices: ErrorFields[] = []
  const hear = (notice: ErrorFields): number => notices.push(notice)
  if (keepNotices) real.on('notice', hear)
  const { replies, failure } = await sendRaw(real, sending)
  if (keepNotices) real.off('notice', hear)
  const error = failure && toSqlError(failure.message, failure as unknown as ErrorFields)
  if (failure && !error) throw failure

  const names = typeNames.get(real) ?? new Map<number, string>()
  typeNames.set(real, names)
  const results = []
  for (const { fields, rows, tag } of replies) {
    const unnamed = unnamedTypes(fields, names)
    if (unnamed.length > 0) await nameTypes(real, unnamed, names)
    const columns = fields.map((field) => toColumn(field, names))
    results.push(toResult(columns, rows, tag, sending.sql))
  }
  return withNotices({ results, error, encoding: sending.binary ? BINARY : undefined }, notices)
}

async function nameTypes(real: PgClient, oids: readonly number[], names: Map<number, string>): Promise<void> {
  // In a transaction that has just failed this finds nothing, and the types go without their names.
  const found = await sendRaw(real, { sql: typeNamesSql(oids), args: [], extended: false })
  for (const [oid, name] of found.replies[0]?.rows ?? []) names.set(Number(oid), String(name))
}
