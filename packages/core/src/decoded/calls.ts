import { type Answer, PLAIN } from '../model/answer.js'
import type { Driver, Request } from '../model/driver.js'
import { type DecodedClient, type DecodedOutcome, decodedDriver } from './driver.js'
import { type DecodedResult, type FreshResult, freshResult } from './values.js'

/** One call of a client, which may give several results, as a script or a batch does. */
export interface DecodedCall<Real> {
  readonly sql: string
  readonly args: readonly unknown[]
  /** For a client that answers one statement in several ways, such as `all` and `get`: the way that was asked. */
  readonly method?: string | undefined
  run(real: Real, args: unknown[]): Promise<DecodedOutcome | readonly DecodedResult[]>
}

export interface DecodedReply {
  readonly results: FreshResult[]
  readonly error: Error | undefined
  /** Whether this client gave the answer, and not a wrapped driver or the user. */
  readonly own: boolean
}

export interface CallDriver<Real> extends Driver<Real> {
  request(call: DecodedCall<Real>): Request<Real>
  reply(answer: Answer): DecodedReply
}

/** A `decodedDriver` for clients whose calls differ in shape: Knex clients, Kysely dialects, Drizzle proxies. */
export function callDriver<Real>(client: DecodedClient<Real>): CallDriver<Real> {
  const base = decodedDriver(client)
  return {
    ...base,

    request({ sql, args, method, run }) {
      const encoding = method ? `${client.encoding}/${method}` : client.encoding
      const request = base.request(sql, args, run)
      const send = async (real: Real): Promise<Answer> => steady({ ...(await request.send(real)), encoding })
      return { ...request, send, encoding }
    },

    adapt(answer, request) {
      const { encoding } = request as { encoding?: string }
      if (answer.encoding === encoding || answer.encoding === PLAIN) return answer
      const [first] = answer.results
      if (answer.encoding !== undefined) {
        const subject = first?.columns[0] ? `column "${first.columns[0].name}"` : 'the answer'
        return { inexact: `${subject} was recorded as ${answer.encoding} decoded it, and this is ${encoding}` }
      }
      if (first?.details?.partial) return { inexact: 'only its first rows were read when it was recorded' }
      return base.adapt(answer, request)
    },

    reply: (answer) => ({
      results: answer.results.map(freshResult),
      error: answer.error && base.decodePartial({ ...answer, results: [] }).error,
      own: answer.encoding !== undefined && answer.encoding !== PLAIN,
    }),
  }
}

/** The mariadb driver puts the connection's number in its messages, and that differs on every run. */
function steady(answer: Answer): Answer {
  const { error } = answer
  return error ? { ...answer, error: { ...error, message: error.message.replace(/^\(conn:\d+,/, '(conn:0,') } } : answer
}
