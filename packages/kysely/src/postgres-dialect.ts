import { isRealSessionId, type Target, targetOf, withoutInterception } from '@sql-cache/core/adapter'
import { type Driver, PostgresDialect, type PostgresDialectConfig, PostgresDriver, type PostgresPool } from 'kysely'
import type { CacheConfig } from './cache-config.js'
import { PooledConnections } from './pooled-connections.js'

export interface CachedPostgresDialectConfig extends PostgresDialectConfig, CacheConfig {}

/**
 * Kysely's `PostgresDialect`, recorded and replayed.
 *
 * @example
 * ```ts
 * const db = new Kysely<Database>({ dialect: new CachedPostgresDialect({ pool: new Pool(), cache }) })
 * ```
 */
export class CachedPostgresDialect extends PostgresDialect {
  readonly #config: CachedPostgresDialectConfig
  readonly #target: Target

  constructor(config: CachedPostgresDialectConfig) {
    super(config)
    this.#target = targetOf('kysely', 'CachedPostgresDialect', config.cache, { name: config.name })
    this.#config = config
  }

  override createDriver(): Driver {
    const { pool, ...config } = this.#config
    let real: PostgresPool

    const connections = new PooledConnections<Awaited<ReturnType<PostgresPool['connect']>>>({
      name: 'pg',
      discard: (client) => client.release(true),
      async stop(client, what) {
        const { processID } = client
        const Client = config.controlClient ?? real.Client
        if (!isRealSessionId(processID) || !Client) return
        // The pool's password is not enumerable.
        const control = new Client({ ...real.options, password: Reflect.get(real.options, 'password') })
        await control.connect()
        try {
          if (client.processID !== processID) return
          await control.query(`select pg_${what === 'query' ? 'cancel' : 'terminate'}_backend($1)`, [processID])
        } finally {
          control.end()
        }
      },
    })

    const wrap = (given: PostgresPool): PostgresPool => {
      real = withoutInterception(given)
      const cached = connections.wrap(given, this.#target)
      return {
        options: given.options,
        connect: () => cached.connect().then((client) => connections.note(client)),
        end: () => cached.end(),
      }
    }

    return new PostgresDriver({
      ...config,
      pool: typeof pool === 'function' ? async (options) => wrap(await pool(options)) : wrap(pool),
      ...connections.hooks(config),
    })
  }
}
