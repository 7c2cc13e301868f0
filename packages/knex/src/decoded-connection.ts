import { UnsupportedError } from '@sql-cache/core'
import {
  type Answer,
  type CallDriver,
  type Connection,
  type FreshResult,
  objectsOf,
  PLAIN,
  type Request,
  type Source,
  tableOf,
} from '@sql-cache/core/adapter'
import type { Client, Query } from './client.js'
import { responses } from './responses.js'

const NO_VERSION: Answer = { results: [{ columns: [], rows: [] }], encoding: PLAIN }

/** What Knex's pool holds in place of the driver's connection. */
export class DecodedConnection {
  /** The driver's connection, once a statement has needed it. */
  real: object | undefined
  readonly #source: Source<object>
  readonly #connection: Connection<object>
  readonly #driver: CallDriver<object>
  readonly #send: Client['_query']

  constructor(source: Source<object>, driver: CallDriver<object>, send: Client['_query']) {
    this.#source = source
    this.#connection = source.connect()
    this.#driver = driver
    this.#send = send
  }

  /** The original client learns the server's version as it connects, and some of its SQL depends on that. */
  async learnVersion(client: Client): Promise<void> {
    const request = this.#driver.request({
      sql: 'select version() as knex_version',
      args: [],
      run: async () => [tableOf([{ version: client.version ?? null, isMariaDB: client.isMariaDB ?? false }])],
    })
    const results = await this.#run({ ...request, setup: true, fallback: NO_VERSION })
    Object.assign(client, ...results.flatMap(objectsOf).filter((learnt) => Reflect.get(learnt, 'version') !== null))
  }

  async query(query: Query): Promise<Query> {
    const results = await this.#ask(query)
    return Object.assign(query, responses[this.#driver.dialect].rebuild(results, query))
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
    this.#source.close()
  }

  async #ask(query: Query): Promise<FreshResult[]> {
    const { sql, bindings = [], method, returning, options } = query
    if (!sql) throw new Error('The query is empty')
    const [option] = Object.keys(options ?? {}).filter((key) => key !== 'name')
    if (option) {
      throw new UnsupportedError(
        `The query option "${option}" cannot be recorded through this client, since it may change what the driver ` +
          'returns. Set it on the connection, or use pg, mysql2, better-sqlite3 or sqlite3.',
      )
    }
    const { capture, methodOf } = responses[this.#driver.dialect]
    const request = this.#driver.request({
      sql,
      args: bindings,
      method: methodOf?.(query),
      run: async (real, args) => {
        this.real = real
        return capture(await this.#send(real, { sql, bindings: args, method, returning, options }))
      },
    })
    return this.#run(request)
  }

  async #run(request: Request<object>): Promise<FreshResult[]> {
    const { results, error } = this.#driver.reply(await this.#connection.run(request))
    if (error) throw error
    return results
  }
}
