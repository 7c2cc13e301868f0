import type { DatabaseConnection, Driver } from 'kysely'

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

  constructor(create: () => Driver) {
    this.#create = create
  }

  async open(): Promise<Real> {
    // Catching up can come after `destroy`, and then has a driver to itself.
    const driver = await (this.#destroyed ? this.#initialise() : this.#shared())
    return { driver, connection: await driver.acquireConnection() }
  }

  async release({ driver, connection }: Real): Promise<void> {
    await driver.releaseConnection(connection)
    if (driver !== (await this.#driver)) await driver.destroy()
  }

  async destroy(): Promise<void> {
    this.#destroyed = true
    await (await this.#driver)?.destroy()
  }

  #shared(): Promise<Driver> {
    this.#driver ??= this.#initialise().catch((error: unknown) => {
      this.#driver = undefined
      throw error
    })
    return this.#driver
  }

  async #initialise(): Promise<Driver> {
    const driver = this.#create()
    await driver.init()
    return driver
  }
}
