import { finished } from 'node:stream/promises'
import { type Answer, PLAIN } from '../../../model/answer.js'
import type { Connection, Inexact } from '../../../model/driver.js'
import { runWithin, type TimeLimit } from '../../time-limit.js'
import { type AdaptingRequest, adaptAnswer, POSTGRES_JS } from '../adapt.js'
import { unrecordable } from '../command-tag.js'
import type { UserTypes } from '../user-types.js'
import { ambiguityOf, toArgument } from './arguments.js'
import { build } from './build.js'
import { replayCallbacks } from './callbacks.js'
import type { Cancellation } from './cancellation.js'
import { deliver } from './deliver.js'
import { CANCELLED, genericError, toPostgresError } from './errors.js'
import { isVersion3 } from './library.js'
import { customParser } from './parsers.js'
import { send } from './send.js'
import type { Query, Real, Sql } from './types.js'

/** What the queries of one wrapped instance share. */
export interface Shared {
  readonly sql: Sql
  readonly userTypes: UserTypes<Real>
}

/** What a query resolves to. */
export async function answer(
  query: Query,
  cancellation: Cancellation,
  connection: Connection<Real>,
  { sql, userTypes }: Shared,
): Promise<unknown> {
  cancellation.signal.throwIfAborted()
  if (query.parts) return await connection.passThrough('batch()', (real) => handOver(query, real))
  const built = build(query, sql)
  const { text, values, oids } = built
  const what = unrecordable(text) ?? (query.onlyDescribe && 'describe()')
  if (what) return await connection.passThrough(what, (real) => handOver(query, real))

  const args = values.map((value) => toArgument(value, sql))
  const sending = { sql: text, args, oids, simple: Boolean(query.options.simple) }
  const parsers = (oid: number): unknown => customParser(sql, oid)
  // Version 3 merges the results of a script.
  const isMerged = isVersion3(sql) && sending.simple && /;\s*\S/.test(text)
  const note = isMerged ? 'a script' : ambiguityOf(sql, built, args)
  const encoding = note && POSTGRES_JS + note
  let wasSent = false
  cancellation.serverError = () => toPostgresError(CANCELLED, sql, query, built)

  const request: AdaptingRequest<Real> = {
    sql: text,
    args: args.map(({ recorded }) => recorded),
    signal: cancellation.signal,
    async send(real) {
      wasSent = true
      const got = await send(real, sending, sql, (sent) => {
        cancellation.sent = sent
      })
      if (cancellation.requested && got.error?.code === CANCELLED.code) throw cancellation.abort()
      const stored = await userTypes.store(got, real, parsers)
      return encoding ? { ...stored, encoding } : stored
    },
    adapt(stored): Answer | Inexact {
      if (encoding && stored.encoding !== encoding && stored.encoding !== PLAIN) {
        return { inexact: `it was not recorded through ${encoding}, which may mean something else` }
      }
      const adapted = adaptAnswer(stored, encoding)
      return 'inexact' in adapted ? adapted : userTypes.check(adapted, parsers)
    },
  }
  const seconds = sql.options.query_timeout
  const given = await (seconds ? runWithin(timeLimit(seconds), connection, request) : connection.run(request))
  if (!wasSent) replayCallbacks(given, built, sql)
  return await deliver(query, given, built, sql)
}

/** Lets a real connection run the application's own query, and keeps it until any stream is done. */
async function handOver(query: Query, { sql }: Real): Promise<unknown> {
  const { handler, canceller } = sql.unsafe('')
  Object.assign(query, { handler, canceller })
  handler(query)
  const result = await query
  if (query.streaming) await finished(result as NodeJS.ReadableStream).catch(() => {})
  return result
}

function timeLimit(seconds: number): TimeLimit {
  const code = 'QUERY_TIMEOUT'
  return {
    milliseconds: seconds * 1000,
    error: () => genericError(code, `The query did not finish within query_timeout (${seconds} seconds)`),
    isExpiry: (failure) => (failure as { code?: unknown }).code === code,
  }
}
