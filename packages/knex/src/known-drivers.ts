import { type Target, wrapDriver } from '@sql-cache/core/adapter'

/** A driver that core wraps. */
export interface KnownDriver {
  /** Knex's name for its own client of this driver. */
  readonly client: string
  /** Stands in for the driver's module, and makes wrapped connections. */
  wrapModule(module: never, target: Target): unknown
  wrapPool?(pool: never, target: Target): object
  /** What Knex is told of the server's version where no database ever answered. */
  readonly assumed?: { readonly version: string }
  /** The property that names the real session, while there is one. */
  readonly sessionId?: string
}

const OPEN_READONLY = 1

type Constructor<T> = new (...args: unknown[]) => T

/** The module, with some of its members replaced. */
const replacing = (module: object, members: object): unknown =>
  Object.create(Object.getPrototypeOf(module), {
    ...Object.getOwnPropertyDescriptors(module),
    ...Object.getOwnPropertyDescriptors(members),
  })

/** A class whose `new` gives what `create` returns. */
const constructing = <T extends object>(Class: Constructor<T>, create: (args: unknown[]) => object): Constructor<T> =>
  new Proxy(Class, { construct: (_, args) => create(args) })

const pg: Omit<KnownDriver, 'client'> = {
  wrapModule: (module: { Client: Constructor<never> }, target) =>
    replacing(module, {
      Client: constructing(module.Client, (args) => wrapDriver('pg', new module.Client(...args), target)),
    }),
  wrapPool: (pool, target) => wrapDriver('pg', pool, target),
  assumed: { version: 'PostgreSQL 17.0 (assumed)' },
  sessionId: 'processID',
}

const mysql2: KnownDriver = {
  client: 'mysql2',
  wrapModule: (module: object, target) =>
    replacing(module, {
      // Knex has made the password non-enumerable.
      createConnection: (settings: { password?: unknown }) =>
        wrapDriver('mysql2', { ...settings, password: settings.password }, target),
    }),
  wrapPool: (pool, target) => wrapDriver('mysql2', pool, target),
  assumed: { version: '8.4.0' },
  sessionId: 'threadId',
}

const betterSqlite3: KnownDriver = {
  client: 'better-sqlite3',
  wrapModule: (Database: Constructor<never>, target) =>
    constructing(Database, (args) => {
      const config = { filename: String(args[0] ?? ''), readonly: Object(args[1]).readonly }
      return wrapDriver('better-sqlite3', () => new Database(...args), target, config)
    }),
}

const sqlite3: KnownDriver = {
  client: 'sqlite3',
  wrapModule: (module: { Database: Constructor<never> }, target) =>
    replacing(module, {
      Database: constructing(module.Database, ([filename, flags, opened]) => {
        const open = (): Promise<never> =>
          new Promise((resolve, reject) => {
            const real = new module.Database(filename, flags, (error: unknown) =>
              error ? reject(error) : resolve(real),
            )
          })
        const database = wrapDriver('sqlite3', open, target, {
          filename: String(filename),
          readonly: (Number(flags) & OPEN_READONLY) !== 0,
        })
        Promise.resolve(null).then(opened as (error: null) => void)
        return database
      }),
    }),
}

/** By the `driverName` of Knex's client. */
export const knownDrivers: ReadonlyMap<string, KnownDriver> = new Map([
  ['pg', { ...pg, client: 'pg' }],
  ['cockroachdb', { ...pg, client: 'cockroachdb' }],
  ['pg-redshift', { ...pg, client: 'redshift' }],
  ['mysql2', mysql2],
  ['better-sqlite3', betterSqlite3],
  ['sqlite3', sqlite3],
])
