import { promisify } from 'node:util'
import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import type { Answer } from '../../../model/answer.js'
import type { Awaitable, Connection, Request, Source } from '../../../model/driver.js'
import { setupOf } from '../../setup.js'
import { markWrapped } from '../../wrapped.js'
import { outlineOf } from '../outline.js'
import { rowDecoder } from '../rows.js'
import { bindParameters } from './arguments.js'
import { adapt, type Method, type RunContext, toAnswer } from './send.js'

type Callback = (this: RunContext, error: Error | null, value?: unknown) => void

/** The part of a sqlite3 `Database` that is used. */
export interface Sqlite3Database
  extends Record<Exclude<Method, 'exec'>, (...args: [string, unknown, Callback]) => unknown> {
  readonly filename?: string
  exec(sql: string, callback: Callback): unknown
  close(callback: (error: Error | null) => void): unknown
}

interface Sqlite3Request extends Request<Sqlite3Database> {
  readonly method: Method
}

/** The `sqlite3` driver, as far as Knex and its `afterCreate` use it. */
export function cachedSqlite3(
  opener: () => Awaitable<Sqlite3Database>,
  cache?: CacheLike,
  options: { name?: string | undefined } = {},
): CachedSqlite3 {
  return markWrapped(new CachedSqlite3(opener, cache, options.name))
}

export class CachedSqlite3 {
  readonly #source: Source<Sqlite3Database>
  readonly #connection: Connection<Sqlite3Database>
  #real: Sqlite3Database | undefined
  #memory = false
  #closed = false
  #lastID = 0

  constructor(opener: () => Awaitable<Sqlite3Database>, cache: CacheLike | undefined, name: string | undefined) {
    const isMemory = (): boolean => this.#memory
    this.#source = attach<Sqlite3Database>(cache, {
      dialect: 'sqlite',
      name,
      get ephemeral() {
        return isMemory()
      },
      open: async () => {
        this.#real ??= await opener()
        this.#memory = this.#real.filename === ':memory:' || this.#real.filename === ''
        return this.#real
      },
      release: () => (this.#closed ? this.#closeReal() : undefined),
      rollback: (real) => new Promise((resolve) => real.exec('ROLLBACK', resolve)),
      adapt: (answer, request) => adapt(answer, (request as Sqlite3Request).method, outlineOf(request.sql)),
    })
    this.#connection = this.#source.connect()
  }

  all(sql: string, ...args: unknown[]): this {
    return this.#call('all', sql, args)
  }

  get(sql: string, ...args: unknown[]): this {
    return this.#call('get', sql, args)
  }

  run(sql: string, ...args: unknown[]): this {
    return this.#call('run', sql, args)
  }

  exec(sql: string, callback?: Callback): this {
    return this.#call('exec', sql, callback ? [callback] : [])
  }

  close(callback?: (error: Error | null) => void): void {
    const close = async (): Promise<null> => {
      await this.#connection.release()
      this.#closed = true
      this.#source.close()
      await this.#closeReal()
      return null
    }
    close().then(callback, callback)
  }

  // With no callback an error goes unhandled, as it does in sqlite3.
  #call(method: Method, sql: string, given: unknown[]): this {
    const callback = typeof given.at(-1) === 'function' ? (given.pop() as Callback) : undefined
    this.#answer(method, sql, given).then(
      ({ context, value }) => callback?.call(context, null, value),
      callback && ((error: Error) => callback.call({}, error)),
    )
    return this
  }

  async #answer(method: Method, sql: string, given: unknown[]): Promise<{ context: RunContext; value?: unknown }> {
    if (this.#closed) throw driverError('SQLITE_MISUSE: Database is closed', 21, 'SQLITE_MISUSE')
    const outline = outlineOf(sql)
    const { args, real: parameters } = bindParameters(outline, given)
    const send = async (real: Sqlite3Database): Promise<Answer> => {
      const reply = await new Promise<[unknown, unknown, RunContext]>((resolve) => {
        const done: Callback = function (error, value) {
          resolve([error, value, this])
        }
        if (method === 'exec') real.exec(sql, done)
        else real[method](sql, parameters, done)
      })
      return toAnswer(method, outline, ...reply)
    }
    const request: Sqlite3Request = { sql, args, method, send, ...setupOf(this) }
    const { results, error } = await this.#connection.run(request)
    if (error) throw driverError(error.message, error.details?.errno, error.code)

    const [result = { columns: [], rows: [] }] = results
    this.#lastID = Number(result.lastInsertId ?? this.#lastID)
    if (method === 'run') return { context: { lastID: this.#lastID, changes: result.rowsAffected ?? 0 } }
    const rows = result.rows.map(rowDecoder(result, 'flat', false))
    return { context: {}, value: method === 'all' ? rows : rows[0] }
  }

  async #closeReal(): Promise<void> {
    const real = this.#real
    this.#real = undefined
    if (real) await promisify(real.close).call(real)
  }
}

const driverError = (message: string, errno: unknown, code: unknown): Error =>
  Object.assign(new Error(message), { errno, code })
