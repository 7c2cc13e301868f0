import type { Adapter, Queryable } from '../driver-adapter.js'

export interface Database {
  prepare(sql: string): Statement
  defaultSafeIntegers(on: boolean): unknown
  exec(script: string): unknown
  close(): unknown
}

interface Statement {
  readonly reader: boolean
  bind(args: unknown[]): Statement
  raw(): Statement
  run(): unknown
  all(): unknown[]
  columns(): unknown[]
}

interface MapsErrors {
  onError(error: unknown): never
}

/** Moves Prisma's adapter onto a cached database. */
export function onDatabase(adapter: Adapter, database: Database): Adapter {
  const startTransaction = adapter.startTransaction.bind(adapter)
  const { onError } = sparingOwnErrors(adapter)
  // If BEGIN threw, as a miss does, the adapter would keep its lock for ever. So the error waits here.
  const failedBegins: unknown[] = []

  function prepare(sql: string): object {
    const statement = database.prepare(sql)
    return {
      bind: (args: unknown[]) => rowsFirst(statement.bind(args)),
      // Only its own BEGIN does the adapter run unbound.
      run() {
        try {
          statement.run()
        } catch (error) {
          failedBegins.push(error)
        }
      },
    }
  }

  return Object.assign(adapter, {
    client: { prepare, exec: (script: string) => database.exec(script), close: () => database.close() },
    async startTransaction(isolationLevel?: string) {
      const transaction = sparingOwnErrors(await startTransaction(isolationLevel))
      if (failedBegins.length === 0) return transaction
      const error = failedBegins.pop()
      // This only gives the lock back.
      await transaction.rollback()
      return onError(error)
    },
  })
}

/** The adapter takes any error with a code for SQLite's, which would turn SQL_CACHE_MISS into P2039. */
function sparingOwnErrors<T extends Queryable>(queryable: T): T & MapsErrors {
  const { onError } = queryable as T & MapsErrors
  return Object.assign(queryable, {
    onError(error: unknown): never {
      if (String((error as { code?: unknown } | undefined)?.code).startsWith('SQL_CACHE_')) throw error
      return onError.call(queryable, error)
    },
  })
}

/** Prisma asks for the columns before the rows, which would make them a recording of their own. */
function rowsFirst(statement: Statement): object {
  let rows: unknown[] | undefined
  const all = () => {
    rows ??= statement.raw().all()
    return rows
  }
  return {
    reader: statement.reader,
    run: () => statement.run(),
    raw: () => ({ all }),
    columns() {
      all()
      return statement.columns()
    },
  }
}
