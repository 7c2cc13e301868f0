import { SqlCacheError } from '../../../errors.js'
import type { Answer, Result } from '../../../model/answer.js'
import type { Value } from '../../../model/value.js'
import { BINARY } from '../adapt.js'
import { type Field, toColumn, typeNamesSql, unnamedTypes } from '../columns.js'
import { storedTag } from '../command-tag.js'
import { type ErrorFields, toSqlError } from '../sql-errors.js'
import { toSent } from './arguments.js'
import { withNotices } from './notices.js'
import type { PgClient, QueryClass, Submittable } from './shapes.js'

/** A statement, with all that decides how pg sends it. */
export interface Sending {
  readonly sql: string
  readonly args: readonly Value[]
  readonly extended: boolean
  readonly name?: string | undefined
  readonly binary?: boolean | undefined
  readonly timeout?: number | undefined
  /** Set for a cursor, whose rows may never end. */
  readonly cursor?: boolean | undefined
  /** Set where the application listens for notices. Otherwise they would only clutter the file. */
  readonly notices?: boolean | undefined
}

interface Reply {
  fields: Field[]
  readonly rows: Value[][]
  tag?: string
}

const MAX_CURSOR_ROWS = 1_000_000

const typeNames = new WeakMap<PgClient, Map<number, string>>()

/** Runs a statement on a real client, and gives what the server said before any parser has seen it. */
export async function send(real: PgClient, sending: Sending): Promise<Answer> {
  const notices: ErrorFields[] = []
  const hear = (notice: ErrorFields): number => notices.push(notice)
  if (sending.notices) real.on('notice', hear)
  const { replies, failure } = await exchange(real, sending)
  if (sending.notices) real.off('notice', hear)
  const error = failure && toSqlError(failure.message, failure as unknown as ErrorFields)
  if (failure && !error) throw failure
  const names = typeNames.get(real) ?? new Map<number, string>()
  const unnamed = replies.flatMap(({ fields }) => unnamedTypes(fields, names))
  if (unnamed.length > 0) await nameTypes(real, unnamed, names)
  const results = replies.map(
    ({ fields, rows, tag }): Result => ({
      columns: fields.map((field) => toColumn(field, names)),
      rows,
      ...(tag !== undefined && storedTag(tag, sending.sql, rows.length)),
    }),
  )
  return withNotices({ results, ...(error && { error }), ...(sending.binary && { encoding: BINARY }) }, notices)
}

function exchange(real: PgClient, sending: Sending): Promise<{ replies: Reply[]; failure?: Error | undefined }> {
  const { sql, args, name, binary, extended, cursor } = sending
  // Catching up can put the statements of several clients on one connection, where their names may clash.
  const nameIsFree = name !== undefined && (real.connection.parsedStatements[name] ?? sql) === sql
  const { Query } = real.constructor as unknown as { Query: QueryClass }
  return new Promise((resolve) => {
    const replies: Reply[] = []
    let open: Reply | undefined
    let overflow: Error | undefined
    const current = (): Reply => {
      if (!open) {
        open = { fields: [], rows: [] }
        replies.push(open)
      }
      return open
    }
    // Given an object in place of the text, pg would copy it slowly.
    const query = new Query(sql, args.map(toSent), (failure?: Error) =>
      resolve({ replies, failure: failure ?? overflow }),
    )
    const settings = {
      name: nameIsFree ? name : undefined,
      queryMode: extended ? 'extended' : undefined,
      rows: cursor ? MAX_CURSOR_ROWS : undefined,
      binary,
      query_timeout: sending.timeout,
    }
    const sync = (wire: object): void => {
      if (cursor) (wire as { sync(): void }).sync()
    }
    const { handleError } = query
    const handlers: Partial<Submittable> = {
      handleRowDescription({ fields }) {
        current().fields = fields
      },
      handleDataRow({ fields }) {
        current().rows.push(fields as Value[])
      },
      handleCommandComplete({ text }, wire) {
        current().tag = text
        open = undefined
        sync(wire)
      },
      handlePortalSuspended(wire) {
        overflow = tooManyRows(sql)
        sync(wire)
      },
      handleError(error, wire) {
        if (real._queryable) sync(wire)
        handleError.call(query, error, wire)
      },
    }
    real.query(Object.assign(query, settings, handlers))
  })
}

async function nameTypes(real: PgClient, oids: readonly number[], names: Map<number, string>): Promise<void> {
  // In a transaction that has just failed this finds nothing, and the types go without their names.
  const found = await exchange(real, { sql: typeNamesSql(oids), args: [], extended: false })
  for (const [oid, name] of found.replies[0]?.rows ?? []) names.set(Number(oid), String(name))
  typeNames.set(real, names)
}

function tooManyRows(sql: string): Error {
  return new SqlCacheError(
    'SQL_CACHE_LIMIT',
    `A cursor is recorded whole, and this one has ${MAX_CURSOR_ROWS} rows or more. Give it a LIMIT:\n  ${sql}`,
  )
}
