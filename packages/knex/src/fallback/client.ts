import { promisify } from 'node:util'
import { type Dialect, UnsupportedError } from '@sql-cache/core'
import { FallbackClient, identityOf, type Target, withRealClients } from '@sql-cache/core/adapter'
import type { ClientClass, PoolSettings, Query } from '../knex-client.js'
import { CachedConnection } from './connection.js'

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgresql: 'postgres',
  redshift: 'postgres',
  mysql: 'mysql',
  sqlite3: 'sqlite',
}

/** A client for a driver that core does not wrap. It records what the original client's `_query` gives. */
export function fallbackClient(
  Base: ClientClass,
  { cache, name, serial }: Target,
  errorClass: { readonly prototype: Error } | undefined,
): ClientClass {
  const dialect = DIALECTS[Base.prototype.dialect]
  if (!dialect) {
    throw new UnsupportedError(
      `cachedKnex cannot record the client ${Base.prototype.driverName ?? Base.name}: it reads the SQL of Postgres, ` +
        "MySQL and SQLite, and this client extends none of Knex's for those.",
    )
  }

  // Handed a real connection, each method is the original's: its own code calls them while it connects.
  return class extends Base {
    override async acquireRawConnection(): Promise<object> {
      const hook = (this.config.pool as PoolSettings | undefined)?.afterCreate
      const client = new FallbackClient<object>(cache, {
        // The hook speaks to the driver itself, so only its presence can be known.
        ...identityOf(
          dialect,
          this.connectionSettings,
          { searchPath: this.searchPath, afterCreate: hook && true },
          serial,
        ),
        dialect,
        name,
        errorClass,
        ephemeral: this.connectionSettings?.filename === ':memory:',
        encoding: `knex/${Base.name}`,
        exclusive: true,
        open: async () => {
          const real = await super.acquireRawConnection()
          try {
            if (hook) await promisify(hook)(real)
          } catch (error) {
            await super.destroyRawConnection(real)
            throw error
          }
          return real
        },
        release: (real) => super.destroyRawConnection(real),
        rollback: (real) => super._query(real, { sql: 'ROLLBACK' }),
      })
      const connection = new CachedConnection(client, dialect, (real, query) => super._query(real, query))
      if (dialect !== 'sqlite' && this.version === undefined) await connection.learnVersion(this)
      return connection
    }

    override destroyRawConnection(connection: object): Promise<void> {
      return connection instanceof CachedConnection ? connection.close() : super.destroyRawConnection(connection)
    }

    override validateConnection(connection: object): boolean | Promise<boolean> {
      const real = connection instanceof CachedConnection ? connection.real : connection
      return !real || (!Reflect.get(real, '__knex__disposed') && super.validateConnection(real))
    }

    /** Both hooks speak to the driver itself, so they get only real connections. */
    override getPoolSettings(settings: PoolSettings | undefined): unknown {
      const { afterCreate, validate, ...rest } = settings ?? {}
      if (typeof validate !== 'function') return super.getPoolSettings(rest)
      return super.getPoolSettings({ ...rest, validate: ({ real }: CachedConnection) => !real || validate(real) })
    }

    override _query(connection: object, query: Query): Promise<Query> {
      return connection instanceof CachedConnection ? connection.query(query) : super._query(connection, query)
    }

    override _stream(connection: object, query: Query, stream: NodeJS.ReadWriteStream, options: unknown) {
      if (connection instanceof CachedConnection) return connection.stream(query, stream)
      return super._stream(connection, query, stream, options)
    }

    override async cancelQuery(connection: object): Promise<unknown> {
      const { real } = connection as CachedConnection
      const acquireRawConnection = (): Promise<object> => super.acquireRawConnection()
      const plain: object = Object.assign(Object.create(this), { acquireRawConnection })
      return real && withRealClients(() => super.cancelQuery.call(plain, real))
    }
  }
}
