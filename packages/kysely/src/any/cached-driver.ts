import type { CacheLike } from '@sql-cache/core'
import {
  attach,
  type CallDriver,
  callDriver,
  type DecodedClient,
  isSqlError,
  type Source,
  snapshotError,
} from '@sql-cache/core/adapter'
import type { DatabaseConnection, Driver, QueryCompiler, TransactionSettings } from 'kysely'
import { isAborted, refuseCommit } from '../aborted.js'
import { CachedConnection } from './cached-connection.js'
import { type Real, RealDriver } from './real-driver.js'

type Client = Pick<DecodedClient<Real>, 'dialect' | 'name' | 'encoding' | 'errorClass' | 'ephemeral'>
type Compile = QueryCompiler['compileQuery']
type SavepointMethod = 'savepoint' | 'rollbackToSavepoint' | 'releaseSavepoint'

/**
 * Stands before another dialect's driver. Transactions are recorded as the statements that Kysely's own drivers
 * send, and carried out by the dialect's methods, which need not be SQL at all.
 */
export class CachedDriver implements Driver {
  readonly #real: RealDriver
  readonly #driver: CallDriver<Real>
  readonly #source: Source<Real>

  constructor(create: () => Driver, client: Client, cache: CacheLike | undefined) {
    this.#real = new RealDriver(create)
    this.#driver = callDriver({
      ...client,
      open: () => this.#real.open(),
      release: (real) => this.#real.release(real),
      rollback: ({ driver, connection }) => driver.rollbackTransaction(connection),
      toSqlError(error) {
        if (!isAborted(error)) return isSqlError(client.dialect, error) ? snapshotError(error) : undefined
        const stored = snapshotError(error)
        return { ...stored, details: { ...stored.details, abortsTransaction: true } }
      },
    })
    this.#source = attach(cache, this.#driver)
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    return new CachedConnection(this.#source.connect(), this.#driver)
  }

  async beginTransaction(connection: CachedConnection, settings: TransactionSettings): Promise<void> {
    const { isolationLevel, accessMode } = settings
    const modes = [isolationLevel && `isolation level ${isolationLevel}`, accessMode].filter(Boolean)
    const { dialect } = this.#driver
    if (dialect === 'mysql' && modes.length > 0) {
      await connection.control(`set transaction ${modes.join(', ')}`, async () => {})
    }
    const sql = dialect === 'postgres' && modes.length > 0 ? `start transaction ${modes.join(' ')}` : 'begin'
    await connection.control(sql, (real) => real.driver.beginTransaction(real.connection, settings))
  }

  async commitTransaction(connection: CachedConnection): Promise<void> {
    const { details } = await connection.control('commit', (real) => real.driver.commitTransaction(real.connection))
    if (details?.command === 'ROLLBACK') refuseCommit()
  }

  async rollbackTransaction(connection: CachedConnection): Promise<void> {
    await connection.control('rollback', (real) => real.driver.rollbackTransaction(real.connection))
  }

  savepoint(connection: CachedConnection, name: string, compile: Compile): Promise<void> {
    return this.#savepoint('savepoint', 'savepoint', connection, name, compile)
  }

  rollbackToSavepoint(connection: CachedConnection, name: string, compile: Compile): Promise<void> {
    return this.#savepoint('rollbackToSavepoint', 'rollback to', connection, name, compile)
  }

  releaseSavepoint(connection: CachedConnection, name: string, compile: Compile): Promise<void> {
    const command = this.#driver.dialect === 'mysql' ? 'release savepoint' : 'release'
    return this.#savepoint('releaseSavepoint', command, connection, name, compile)
  }

  async releaseConnection(connection: CachedConnection): Promise<void> {
    await connection.release()
  }

  async destroy(): Promise<void> {
    this.#source.close()
    await this.#real.destroy()
  }

  async #savepoint(
    method: SavepointMethod,
    command: string,
    cached: CachedConnection,
    name: string,
    compile: Compile,
  ): Promise<void> {
    const quote = this.#driver.dialect === 'mysql' ? '`' : '"'
    await cached.control(
      `${command} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`,
      ({ driver, connection }) => {
        if (!driver[method]) throw new Error(`The \`${method}\` method is not supported by this driver`)
        return driver[method](connection, name, compile)
      },
    )
  }
}
