import { cachedPg } from '@sql-cache/core/pg'
import type { Adapter } from '../driver-adapter.js'
import type { Target } from '../target.js'
import { hasClient } from './client-field.js'

type Pool = Parameters<typeof cachedPg>[0] & { end(): Promise<void> }

export async function connectPg({ factory, cache, name }: Target): Promise<Adapter | undefined> {
  // This makes a pool, or takes the application's, and opens no connection.
  const adapter = await factory.connect()
  const dispose = adapter.dispose.bind(adapter)
  if (!hasClient<Pool>(adapter)) return dispose().then(() => undefined)
  // A cached pool ends the real one with itself, but only the adapter knows whether that is its own to end.
  const overrides: Record<PropertyKey, unknown> = { __proto__: null, ending: false, end: dispose }
  const real = new Proxy(adapter.client, { get: (pool, key, self) => overrides[key] ?? Reflect.get(pool, key, self) })
  const pool = cachedPg(real, cache, { name })
  return Object.assign(adapter, { client: pool, dispose: () => pool.end() })
}
