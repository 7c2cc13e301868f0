import { cancelDelay, setUp } from '@sql-cache/core/adapter'
import type { DatabaseConnection } from 'kysely'

type Hook<Options> = (connection: DatabaseConnection, options?: Options) => Promise<void>

/** How a dialect stops a statement that is running on the real connection behind a wrapped one. */
type Stop<Client> = (client: Client, what: 'query' | 'session') => Promise<void>

/** Prepares each connection that Kysely's own driver makes from a wrapped pool. */
export class ConnectionSetup<Client extends object> {
  readonly #known = new WeakSet<Client>()
  readonly #new: Client[] = []
  readonly #stop: Stop<Client>

  constructor(stop: Stop<Client>) {
    this.#stop = (client, what) => {
      cancelDelay(client)
      return stop(client, what)
    }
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
      // Kysely's own would remember a session's id, which is stale in replay and could then name another session.
      connection.collectSessionInfo = async () => {}
      connection.cancelQuery = () => this.#stop(client, 'query')
      connection.killSession = () => this.#stop(client, 'session')
      if (hook) await setUp(client, () => hook(connection, options))
    }
  }
}
