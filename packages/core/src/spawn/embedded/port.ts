import { once } from 'node:events'
import { type AddressInfo, createServer, type Server } from 'node:net'

export const LOOPBACK = '127.0.0.1'

/** A port that is known at once, and kept free until a server needs it. It does not keep the process alive. */
export class Port {
  readonly number: number
  #held: Promise<Server> | undefined

  constructor() {
    // Only with no host does Node bind at once. Nothing can connect before the close.
    const probe = createServer().listen({ port: 0, exclusive: true })
    this.number = (probe.address() as AddressInfo).port
    probe.close()
    this.#held = this.#hold()
    this.#held.catch(() => {
      this.#held = undefined
    })
  }

  /** Gives the listening socket away. */
  take(): Promise<Server> {
    const held = this.#held ?? this.#hold()
    this.#held = undefined
    return held
  }

  async release(): Promise<void> {
    if (this.#held)
      await this.take().then(
        (server) => server.close(),
        () => {},
      )
  }

  async #hold(): Promise<Server> {
    const server = createServer((socket) => socket.destroy()).unref()
    await once(server.listen({ port: this.number, host: LOOPBACK, exclusive: true }), 'listening')
    return server
  }
}
