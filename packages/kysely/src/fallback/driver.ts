import type { CacheLike } from '@sql-cache/core'
import { type DecodedClient, FallbackClient, LazyClient } from '@sql-cache/core/adapter'
import type { DatabaseConnection, Driver, QueryCompiler, TransactionSettings } from 'kysely'
import { markedErrors, refuseCommit } from '../aborted.js'
import { CachedConnection, type Real } from './connection.js'

type Client = Pick<DecodedClient<Real>, 'dialect' | 'name' | 'address' | 'encoding' | 'errorClass' | 'ephemeral'>
type Compile = QueryCompiler['compileQuery']
type SavepointMethod = 'savepoint' | 'rollbackToSavepoint' | 'releaseSavepoint'

/**
 * Stands before another dialect's driver. Transactions are recorded as the statements that Kysely's own drivers
 * send, and carried out by the dialect's methods, which need not be SQL at all.
 */
export class CachedDriver implements Driver {
  readonly #real: LazyClient<Driver>
  readonly #client: DecodedClient<Real>
  readonly #fallback: FallbackClient<Real>

  constructor(create: () => Driver, client: Client, cache: CacheLike | undefined) {
    this.#real = new LazyClient(
      async () => {
        const driver = create()
        await driver.init()
        return driver
      },
      (driver) => driver.destroy(),
    )
    this.#client = {
      ...client,
      exclusive: true,
      errors: markedErrors(client.dialect),
      open: () => this.#real.borrow(async (driver) => ({ driver, connection: await driver.acquireConnection() })),
      release: ({ driver, connection }) => driver.releaseConnection(connection).finally(() => this.#real.giveBack()),
      rollback: ({ driver, connection }) => driver.rollbackTransaction(connection),
    }
    this.#fallback = new FallbackClient(cache, this.#client)
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    return new CachedConnection(this.#fallback.connect(), this.#client)
  }

  async beginTransaction({ cached }: CachedConnection, settings: TransactionSettings): Promise<void> {
    const { isolationLevel, accessMode } = settings
    const modes = [isolationLevel && `isolation level ${isolationLevel}`, accessMode].filter(Boolean)
    const { dialect } = this.#client
    if (dialect === 'mysql' && modes.length > 0) {
      await cached.command(`set transaction ${modes.join(', ')}`, async () => {})
    }
    const sql = dialect === 'postgres' && modes.length > 0 ? `start transaction ${modes.join(' ')}` : 'begin'
    await cached.command(sql, (real) => real.driver.beginTransaction(real.connection, settings))
  }

  async commitTransaction({ cached }: CachedConnection): Promise<void> {
    const { details } = await cached.command('commit', (real) => real.driver.commitTransaction(real.connection))
    if (details?.command === 'ROLLBACK') refuseCommit()
  }

  async rollbackTransaction({ cached }: CachedConnection): Promise<void> {
    await cached.command('rollback', (real) => real.driver.rollbackTransaction(real.connection))
  }

  savepoint(connection: CachedConnection, name: string, compile: Compile): Promise<void> {
    return this.#savepoint('savepoint', 'savepoint', connection, name, compile)
  }

  rollbackToSavepoint(connection: CachedConnection, name: string, compile: Compile): Promise<void> {
    return this.#savepoint('rollbackToSavepoint', 'rollback to', connection, name, compile)
  }

  releaseSavepoint(connection: CachedConnection, name: string, compile: Compile): Promise<void> {
    const command = this.#client.dialect === 'mysql' ? 'release savepoint' : 'release'
    return this.#savepoint('releaseSavepoint', command, connection, name, compile)
  }

  async releaseConnection({ cached }: CachedConnection): Promise<void> {
    await cached.release()
  }

  async destroy(): Promise<void> {
    this.#fallback.close()
    await this.#real.stop()
  }

  async #savepoint(
    method: SavepointMethod,
    command: string,
    { cached }: CachedConnection,
    name: string,
    compile: Compile,
  ): Promise<void> {
    const quote = this.#client.dialect === 'mysql' ? '`' : '"'
    await cached.command(
      `${command} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`,
      ({ driver, connection }) => {
        if (!driver[method]) throw new Error(`The \`${method}\` method is not supported by this driver`)
        return driver[method](connection, name, compile)
      },
    )
  }
}
