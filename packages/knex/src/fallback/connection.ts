import { type Dialect, UnsupportedError } from '@sql-cache/core'
import {
  type DecodedResult,
  type FallbackClient,
  type FallbackConnection,
  objectsOf,
  tableOf,
} from '@sql-cache/core/adapter'
import type { Client, Query } from '../knex-client.js'
import { withinTimeout } from '../time-limit.js'
import { type Responses, responses } from './responses.js'

/** What Knex's pool holds in place of the driver's connection. */
export class CachedConnection {
  /** The driver's connection, once a statement has needed it. */
  real: object | undefined
  readonly #client: FallbackClient<object>
  readonly #connection: FallbackConnection<object>
  readonly #responses: Responses
  readonly #send: Client['_query']

  constructor(client: FallbackClient<object>, dialect: Dialect, send: Client['_query']) {
    this.#client = client
    this.#connection = client.connect()
    this.#responses = responses[dialect]
    this.#send = send
  }

  /** The original client learns the server's version as it connects, and some of its SQL depends on that. */
  async learnVersion(client: Client): Promise<void> {
    const result = await this.#connection.learn({
      sql: 'select version() as knex_version',
      args: [],
      run: () => tableOf([{ version: client.version ?? null, isMariaDB: client.isMariaDB ?? false }]),
    })
    const [learnt] = result ? objectsOf(result) : []
    if (learnt?.version) Object.assign(client, client.dialect === 'mysql' ? learnt : { version: learnt.version })
  }

  query(query: Query): Promise<Query> {
    const run = async (signal?: AbortSignal): Promise<Query> =>
      Object.assign(query, this.#responses.rebuild(await this.#ask(query, signal), query))
    return query.timeout ? withinTimeout(this, query, run) : run()
  }

  async stream(query: Query, stream: NodeJS.ReadWriteStream): Promise<void> {
    try {
      for (const row of (await this.#ask(query)).flatMap(objectsOf)) stream.write(row as never)
      stream.end()
    } catch (error) {
      stream.emit('error', error)
      throw error
    }
  }

  async close(): Promise<void> {
    await this.#connection.release()
    this.#client.close()
  }

  async #ask(query: Query, signal?: AbortSignal): Promise<DecodedResult[]> {
    const { sql, bindings = [], method, returning, options } = query
    if (!sql) throw new Error('The query is empty')
    const [option] = Object.keys(options ?? {}).filter((key) => key !== 'name')
    if (option) {
      throw new UnsupportedError(
        `The query option "${option}" cannot be recorded through this client, since it may change what the driver ` +
          'returns. Set it on the connection, or use pg, mysql2, better-sqlite3 or sqlite3.',
      )
    }
    const { results } = await this.#connection.query({
      sql,
      args: bindings,
      signal,
      method: this.#responses.methodOf?.(query),
      run: async (real, args) => {
        this.real = real
        return this.#responses.capture(await this.#send(real, { sql, bindings: args, method, returning, options }))
      },
    })
    return results
  }
}
