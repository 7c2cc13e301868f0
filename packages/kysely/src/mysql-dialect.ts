import { isRealSessionId, type Target, targetOf, withoutInterception } from '@sql-cache/core/adapter'
import {
  type Driver,
  MysqlDialect,
  type MysqlDialectConfig,
  MysqlDriver,
  type MysqlPool,
  type MysqlPoolConnection,
} from 'kysely'
import type { CacheConfig } from './cache-config.js'
import { PooledConnections } from './pooled-connections.js'

export interface CachedMysqlDialectConfig extends MysqlDialectConfig, CacheConfig {}

/**
 * Kysely's `MysqlDialect`, recorded and replayed.
 *
 * @example
 * ```ts
 * const db = new Kysely<Database>({ dialect: new CachedMysqlDialect({ pool: createPool(url), cache }) })
 * ```
 */
export class CachedMysqlDialect extends MysqlDialect {
  readonly #config: CachedMysqlDialectConfig
  readonly #target: Target

  constructor(config: CachedMysqlDialectConfig) {
    super(config)
    this.#target = targetOf('kysely', 'CachedMysqlDialect', config.cache, { name: config.name })
    this.#config = config
  }

  override createDriver(): Driver {
    const { pool, ...config } = this.#config
    let real: MysqlPool

    const connections = new PooledConnections<MysqlPoolConnection>({
      name: 'mysql2',
      discard: (client) => client.destroy(),
      async stop(connection, what) {
        const { threadId } = connection
        if (!isRealSessionId(threadId)) return
        // Both are derived from the other settings, and mysql2 warns if it is given them.
        const { clientFlags, maxPacketSize, ...settings } = connection.config as Record<string, unknown>
        const own = config.controlConnection?.(settings)
        const control = own ?? (await called<MysqlPoolConnection>((done) => real.getConnection(done)))
        try {
          if (connection.threadId !== threadId) return
          await called((done) => control.query(`kill ${what === 'query' ? 'query' : 'connection'} ?`, [threadId], done))
        } finally {
          control.destroy()
        }
      },
    })

    const wrap = (given: MysqlPool): MysqlPool => {
      real = withoutInterception(given)
      const cached = connections.wrap(given, this.#target)
      return {
        getConnection: (done) => cached.getConnection((error, got) => done(error, error ? got : connections.note(got))),
        end: (done) => cached.end(done),
      }
    }

    return new MysqlDriver({
      ...config,
      pool: typeof pool === 'function' ? async (options) => wrap(await pool(options)) : wrap(pool),
      ...connections.hooks(config),
    })
  }
}

function called<T>(call: (done: (error: unknown, value: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) => call((error, value) => (error ? reject(error) : resolve(value))))
}
