import { EventEmitter } from 'node:events'
import { CachedSqlite3 } from '../../drivers/sqlite/sqlite3/connection.js'

export type Listener = (this: unknown, error: Error | null, value?: unknown) => void

const isListener = (arg: unknown): arg is Listener => typeof arg === 'function'

/** A prepared statement of sqlite3. The database sees it only when it is run. */
export class Statement extends EventEmitter {
  readonly sql: string
  readonly #database: CachedSqlite3
  #bound: unknown[] = []
  /** The rows that `get` has yet to step through. */
  #rows: Promise<unknown[]> | undefined
  #last: Promise<unknown> = Promise.resolve()

  constructor(database: CachedSqlite3, sql: string) {
    super()
    this.#database = database
    this.sql = sql
  }

  bind(...args: unknown[]): this {
    return this.reset(this.#take(args)[0])
  }

  reset(listener?: Listener): this {
    this.#rows = undefined
    void this.#last.then(() => listener?.call(this, null))
    return this
  }

  finalize(listener?: Listener): CachedSqlite3 {
    this.reset(listener)
    return this.#database
  }

  run(...args: unknown[]): this {
    const [listener] = this.#take(args)
    return this.#reply(listener, this.#send('run'))
  }

  all(...args: unknown[]): this {
    const [listener] = this.#take(args)
    return this.#reply(listener, this.#send('all'))
  }

  get(...args: unknown[]): this {
    const [listener] = this.#take(args)
    const rows = this.#rows ?? (this.#send('all') as Promise<unknown[]>)
    this.#rows = rows
    const next = rows.then((left) => left.shift())
    return this.#reply(listener, next)
  }

  each(...args: unknown[]): this {
    const [onRow, onEnd] = this.#take(args)
    return this.all((error: Error | null, rows: unknown[]) => {
      if (error) return onRow?.call(this, error)
      for (const row of rows) onRow?.call(this, null, row)
      onEnd?.call(this, null, rows.length)
    })
  }

  /** Keys the rows by their first column. A row of two columns stands for its second. */
  map(...args: unknown[]): this {
    const [listener] = this.#take(args)
    const entryOf = (row: object): [unknown, unknown] => {
      const values = Object.values(row)
      return [values[0], values.length > 2 ? row : values[1]]
    }
    return this.#reply(
      listener,
      this.#send('all').then((rows) => Object.fromEntries((rows as object[]).map(entryOf))),
    )
  }

  /** Binds the parameters among the arguments, if there are any, and gives the listeners. */
  #take(args: unknown[]): Listener[] {
    const parameters = args.filter((arg) => !isListener(arg))
    if (parameters.length > 0) [this.#bound, this.#rows] = [parameters, undefined]
    return args.filter(isListener)
  }

  #send(method: 'run' | 'all'): Promise<unknown> {
    const statement = this
    this.#rows = undefined
    return new Promise((resolve, reject) => {
      // In sqlite3 a statement does not go through the database's methods, which a test may have stubbed.
      const send = CachedSqlite3.prototype[method].bind(this.#database)
      send(this.sql, ...this.#bound, function (this: object, error: Error | null, rows: unknown) {
        if (error) return reject(error)
        Object.assign(statement, this)
        resolve(rows)
      })
    })
  }

  #reply(listener: Listener | undefined, outcome: Promise<unknown>): this {
    const fail = listener?.bind(this) ?? ((error: Error): void => void this.emit('error', error))
    void outcome.then((value) => listener?.call(this, null, value), fail)
    this.#last = outcome.catch(() => {})
    return this
  }
}

// The bundler numbers classes that share a name.
Object.defineProperty(Statement, 'name', { value: 'Statement' })
