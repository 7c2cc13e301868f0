import type { Call, DecodedClient, Reply } from '../decoded/client.js'
import { type DecodedDriver, decodedDriver } from '../decoded/driver.js'
import type { DecodedResult } from '../decoded/values.js'
import { type Answer, PLAIN } from '../model/answer.js'
import type { Awaitable, Connection, Source } from '../model/driver.js'
import { attach } from './attach.js'
import type { CacheLike } from './engine-of.js'

const UNKNOWN: Answer = { results: [], encoding: PLAIN }

/**
 * Records and replays a client whose driver is not wrapped, in the values that it decodes.
 *
 * @example
 * ```ts
 * const client = new FallbackClient(cache, { dialect: 'sqlite', encoding: 'my-client', open, release, rollback })
 * const { result } = await client.connect().query({ sql, args, run: (real, args) => real.query(sql, args) })
 * ```
 */
export class FallbackClient<Real> {
  readonly #driver: DecodedDriver<Real>
  readonly #source: Source<Real>

  constructor(cache: CacheLike | undefined, client: DecodedClient<Real>) {
    this.#driver = decodedDriver(client)
    this.#source = attach(cache, this.#driver)
  }

  /** Gives a connection at once. No real one is opened until a statement needs it. */
  connect(): FallbackConnection<Real> {
    return new FallbackConnection(this.#source.connect(), this.#driver)
  }

  /** Lends `use` a connection of its own. */
  async withConnection<T>(use: (connection: FallbackConnection<Real>) => Promise<T>): Promise<T> {
    const connection = this.connect()
    try {
      return await use(connection)
    } finally {
      await connection.release()
    }
  }

  /** Says that the application closed its client. The adapter closes the real one. */
  close(): void {
    this.#source.close()
  }
}

export class FallbackConnection<Real> {
  readonly #connection: Connection<Real>
  readonly #driver: DecodedDriver<Real>

  constructor(connection: Connection<Real>, driver: DecodedDriver<Real>) {
    this.#connection = connection
    this.#driver = driver
  }

  /** Answers a statement, and throws its SQL error. */
  async query(call: Call<Real>): Promise<Reply> {
    return succeeded(await this.attempt(call))
  }

  /** As `query`, for a stream, which hands out its rows before it throws the reply's error. */
  async attempt(call: Call<Real>): Promise<Reply> {
    let sent: ReturnType<Call<Real>['run']> | undefined
    const request = this.#driver.request({
      ...call,
      run(real, args) {
        sent = call.run(real, args)
        return sent
      },
    })
    try {
      return this.#driver.reply(await this.#connection.run(request), request)
    } finally {
      // The real connection is busy with a statement that was given up, and must not be handed to anyone else yet.
      if (call.signal?.aborted) await Promise.allSettled([sent])
    }
  }

  /** Records a call that has no result, such as `beginTransaction`, as the statement that it stands for. */
  async command(sql: string, perform: (real: Real) => Awaitable<unknown>): Promise<DecodedResult> {
    const run = async (real: Real): Promise<DecodedResult> => {
      await perform(real)
      return { columns: [], rows: [] }
    }
    return (await this.query({ sql, args: [], run })).result
  }

  /**
   * Records, as connection set-up, what a client learns only by connecting, such as the server's version. Gives
   * `undefined` where that was never recorded and no database can be reached.
   */
  async learn(call: Call<Real>): Promise<DecodedResult | undefined> {
    const request = this.#driver.request(call)
    const answer = await this.#connection.run({ ...request, setup: true, fallback: UNKNOWN })
    return succeeded(this.#driver.reply(answer, request)).results.at(-1)
  }

  async release(): Promise<void> {
    await this.#connection.release()
  }
}

function succeeded(reply: Reply): Reply {
  if (reply.error) throw reply.error
  return reply
}
