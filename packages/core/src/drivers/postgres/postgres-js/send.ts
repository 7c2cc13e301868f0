import type { Answer, Result } from '../../../model/answer.js'
import type { Value } from '../../../model/value.js'
import { type Field, toColumn, typeNamesSql, unnamedTypes } from '../columns.js'
import { toResult } from '../command-tag.js'
import { withNotices } from '../notices.js'
import type { ErrorFields } from '../sql-errors.js'
import { postgresType, postgresTypeName } from '../type-names.js'
import type { Argument } from './arguments.js'
import { withParameterTypes } from './callbacks.js'
import { storedError, storedFields } from './errors.js'
import type { Query, Real, Rows, Sql, SqlColumn } from './types.js'

export interface Sending {
  readonly sql: string
  readonly args: readonly Argument[]
  readonly oids: readonly number[]
  readonly simple: boolean
}

interface Reply {
  readonly columns: readonly SqlColumn[]
  readonly rows: Value[][]
  readonly tag?: string
}

/**
 * Runs a statement on a real connection, and gives what the server said before any parser has seen it. What only a
 * callback of the application's would hear is kept only if there is one: it would clutter the file.
 */
export async function send(
  real: Real,
  sending: Sending,
  { options }: Sql,
  onSent: (query: Query) => void,
): Promise<Answer> {
  const query = rawQuery(real, sending)
  const notices: ErrorFields[] = []
  const stop = options.onnotice && real.hear(query, (notice) => notices.push(storedFields(notice)))
  onSent(query)
  const { replies, failure } = await receive(query)
  if (stop) stop()
  const error = failure === undefined ? undefined : storedError(failure)
  const names = await nameTypes(real, replies)
  const results = replies.map(
    ({ columns, rows, tag }): Result =>
      toResult(
        columns.map((column) => toColumn(toField(column, names), names)),
        rows,
        tag,
        sending.sql,
      ),
  )
  const answer = withNotices({ results, ...(error && { error }) }, notices)
  return typeof options.debug === 'function' ? withParameterTypes(answer, query) : answer
}

function rawQuery({ sql: real }: Real, { sql, args, oids, simple }: Sending): Query {
  const values = args.map(({ toSend }, index) => {
    const oid = oids[index] ?? 0
    if (oid < 0) return real.array(toSend(), -oid)
    return oid ? real.typed(toSend(), oid) : toSend()
  })
  // A statement that was prepared before is not described again, and would fail with no columns for its rows.
  const query = real.unsafe(sql, values, { prepare: false, simple }).raw()
  query.transform?.(false)
  return query
}

async function receive(query: Query): Promise<{ replies: Reply[]; failure?: unknown }> {
  const received = new Map<Rows, Value[][]>()
  // Row by row, so that those before an error are not lost.
  query.forEach((cells, result) => {
    if (!received.has(result)) received.set(result, [])
    received.get(result)?.push(cells.map((cell) => cell?.toString() ?? null))
  })
  try {
    const outcome = (await query) as Rows<Rows>
    const results = 'command' in outcome ? [outcome] : (outcome as Rows[])
    const replies = results.flatMap((result) => {
      const { columns, command, count } = result
      const tag = count === null ? command : `${command} ${count}`
      return tag === null ? [] : { columns: columns ?? [], rows: received.get(result) ?? [], tag }
    })
    return { replies }
  } catch (failure) {
    const replies = [...received].map(([result, rows]) => ({
      columns: result.columns ?? query.statement?.columns ?? [],
      rows,
    }))
    return { replies, failure }
  }
}

async function nameTypes(real: Real, replies: readonly Reply[]): Promise<ReadonlyMap<number, string>> {
  const names = new Map<number, string>()
  const oids = unnamedTypes(
    replies.flatMap(({ columns }) => columns.map((column) => toField(column, names))),
    names,
  )
  if (oids.length === 0) return names
  const found = await receive(rawQuery(real, { sql: typeNamesSql(oids), args: [], oids: [], simple: true }))
  for (const [oid, name] of found.replies[0]?.rows ?? []) names.set(Number(oid), String(name))
  return names
}

/** postgres.js keeps neither a column's size nor its modifier. */
function toField({ name, type }: SqlColumn, names: ReadonlyMap<number, string>): Field {
  const { size } = postgresType(postgresTypeName(type) ?? names.get(type) ?? '')
  return { name, dataTypeID: type, dataTypeSize: size, dataTypeModifier: -1, format: 'text' }
}
