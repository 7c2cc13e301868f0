import { setImmediate } from 'node:timers/promises'
import type { Awaitable } from '../model/driver.js'
import { withRealSources } from '../model/real-sources.js'

// Taken now, before a test can fake it.
const nextTurn = setImmediate

/** The application's own client, started only once a statement needs the database. */
export class LazyClient<Client> {
  readonly #start: () => Promise<Client>
  readonly #stop: (client: Client) => Promise<void>
  #client: Promise<Client> | undefined
  #stopped = false
  #borrowers = 0

  constructor(start: () => Promise<Client>, stop: (client: Client) => Promise<void>) {
    this.#start = start
    this.#stop = stop
  }

  /** Starts the client if it is not running. After a failure, the next call tries again. */
  get(): Promise<Client> {
    this.#client ??= this.#start().catch((error: unknown) => {
      this.#client = undefined
      throw error
    })
    return this.#client
  }

  /** Takes a connection from the client, which then runs at least until `giveBack`. */
  async borrow<Real>(connect: (client: Client) => Awaitable<Real>): Promise<Real> {
    this.#borrowers++
    try {
      return await connect(await this.get())
    } catch (error) {
      this.#borrowers--
      throw error
    }
  }

  giveBack(): void {
    this.#borrowers--
    if (!this.#stopped) return
    // Catching up after `stop` takes one connection after another, and they must come from one client.
    nextTurn()
      .then(() => (this.#borrowers === 0 ? this.stop() : undefined))
      .catch(() => {})
  }

  /** Stops the client if it was started. Catching up may start it again. */
  async stop(): Promise<void> {
    const starting = this.#client
    this.#client = undefined
    this.#stopped = true
    const client = await starting?.catch(() => undefined)
    if (client) await withRealSources(() => this.#stop(client))
  }
}
