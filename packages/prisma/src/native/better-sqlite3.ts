import { cachedSqlite } from '@sql-cache/core/adapter'
import type { Adapter, AdapterFactory } from '../driver-adapter.js'
import type { Target } from '../target.js'
import { hasClient } from './client-field.js'

interface Database {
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

interface Factory extends AdapterFactory {
  connectToShadowDb?(): Promise<Adapter>
}

export async function connectBetterSqlite3(target: Target): Promise<Adapter | undefined> {
  const { cache, name } = target
  const factory: Factory = target.factory
  const adapter = await detachedAdapter(factory)
  if (!adapter || !hasClient<Pick<Database, 'exec' | 'close'>>(adapter)) return undefined
  const prototype: object = Object.getPrototypeOf(adapter)
  const trial = databaseOpenedBy(prototype, () => factory.connectToShadowDb?.())
  if (!trial) return undefined
  trial.close()

  const open = () => databaseOpenedBy(prototype, () => factory.connect()) as Database
  const database = cachedSqlite(open, cache, { name })
  database.defaultSafeIntegers(true)
  const client = {
    prepare: (sql: string) => rowsFirst(database.prepare(sql)),
    exec: (script: string) => database.exec(script),
    close: () => database.close(),
  }
  return Object.assign(adapter, { client })
}

/** An adapter with the application's options and no database. `connect` would create the file; this uses memory. */
async function detachedAdapter(factory: Factory): Promise<Adapter | undefined> {
  try {
    const adapter = await factory.connectToShadowDb?.()
    await adapter?.dispose()
    return adapter
  } catch {
    // A database in memory cannot be opened read-only.
    return undefined
  }
}

/**
 * The factory opens its database at once but hands it over in a promise, and better-sqlite3's callers cannot wait.
 * So it is taken as the new adapter's constructor stores it.
 */
function databaseOpenedBy(prototype: object, connect: () => unknown): Database | undefined {
  let opened: Database | undefined
  const set = (database: Database) => {
    opened = database
  }
  Object.defineProperty(prototype, 'client', { set, configurable: true })
  try {
    connect()
  } finally {
    Reflect.deleteProperty(prototype, 'client')
  }
  return opened
}

/** Prisma asks for the columns before the rows, which would make them a recording of their own. */
function rowsFirst(statement: Statement): Statement {
  let rows: unknown[] | undefined
  const all = () => {
    rows ??= statement.raw().all()
    return rows
  }
  const reordered: Statement = {
    reader: statement.reader,
    bind: (args) => statement.bind(args) && reordered,
    raw: () => reordered,
    run: () => statement.run(),
    all,
    columns: () => all() && statement.columns(),
  }
  return reordered
}
