import { type Target, withRealClients, wrapDriver } from '@sql-cache/core/adapter'
import { type Adapter, type AdapterFactory, hasClient } from '../driver-adapter.js'
import { type Database, onDatabase } from './better-sqlite3-client.js'

interface Factory extends AdapterFactory {
  connectToShadowDb?(): Promise<Adapter>
}

export async function connectBetterSqlite3(factory: Factory, target: Target): Promise<Adapter | undefined> {
  const adapter = await detachedAdapter(factory)
  if (!adapter || !hasClient(adapter) || !('onError' in adapter)) return undefined
  const prototype: object = Object.getPrototypeOf(adapter)
  const trial = databaseOpenedBy(prototype, () => factory.connectToShadowDb?.())
  if (!trial) return undefined
  trial.close()

  const open = () => databaseOpenedBy(prototype, () => factory.connect()) as Database
  const database = wrapDriver('better-sqlite3', open, target)
  database.defaultSafeIntegers(true)
  return onDatabase(adapter, database)
}

/** An adapter with the application's options and no database. `connect` would create the file; this uses memory. */
async function detachedAdapter(factory: Factory): Promise<Adapter | undefined> {
  try {
    const adapter = await withRealClients(() => factory.connectToShadowDb?.())
    await adapter?.dispose()
    return adapter
  } catch {
    // A database in memory cannot be opened read-only.
    return undefined
  }
}

/**
 * The factory opens its database at once but hands it over in a promise, and better-sqlite3's callers cannot wait.
 * So it is taken as the new adapter's constructor stores it.
 */
function databaseOpenedBy(prototype: object, connect: () => unknown): Database | undefined {
  let opened: Database | undefined
  const set = (database: Database) => {
    opened = database
  }
  Object.defineProperty(prototype, 'client', { set, configurable: true })
  try {
    withRealClients(connect)
  } finally {
    Reflect.deleteProperty(prototype, 'client')
  }
  return opened
}
