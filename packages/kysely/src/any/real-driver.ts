import { setImmediate } from 'node:timers/promises'
import type { DatabaseConnection, Driver } from 'kysely'

// Taken now, before a test can fake it.
const nextTurn = setImmediate

/** A connection of the dialect's own driver. */
export interface Real {
  readonly driver: Driver
  readonly connection: DatabaseConnection
}

/** The dialect's own driver, created and initialised when a connection is first needed. */
export class RealDriver {
  readonly #create: () => Driver
  #driver: Promise<Driver> | undefined
  #destroyed = false
  #inUse = 0

  constructor(create: () => Driver) {
    this.#create = create
  }

  async open(): Promise<Real> {
    this.#inUse++
    try {
      this.#driver ??= this.#initialise()
      const driver = await this.#driver
      return { driver, connection: await driver.acquireConnection() }
    } catch (error) {
      this.#inUse--
      throw error
    }
  }

  async release({ driver, connection }: Real): Promise<void> {
    this.#inUse--
    await driver.releaseConnection(connection)
    if (!this.#destroyed) return
    // Catching up after `destroy` takes one connection after another, and they must come from one driver.
    nextTurn()
      .then(() => (this.#inUse === 0 ? this.destroy() : undefined))
      .catch(() => {})
  }

  async destroy(): Promise<void> {
    const driver = this.#driver
    this.#driver = undefined
    this.#destroyed = true
    await (await driver)?.destroy()
  }

  async #initialise(): Promise<Driver> {
    const driver = this.#create()
    try {
      await driver.init()
    } catch (error) {
      this.#driver = undefined
      throw error
    }
    return driver
  }
}
