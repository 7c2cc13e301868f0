import { type Answer, PLAIN, type SqlError } from '../model/answer.js'
import type { Awaitable, Driver, Request } from '../model/driver.js'
import { drive, type Flow, wait } from '../model/flow.js'
import type { Call, DecodedClient, Reply } from './client.js'
import { isSqlError, rebuildError, snapshotError } from './errors.js'
import { AGREED, convertAnswer, lacks } from './sharing.js'
import { fresh, freshResult, snapshotArgs, snapshotResult } from './values.js'

export interface DecodedRequest<Real> extends Request<Real>, Pick<Call<Real>, 'wants'> {
  readonly encoding: string
}

export interface DecodedDriver<Real> extends Driver<Real> {
  request(call: Call<Real>): DecodedRequest<Real>
  reply(answer: Answer, request: DecodedRequest<Real>): Reply
}

/** Turns a client's calls into requests, and answers into what that client would have decoded. */
export function decodedDriver<Real>(client: DecodedClient<Real>): DecodedDriver<Real> {
  const { dialect, errors, convert = AGREED[dialect] } = client

  function toSqlError(failure: unknown): SqlError {
    const error = errors ? errors.store(failure) : isSqlError(dialect, failure) && snapshotError(failure)
    if (!error) throw failure
    // The mariadb driver puts the connection's number in its messages, and that differs on every run.
    return { ...error, message: error.message.replace(/^\(conn:\d+,/, '(conn:0,') }
  }

  function toError(stored: SqlError): Error {
    const plain = rebuildError(stored, client.errorClass?.prototype)
    return errors ? errors.rebuild(stored, plain) : plain
  }

  function* capture(run: () => ReturnType<Call<Real>['run']>, encoding: string): Flow<Answer> {
    let outcome: Awaited<ReturnType<typeof run>>
    try {
      outcome = yield* wait(run())
    } catch (failure) {
      return { results: [], error: toSqlError(failure), encoding }
    }
    if (!('rows' in outcome)) return { results: outcome.map(snapshotResult), encoding }
    const { failure, ...result } = outcome
    return { results: [snapshotResult(result)], ...(failure !== undefined && { error: toSqlError(failure) }), encoding }
  }

  return {
    ...client,

    request({ sql, args: given, method, wants, signal, run }) {
      const encoding = method ? `${client.encoding}/${method}` : client.encoding
      const args = snapshotArgs(given)
      const send = (real: Real): Awaitable<Answer> =>
        drive(capture(() => run(real, fresh(args) as unknown[]), encoding))
      return { sql, args, send, signal, encoding, wants }
    },

    adapt(answer, request) {
      const { sql, encoding, wants } = request as DecodedRequest<Real>
      if (answer.encoding === PLAIN) return answer
      if (wants && lacks(answer, wants, encoding)) {
        return { inexact: `it was recorded without the ${wants} that ${encoding} gives for it` }
      }
      if (answer.encoding === encoding) return answer
      if (answer.encoding === undefined || !client.exclusive) return convertAnswer(answer, sql, encoding, convert)
      const column = answer.results[0]?.columns[0]
      const subject = column ? `column "${column.name}"` : 'the answer'
      return { inexact: `${subject} was recorded as ${answer.encoding} decoded it, and this is ${encoding}` }
    },

    reply(answer, { encoding }) {
      const results = answer.results.map(freshResult)
      return {
        results,
        result: results.at(-1) ?? { columns: [], rows: [] },
        error: answer.error && toError(answer.error),
        own: answer.encoding === encoding,
      }
    },
  }
}
