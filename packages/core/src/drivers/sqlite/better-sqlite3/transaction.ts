import { isPromiseLike } from '../../../model/flow.js'

interface Database {
  readonly inTransaction: boolean
}

type Body = (...args: unknown[]) => unknown

const BEGIN = {
  default: 'BEGIN',
  deferred: 'BEGIN DEFERRED',
  immediate: 'BEGIN IMMEDIATE',
  exclusive: 'BEGIN EXCLUSIVE',
}
const SAVEPOINT = 'better_sqlite3'

/** What `database.transaction(body)` gives: a function with a variant for each kind of BEGIN. */
export function transactionFunction(database: Database, body: Body, run: (sql: string) => void): Body {
  const variants = Object.entries(BEGIN).map(([name, begin]) => {
    function sqliteTransaction(this: unknown, ...args: unknown[]): unknown {
      const nested = database.inTransaction
      const commit = nested ? `RELEASE ${SAVEPOINT}` : 'COMMIT'
      run(nested ? `SAVEPOINT ${SAVEPOINT}` : begin)
      try {
        const result = body.apply(this, args)
        if (isPromiseLike(result)) throw new TypeError('Transaction function cannot return a promise')
        run(commit)
        return result
      } catch (error) {
        // SQLite has already rolled back after some errors.
        if (database.inTransaction) {
          run(nested ? `ROLLBACK TO ${SAVEPOINT}` : 'ROLLBACK')
          if (nested) run(commit)
        }
        throw error
      }
    }
    return [name, { value: sqliteTransaction }] as const
  })
  const properties: PropertyDescriptorMap = {
    ...Object.fromEntries(variants),
    database: { value: database, enumerable: true },
  }
  for (const [, { value }] of variants) Object.defineProperties(value, properties)
  return properties.default?.value
}
