import { UnsupportedError } from '@sql-cache/core'
import { setUp, type Target, withRealClients, wrapDriver } from '@sql-cache/core/adapter'
import type { DatabaseConnection } from 'kysely'
import { passSignals } from './signals.js'

type Hook<Options> = (connection: DatabaseConnection, options?: Options) => Promise<void>

interface Hooks<Options> {
  readonly onCreateConnection?: Hook<Options>
  readonly onReserveConnection?: Hook<Options>
}

/** What differs between the pools of pg and mysql2. `Client` is a wrapped connection. */
interface PoolDriver<Client> {
  readonly name: 'pg' | 'mysql2'
  /** Stops a statement that is running on the real connection behind a wrapped one. */
  stop(client: Client, what: 'query' | 'session'): Promise<void>
  discard(client: Client): void
}

/** Wraps a pool, and prepares each connection that Kysely's own driver makes from it. */
export class PooledConnections<Client extends object> {
  readonly #driver: PoolDriver<Client>
  readonly #known = new WeakSet<Client>()
  readonly #new: Client[] = []
  readonly #clients = new WeakMap<DatabaseConnection, Client>()

  constructor(driver: PoolDriver<Client>) {
    this.#driver = driver
  }

  /** Kysely's dialects take any look-alike pool. One that the wrapper refuses may still serve `cachedDialect`. */
  wrap<Pool>(pool: Pool, target: Target): Pool {
    try {
      return wrapDriver(this.#driver.name, pool, target)
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error
      const dialect = this.#driver.name === 'pg' ? 'PostgresDialect' : 'MysqlDialect'
      throw new UnsupportedError(
        `Cached${dialect} cannot record this pool. ${error.message} ` +
          `For another driver's pool, use cachedDialect(new ${dialect}(config), cache).`,
      )
    }
  }

  /** Call it with each client that the pool hands to Kysely. */
  note(client: Client): Client {
    if (!this.#known.has(client)) this.#new.push(client)
    this.#known.add(client)
    return client
  }

  /** The hooks to give Kysely in place of the application's. */
  hooks<Options>({ onCreateConnection, onReserveConnection }: Hooks<Options>): Hooks<Options> {
    return {
      onCreateConnection: async (connection, options) => {
        // Kysely does not tell its hook which client is new, but calls it for each in the order in which they came.
        const client = this.#new.shift() as Client
        this.#prepare(connection, client)
        if (!onCreateConnection) return
        await this.#guard(connection, () => setUp(client, () => onCreateConnection(connection, options)))
      },
      onReserveConnection:
        onReserveConnection &&
        ((connection, options) => this.#guard(connection, () => onReserveConnection(connection, options))),
    }
  }

  #prepare(connection: DatabaseConnection, client: Client): void {
    const stop = (what: 'query' | 'session') => async () => withRealClients(() => this.#driver.stop(client, what))
    this.#clients.set(connection, client)
    passSignals(connection, client)
    connection.cancelQuery = stop('query')
    connection.killSession = stop('session')
  }

  /** Kysely keeps a connection whose hook has failed, so after a miss `destroy` would wait for ever. */
  async #guard(connection: DatabaseConnection, hook: () => Promise<void>): Promise<void> {
    try {
      await hook()
    } catch (error) {
      const client = this.#clients.get(connection) as Client
      if (String(Object(error).code).startsWith('SQL_CACHE_')) this.#driver.discard(client)
      throw error
    }
  }
}
