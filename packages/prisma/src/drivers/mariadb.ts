import { type Target, withoutInterception, wrapDriver } from '@sql-cache/core/adapter'
import { type Adapter, type AdapterFactory, type FactoryClass, hasClient } from '../driver-adapter.js'
import { RealAdapter } from '../fallback/real-adapter.js'

interface Pool {
  getConnection(): Promise<unknown>
  end(): Promise<void>
}

interface MariadbAdapter extends Adapter {
  client: Pool
  mariadbOptions?: { useTextProtocol?: boolean | undefined }
}

export async function connectMariadb(
  factory: AdapterFactory,
  target: Target,
  Factory: FactoryClass,
): Promise<Adapter | undefined> {
  const adapter = await detachedAdapter(Factory)
  if (!adapter || !hasClient(adapter) || !Object.hasOwn(adapter, 'mariadbOptions')) return undefined

  // The factory's options are out of reach until it connects, and its pool connects as soon as it is made.
  const real = new RealAdapter(factory, target)
  const { useTextProtocol, qualifies, ...info } = await real.settings((connected) => {
    const { schemaName, ...rest } = connected.getConnectionInfo?.() ?? {}
    const { useTextProtocol } = (connected as MariadbAdapter).mariadbOptions ?? {}
    return { ...rest, useTextProtocol, qualifies: schemaName ? true : undefined }
  })
  const open = async () => {
    const connected = (await real.get()) as MariadbAdapter
    const schemaName = connected.getConnectionInfo?.().schemaName
    // An intercepted pool gives a function that opens its like.
    const given = withoutInterception<Pool | (() => Promise<Pool>)>(connected.client)
    const pool = typeof given === 'function' ? await given() : given
    async function end(): Promise<void> {
      if (pool !== given) await pool.end()
      // Only the adapter knows whether its pool is its own to end.
      await real.dispose()
    }
    return { schemaName, getConnection: () => pool.getConnection(), end }
  }
  const pool = wrapDriver('mariadb', open, target)
  return Object.assign(adapter, {
    client: pool,
    mariadbOptions: { useTextProtocol },
    getConnectionInfo: () => ({
      supportsRelationJoins: false,
      ...info,
      ...(qualifies && { schemaName: pool.schemaName }),
    }),
    dispose: () => pool.end().finally(() => real.dispose()),
  })
}

/** An adapter of the factory's class on a pool that does nothing, if this version of it accepts a pool. */
async function detachedAdapter(Factory: FactoryClass): Promise<Adapter | undefined> {
  let acceptsPool = false
  const pool = Object.defineProperty({ query: async () => [[]] }, 'getConnection', {
    get() {
      acceptsPool = true
      return () => {}
    },
  })
  const detached = new Factory(pool)
  return acceptsPool ? detached.connect() : undefined
}
