import type { Knex } from 'knex'
import type { ClientClass } from './knex-client.js'

/** Mends the two habits of Knex that would spoil a replay, whatever the driver. */
export function replayableClient(Base: ClientClass): ClientClass {
  return class CachedClient extends Base {
    /** Knex hands out a transaction whose BEGIN failed, and the miss would show up as "Transaction already complete". */
    override transaction(container: (transaction: Knex.Transaction) => unknown, ...rest: unknown[]): unknown {
      return super.transaction(
        (transaction) => (transaction.isCompleted() ? undefined : container(transaction)),
        ...rest,
      )
    }

    /** To alter a SQLite table, Knex copies it to one with a random name. Only this private field holds that. */
    override ddl(...args: unknown[]): { alteredName?: string } {
      const ddl = super.ddl(...args)
      if (ddl.alteredName?.startsWith('_knex_temp_alter')) ddl.alteredName = '_knex_temp_alter'
      return ddl
    }
  }
}
