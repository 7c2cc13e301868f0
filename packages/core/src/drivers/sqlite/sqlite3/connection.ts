import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import type { Connection, Source } from '../../../model/driver.js'
import { nextLoop } from '../../../model/real-sources.js'
import { takeSignal } from '../../caller-signal.js'
import { setupOf } from '../../setup.js'
import { rowDecoder } from '../rows.js'
import type { Sqlite3Driver } from './driver.js'
import { toRequest } from './request.js'
import type { Callback, Method, RunContext, Sqlite3Database } from './types.js'

/** Takes the place of a sqlite3 `Database`. */
export class CachedSqlite3 {
  readonly #source: Source<Sqlite3Database>
  readonly #connection: Connection<Sqlite3Database>
  readonly #driver: Sqlite3Driver
  #lastID = 0
  #last: Promise<unknown> = Promise.resolve()

  constructor(driver: Sqlite3Driver, cache: CacheLike | undefined) {
    this.#driver = driver
    this.#source = attach(cache, driver)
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

  /** Calls back once the earlier statements have been answered, and those that their callbacks have sent. */
  wait(callback?: Callback): this {
    const last = this.#last
    void last.then(() => nextLoop(() => (last === this.#last ? callback?.call({}, null) : this.wait(callback))))
    return this
  }

  close(callback?: (error: Error | null) => void): void {
    const close = async (): Promise<null> => {
      await this.#connection.release()
      this.#source.close()
      await this.#driver.close()
      return null
    }
    close().then(callback, callback)
  }

  // With no callback an error goes unhandled, as it does in sqlite3.
  #call(method: Method, sql: string, given: unknown[]): this {
    const callback = typeof given.at(-1) === 'function' ? (given.pop() as Callback) : undefined
    const answer = this.#answer(method, sql, given)
    answer.then(
      ({ context, value }) => callback?.call(context, null, value),
      callback && ((error: Error) => callback.call({}, error)),
    )
    this.#last = answer.catch(() => {})
    return this
  }

  async #answer(method: Method, sql: string, given: unknown[]): Promise<{ context: RunContext; value?: unknown }> {
    if (this.#driver.closed) throw driverError('SQLITE_MISUSE: Database is closed', 21, 'SQLITE_MISUSE')
    const request = takeSignal(this, { ...toRequest(method, sql, given), ...setupOf(this) })
    const { results, error } = await this.#connection.run(request)
    if (error) throw driverError(error.message, error.details?.errno, error.code)

    const [result = { columns: [], rows: [] }] = results
    this.#lastID = Number(result.lastInsertId ?? this.#lastID)
    if (method === 'run') return { context: { lastID: this.#lastID, changes: result.rowsAffected ?? 0 } }
    const rows = result.rows.map(rowDecoder(result, 'flat', false))
    return { context: {}, value: method === 'all' ? rows : rows[0] }
  }
}

const driverError = (message: string, errno: unknown, code: unknown): Error =>
  Object.assign(new Error(message), { errno, code })
