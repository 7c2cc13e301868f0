import { type Answer, cachedMysql, cachedPg, cachedSqlite, cachedSqlite3, PLAIN } from '@sql-cache/core/adapter'
import type { Target } from './client.js'

/** A driver that core wraps. */
export interface WrappedDriver {
  /** Knex's name for its own client of this driver. */
  readonly client: string
  /** Stands in for the driver's module, and makes wrapped connections. */
  wrapModule(module: never, target: Target): unknown
  wrapPool?(pool: never, target: Target): object
  /** What Knex is told of the server's version where no database ever answered. */
  readonly version?: Answer
  /** The property that names the real session, while there is one. */
  readonly sessionId?: string
}

type Constructor<T> = new (...args: unknown[]) => T

const version = (text: string): Answer => ({
  results: [{ columns: [{ name: 'version' }], rows: [[text]] }],
  encoding: PLAIN,
})

/** The module, with some of its members replaced. */
const replacing = (module: object, members: object): unknown =>
  Object.create(module, Object.getOwnPropertyDescriptors(members))

/** A class whose `new` gives what `create` returns. */
const constructing = <T extends object>(Class: Constructor<T>, create: (args: unknown[]) => object): Constructor<T> =>
  new Proxy(Class, { construct: (_, args) => create(args) })

const pg: Omit<WrappedDriver, 'client'> = {
  wrapModule: (module: { Client: Constructor<never> }, { cache, name }) =>
    replacing(module, {
      Client: constructing(module.Client, (args) => cachedPg(new module.Client(...args), cache, { name })),
    }),
  wrapPool: (pool, { cache, name }) => cachedPg(pool, cache, { name }),
  version: version('PostgreSQL 17.0 (assumed)'),
  sessionId: 'processID',
}

const mysql2: WrappedDriver = {
  client: 'mysql2',
  wrapModule: (module: object, { cache, name }) =>
    replacing(module, {
      // Knex has made the password non-enumerable.
      createConnection: (settings: { password?: unknown }) =>
        cachedMysql({ ...settings, password: settings.password }, cache, { name }),
    }),
  wrapPool: (pool, { cache, name }) => cachedMysql(pool, cache, { name }) as object,
  version: version('8.4.0'),
  sessionId: 'threadId',
}

const betterSqlite3: WrappedDriver = {
  client: 'better-sqlite3',
  wrapModule: (Database: Constructor<never>, { cache, name }) =>
    constructing(Database, (args) => cachedSqlite(() => new Database(...args), cache, { name })),
}

const sqlite3: WrappedDriver = {
  client: 'sqlite3',
  wrapModule: (module: { Database: Constructor<never> }, { cache, name }) =>
    replacing(module, {
      Database: constructing(module.Database, ([filename, flags, opened]) => {
        const open = (): Promise<never> =>
          new Promise((resolve, reject) => {
            const real = new module.Database(filename, flags, (error: unknown) =>
              error ? reject(error) : resolve(real),
            )
          })
        const database = cachedSqlite3(open, cache, { name })
        Promise.resolve(null).then(opened as (error: null) => void)
        return database
      }),
    }),
}

/** By the `driverName` of Knex's client. */
export const wrappedDrivers: ReadonlyMap<string, WrappedDriver> = new Map([
  ['pg', { ...pg, client: 'pg' }],
  ['cockroachdb', { ...pg, client: 'cockroachdb' }],
  ['pg-redshift', { ...pg, client: 'redshift' }],
  ['mysql2', mysql2],
  ['better-sqlite3', betterSqlite3],
  ['sqlite3', sqlite3],
])
