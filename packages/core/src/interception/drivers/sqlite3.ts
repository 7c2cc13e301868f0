import { EventEmitter } from 'node:events'
import { markIntercepted } from '../../drivers/intercepted.js'
import { cachedSqlite3, sqlite3Config } from '../../drivers/sqlite/sqlite3/cached-sqlite3.js'
import type { CachedSqlite3 } from '../../drivers/sqlite/sqlite3/connection.js'
import type { Sqlite3Database } from '../../drivers/sqlite/sqlite3/types.js'
import { UnsupportedError } from '../../model/errors.js'
import { type Loaded, type Maker, replacing, standIn } from '../stand-ins.js'
import { passFor, stubbable } from '../stubbable.js'
import { type Listener, Statement } from './sqlite3-statement.js'

type RealDatabase = Sqlite3Database & { configure(...args: unknown[]): void }

interface Sqlite3 {
  readonly Database: Maker<RealDatabase>
  readonly cached: { Database(file: string, ...rest: unknown[]): object }
  verbose(): unknown
}

export function interceptSqlite3(sqlite3: Sqlite3, loaded: Loaded): Sqlite3 {
  const Database = standIn(stubbable(sqlite3.Database), loaded, ({ args, Class }) => {
    const [filename, mode] = args
    const settings: unknown[][] = []
    let current: RealDatabase | undefined
    const open = (): Promise<RealDatabase> =>
      new Promise((resolve, reject) => {
        const real = new sqlite3.Database(filename, ...(typeof mode === 'number' ? [mode] : []), (error: unknown) => {
          if (error) return reject(error)
          for (const setting of settings) real.configure(...setting)
          current = real
          resolve(real)
        })
      })
    const configure = (...setting: unknown[]): void => {
      settings.push(setting)
      current?.configure(...setting)
    }
    const cached = cachedSqlite3(open, undefined, { config: sqlite3Config(filename, mode) })
    const wrapped = passFor(completed(cached, { filename, mode, configure }), Class, sqlite3.Database)
    void Promise.resolve().then(() => {
      ;(args.find((arg) => typeof arg === 'function') as Listener | undefined)?.call(wrapped, null)
      wrapped.emit('open')
    })
    return markIntercepted(wrapped, () => open)
  })
  const shared = new Map<string, object>()
  const exports: Sqlite3 = replacing(sqlite3, {
    Database,
    verbose: () => exports,
    cached: {
      Database: function cached(file, ...rest) {
        const known = shared.get(file)
        const opened = rest.find((arg) => typeof arg === 'function') as Listener | undefined
        if (known) void Promise.resolve().then(() => opened?.call(known, null))
        const database = known ?? new Database(file, ...rest)
        if (file !== '' && file !== ':memory:') shared.set(file, database)
        return database
      },
    },
  })
  return exports
}

/** Only the real database could emit these. */
const NATIVE_EVENTS = ['trace', 'profile', 'change']

/** Adds the rest of the driver's methods. One that was left to its native class would crash the process. */
function completed(wrapped: CachedSqlite3, own: object): CachedSqlite3 & EventEmitter {
  // The wrapper always runs statements in order.
  const inOrder = (work?: () => void): CachedSqlite3 => {
    work?.call(wrapped)
    return wrapped
  }
  const refuse = (what: string) => (): never => {
    throw new UnsupportedError(`sql-cache cannot record sqlite3's ${what}. Give it the option intercept: false.`)
  }
  const { removeListener, removeAllListeners } = EventEmitter.prototype
  function on(this: EventEmitter, event: string, listener: () => void): EventEmitter {
    if (NATIVE_EVENTS.includes(event)) refuse(`"${event}" events`)()
    return EventEmitter.prototype.on.call(this, event, listener)
  }
  const members = {
    ...own,
    ...{ open: true, on, addListener: on, removeListener, removeAllListeners },
    ...{ serialize: inOrder, parallelize: inOrder, interrupt() {} },
    ...{ backup: refuse('backup()'), loadExtension: refuse('loadExtension()') },
    each: (sql: string, ...args: unknown[]) => new Statement(wrapped, sql).each(...args).finalize(),
    map: (sql: string, ...args: unknown[]) => new Statement(wrapped, sql).map(...args).finalize(),
    prepare: (sql: string, ...args: unknown[]) => new Statement(wrapped, sql).bind(...args),
  }
  // Defined, since the driver's class has getters of some of these names.
  return Object.defineProperties(wrapped, Object.getOwnPropertyDescriptors(members)) as CachedSqlite3 & EventEmitter
}
