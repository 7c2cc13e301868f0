import type { Connection, Source } from '../../../model/driver.js'

/** Hands out at most `max` connections at a time, in the order in which they were asked for. */
export class Leases<Real> {
  readonly #source: Source<Real>
  readonly #max: number
  readonly #taken = new Set<Connection<Real>>()
  readonly #waiting: (() => void)[] = []
  readonly #whenIdle: (() => void)[] = []
  #count = 0

  constructor(source: Source<Real>, max: number) {
    this.#source = source
    this.#max = max
  }

  async take(): Promise<Connection<Real>> {
    if (this.#count++ >= this.#max) await new Promise<void>((resolve) => this.#waiting.push(resolve))
    const connection = this.#source.connect()
    this.#taken.add(connection)
    return connection
  }

  async give(connection: Connection<Real>): Promise<void> {
    if (!this.#taken.delete(connection)) return
    try {
      await connection.release()
    } finally {
      this.#waiting.shift()?.()
      if (--this.#count === 0) for (const resolve of this.#whenIdle.splice(0)) resolve()
    }
  }

  /** Waits until every connection has been given back. */
  async idle(): Promise<void> {
    if (this.#count > 0) await new Promise<void>((resolve) => this.#whenIdle.push(resolve))
  }
}
