import { setUp, withRealClients } from '@sql-cache/core/adapter'
import type { DatabaseConnection } from 'kysely'
import { passSignals } from './signals.js'

type Hook<Options> = (connection: DatabaseConnection, options?: Options) => Promise<void>

/** How a dialect stops a statement that is running on the real connection behind a wrapped one. */
type Stop<Client> = (client: Client, what: 'query' | 'session') => Promise<void>

/** Prepares each connection that Kysely's own driver makes from a wrapped pool. */
export class ConnectionSetup<Client extends object> {
  readonly #known = new WeakSet<Client>()
  readonly #new: Client[] = []
  readonly #stop: Stop<Client>

  constructor(stop: Stop<Client>) {
    this.#stop = stop
  }

  /** Call it with each client that the pool hands to Kysely. */
  note(client: Client): Client {
    if (!this.#known.has(client)) this.#new.push(client)
    this.#known.add(client)
    return client
  }

  /** Kysely does not tell its hook which client is new, but calls it for each in the order in which they came. */
  onCreateConnection<Options>(hook: Hook<Options> | undefined): Hook<Options> {
    return async (connection, options) => {
      const client = this.#new.shift() as Client
      passSignals(connection, client)
      connection.cancelQuery = () => this.#stopReal(client, 'query')
      connection.killSession = () => this.#stopReal(client, 'session')
      if (hook) await setUp(client, () => hook(connection, options))
    }
  }

  async #stopReal(client: Client, what: 'query' | 'session'): Promise<void> {
    await withRealClients(() => this.#stop(client, what))
  }
}
