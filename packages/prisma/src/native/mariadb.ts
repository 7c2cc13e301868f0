import { cachedMariadb, type MariadbPool } from '@sql-cache/core/adapter'
import type { Adapter } from '../driver-adapter.js'
import { LazyAdapter } from '../lazy-adapter.js'
import type { Target } from '../target.js'
import { type FactoryClass, hasClient, type NativeAdapter } from './client-field.js'

type Connection = Awaited<ReturnType<MariadbPool['getConnection']>>

// Prisma writes the adapter's `database` option before every table. It is given this name instead, so that a
// recording does not depend on which database it was made in.
const DATABASE = '$database'

interface MariadbAdapter extends NativeAdapter<MariadbPool> {
  mariadbOptions?: { useTextProtocol?: boolean | undefined }
}

export async function connectMariadb(target: Target, Factory: FactoryClass): Promise<Adapter | undefined> {
  const { cache, name } = target
  const adapter = await detachedAdapter(Factory)
  if (!adapter || !hasClient(adapter) || !Object.hasOwn(adapter, 'mariadbOptions')) return undefined

  // The factory's options are out of reach until it connects, and its pool connects as soon as it is made.
  const real = new LazyAdapter(target)
  const { useTextProtocol, ...info } = await real.settings((connected) => ({
    ...connected.getConnectionInfo?.(),
    schemaName: connected.getConnectionInfo?.().schemaName && DATABASE,
    useTextProtocol: (connected as MariadbAdapter).mariadbOptions?.useTextProtocol,
  }))
  const open = async (): Promise<MariadbPool> => {
    const connected = (await real.get()) as MariadbAdapter
    const database = connected.getConnectionInfo?.().schemaName
    return {
      getConnection: () => connected.client.getConnection().then((raw) => (database ? naming(database, raw) : raw)),
      // Only the adapter knows whether the pool is its own to end.
      end: () => real.dispose(),
    }
  }
  const pool = cachedMariadb(open, cache, { name })
  return Object.assign(adapter, {
    client: pool,
    mariadbOptions: { useTextProtocol },
    getConnectionInfo: () => ({ supportsRelationJoins: false, ...info }),
    dispose: () => pool.end().finally(() => real.dispose()),
  })
}

/** A connection that puts the database's real name back into each statement. */
function naming(database: string, connection: Connection): Connection {
  const named = (options: { sql?: string }) => ({
    ...options,
    sql: options.sql?.replaceAll(`\`${DATABASE}\`.`, () => `\`${database.replaceAll('`', '``')}\`.`),
  })
  return {
    query: (options, values) => connection.query(named(options), values),
    execute: (options, values) => connection.execute(named(options), values),
    on: (event, listener) => connection.on(event, listener),
    off: (event, listener) => connection.off(event, listener),
    release: () => connection.release(),
  }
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
