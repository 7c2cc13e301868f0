import { type Target, withoutInterception, withRealClients, wrapDriver } from '@sql-cache/core/adapter'
import { type Adapter, type AdapterFactory, hasClient } from '../driver-adapter.js'

export async function connectPg(factory: AdapterFactory, target: Target): Promise<Adapter | undefined> {
  // This makes a pool, or takes the application's, and opens no connection.
  const adapter = await withRealClients(() => factory.connect())
  const dispose = adapter.dispose.bind(adapter)
  if (!hasClient<{ end(): Promise<void> }>(adapter)) return dispose().then(() => undefined)
  // A cached pool ends the real one with itself, but only the adapter knows whether that is its own to end.
  const overrides: Record<PropertyKey, unknown> = { __proto__: null, ending: false, end: dispose }
  const real = new Proxy(withoutInterception(adapter.client), {
    get: (pool, key, self) => overrides[key] ?? Reflect.get(pool, key, self),
  })
  const pool = wrapDriver('pg', real, target)
  return Object.assign(adapter, { client: pool, dispose: () => pool.end() })
}
