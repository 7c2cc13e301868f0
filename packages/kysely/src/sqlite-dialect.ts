import { setUp, type Target, targetOf, type Wrapped, wrapDriver } from '@sql-cache/core/adapter'
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  SelectQueryNode,
  SqliteDialect,
  type SqliteDialectConfig,
  SqliteDriver,
} from 'kysely'
import { markAborted } from './aborted.js'
import type { CacheConfig } from './cache-config.js'
import { passSignals } from './signals.js'

export interface CachedSqliteDialectConfig extends SqliteDialectConfig, CacheConfig {}

type CachedDatabase = Wrapped['async better-sqlite3']

/**
 * Kysely's `SqliteDialect`, recorded and replayed. A function that opens the database is called only when a
 * statement needs it, so replay creates no file.
 *
 * @example
 * ```ts
 * const dialect = new CachedSqliteDialect({ database: async () => new Database('app.db'), cache })
 * ```
 */
export class CachedSqliteDialect extends SqliteDialect {
  readonly #config: CachedSqliteDialectConfig
  readonly #target: Target

  constructor(config: CachedSqliteDialectConfig) {
    super(config)
    this.#target = targetOf('kysely', 'CachedSqliteDialect', config.cache, { name: config.name })
    this.#config = config
  }

  override createDriver(): Driver {
    return new CachedSqliteDriver(this.#config, this.#target)
  }
}

// Kysely's own connection is synchronous, and could not wait for the database to be opened at the first miss.
class CachedSqliteDriver extends SqliteDriver {
  readonly #database: CachedDatabase
  readonly #connection: DatabaseConnection
  readonly #onCreateConnection: SqliteDialectConfig['onCreateConnection']

  constructor(config: SqliteDialectConfig, target: Target) {
    super(config)
    this.#database = wrapDriver('async better-sqlite3', config.database, target)
    this.#connection = new CachedSqliteConnection(this.#database)
    passSignals(this.#connection, this.#database)
    this.#onCreateConnection = config.onCreateConnection
  }

  override async init(...options: Parameters<Driver['init']>): Promise<void> {
    await setUp(this.#database, () => this.#onCreateConnection?.(this.#connection, ...options))
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    // Before Kysely 0.29, this is where callers take turns.
    await super.acquireConnection()
    return this.#connection
  }

  override destroy(): Promise<void> {
    return this.#database.close()
  }
}

class CachedSqliteConnection implements DatabaseConnection {
  readonly #database: CachedDatabase

  constructor(database: CachedDatabase) {
    this.#database = database
  }

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    const wasInTransaction = this.#database.inTransaction
    try {
      const result = await this.#database.execute(sql, parameters)
      if ('rows' in result) return { rows: result.rows as R[] }
      return { insertId: BigInt(result.lastInsertRowid), numAffectedRows: BigInt(result.changes), rows: [] }
    } catch (error) {
      if (wasInTransaction && !this.#database.inTransaction) markAborted(error)
      throw error
    }
  }

  async *streamQuery<R>({ sql, parameters, query }: CompiledQuery): AsyncIterableIterator<QueryResult<R>> {
    if (!SelectQueryNode.is(query)) throw new Error('Sqlite driver only supports streaming of select queries')
    const wasInTransaction = this.#database.inTransaction
    try {
      for await (const row of this.#database.iterate(sql, parameters)) yield { rows: [row as R] }
    } catch (error) {
      if (wasInTransaction && !this.#database.inTransaction) markAborted(error)
      throw error
    }
  }
}
