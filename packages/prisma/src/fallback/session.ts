import { UnsupportedError } from '@sql-cache/core'
import type { Adapter, Queryable, Transaction } from '../driver-adapter.js'

/** What the cache takes for one real connection: the adapter, and the transaction that is open on it. */
export class Session {
  readonly adapter: Adapter
  #transaction: Transaction | undefined

  constructor(adapter: Adapter) {
    this.adapter = adapter
  }

  get queryable(): Queryable {
    return this.#transaction ?? this.adapter
  }

  async begin(isolationLevel: string | undefined): Promise<void> {
    this.#transaction = await this.adapter.startTransaction(isolationLevel)
  }

  /** Ends the transaction, if one is open, by the steps that Prisma would take. */
  async end(sql: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    const transaction = this.#transaction
    if (!transaction) return
    this.#transaction = undefined
    if (!transaction.options.usePhantomQuery) {
      await transaction.executeRaw({ sql, args: [], argTypes: [] }).catch(async (error: unknown) => {
        await transaction.rollback().catch(() => {})
        throw error
      })
    }
    await (sql === 'COMMIT' ? transaction.commit() : transaction.rollback())
  }

  async savepoint(method: 'createSavepoint' | 'rollbackToSavepoint' | 'releaseSavepoint', name: string): Promise<void> {
    if (!this.#transaction?.[method] && method !== 'releaseSavepoint') {
      throw new UnsupportedError(`${this.adapter.adapterName} has no ${method}, so transactions cannot be nested.`)
    }
    await this.#transaction?.[method]?.(name)
  }
}
