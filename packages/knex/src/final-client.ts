import type { Knex } from 'knex'
import type { Client, ClientClass } from './knex-client.js'

/**
 * The class that Knex is given. It passes for `Original`, and mends the two habits of Knex that would spoil a replay,
 * whatever the driver.
 */
export function finalClient(Cached: ClientClass, Original: ClientClass, named: Knex.Config['client']): ClientClass {
  class Final extends Cached {
    /** Migrations, Bookshelf and Knex itself tell the database by `config.client`. */
    constructor(config: Knex.Config) {
      const { client, ...rest } = config
      super(named ? { ...config, client: named } : rest)
    }

    /** Knex hands out a transaction whose BEGIN failed, and the miss would show up as "Transaction already complete". */
    override transaction(container: (transaction: Knex.Transaction) => unknown, ...rest: unknown[]): unknown {
      return super.transaction(
        (transaction) => (transaction.isCompleted() ? undefined : container(transaction)),
        ...rest,
      )
    }

    /** To alter a SQLite table, Knex copies it to one with a random name. Only this private field holds that. */
    override ddl(...args: unknown[]): ReturnType<Client['ddl']> {
      const ddl = super.ddl(...args)
      if (ddl.alteredName?.startsWith('_knex_temp_alter')) ddl.alteredName = '_knex_temp_alter'
      return ddl
    }
  }

  for (const Class of [Cached, Final]) {
    Object.defineProperty(Class, 'name', { value: Original.name })
    // Not every dialect, nor every version, has each method that is overridden.
    for (const key of Reflect.ownKeys(Class.prototype)) {
      if (!(key in Original.prototype)) Reflect.deleteProperty(Class.prototype, key)
    }
  }
  return Final
}
