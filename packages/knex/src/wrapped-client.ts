import { promisify } from 'node:util'
import { isRealSessionId, setUp, type Target, withRealClients, withSignal } from '@sql-cache/core/adapter'
import type { Client, ClientClass, PoolSettings, Query } from './knex-client.js'
import type { KnownDriver } from './known-drivers.js'
import { withinTimeout } from './time-limit.js'

/** A client that runs Knex's own code on a wrapped driver. */
export function wrappedClient(Base: ClientClass, driver: KnownDriver, target: Target): ClientClass {
  // No fields: Knex copies a client with `Object.create` for each transaction.
  return class extends Base {
    override _driver(): unknown {
      return driver.wrapModule(super._driver() as never, target)
    }

    override wrapNativePool(pool: object): unknown {
      return super.wrapNativePool(driver.wrapPool?.(pool as never, target) ?? pool)
    }

    override checkVersion(connection: object): Promise<unknown> {
      return setUp(connection, () => super.checkVersion(connection), driver.assumed)
    }

    override setSchemaSearchPath(connection: object, path?: unknown): Promise<unknown> {
      return setUp(connection, () => super.setSchemaSearchPath(connection, path))
    }

    override getPoolSettings(settings: PoolSettings | undefined): unknown {
      const hook = settings?.afterCreate
      if (!hook) return super.getPoolSettings(settings)
      return super.getPoolSettings({
        ...settings,
        afterCreate: (connection, done) => {
          setUp(connection, () => promisify(hook)(connection)).then(() => done(), done)
        },
      })
    }

    override _query(connection: object, query: Query): Promise<Query> {
      const run = (): Promise<Query> => super._query(connection, query)
      return query.timeout ? withinTimeout(connection, query, (signal) => withSignal(connection, signal, run)) : run()
    }

    /** Goes around the cache, and sends nothing for a statement that the database never saw. */
    override async cancelQuery(connection: object): Promise<unknown> {
      if (!driver.sessionId || !isRealSessionId(Reflect.get(connection, driver.sessionId))) return undefined
      const plain: Client = Object.create(this, { driver: { value: super._driver() } })
      return withRealClients(() => super.cancelQuery.call(plain, connection))
    }
  }
}
