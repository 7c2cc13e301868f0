import type { CacheLike } from '../../../cache/cache.js'
import type { Column, Result } from '../../../model/answer.js'
import type { Awaitable } from '../../../model/driver.js'
import { markWrapped } from '../../wrapped.js'
import type { SqliteOptions } from '../config.js'
import type { Outline } from '../outline.js'
import { type RowDecoder, rowDecoder } from '../rows.js'
import { bindParameters } from './arguments.js'
import { Cursor } from './cursor.js'
import { SqliteDriver } from './driver.js'
import { Requester } from './request.js'
import { execute } from './send.js'
import type { RunResult, SqliteDatabase } from './types.js'

type Row = Record<string, unknown>

/** better-sqlite3 for an adapter that can wait, so that its opener may be asynchronous and a mock may delay. */
export function cachedAsyncSqlite(
  database: SqliteDatabase | (() => Awaitable<SqliteDatabase>),
  cache?: CacheLike,
  options: SqliteOptions = {},
): AsyncSqlite {
  return markWrapped(new AsyncSqlite(new SqliteDriver(database, options, false), cache))
}

export class AsyncSqlite {
  readonly #requester: Requester

  constructor(driver: SqliteDriver, cache: CacheLike | undefined) {
    this.#requester = new Requester(this, driver, cache)
  }

  get inTransaction(): boolean {
    return this.#requester.inTransaction
  }

  /** What `all` gives for a statement that returns data, and `run` for any other. */
  async execute(sql: string, parameters: readonly unknown[]): Promise<{ rows: Row[] } | RunResult> {
    const outline = await this.#requester.check(sql)
    const result = await this.#ask(outline, parameters)
    if (outline.reader) return { rows: result.rows.map(this.#decoder(result)) as Row[] }
    return this.#requester.runResult(result, this.#requester.openerSafeIntegers(result))
  }

  /** Rows as arrays, with integers as bigints. */
  async query(
    sql: string,
    parameters: readonly unknown[],
  ): Promise<{ columns: readonly Column[]; rows: unknown[][]; changes: number }> {
    this.#requester.safeIntegers = true
    const result = await this.#ask(await this.#requester.check(sql), parameters)
    const rows = result.rows.map(rowDecoder(result, 'raw', true)) as unknown[][]
    return { columns: result.columns, rows, changes: result.rowsAffected ?? 0 }
  }

  async *iterate(sql: string, parameters: readonly unknown[]): AsyncIterableIterator<Row> {
    const outline = await this.#requester.check(sql)
    const cursor = new Cursor(this.#requester, outline, bindParameters(outline, [parameters]), {
      decoder: (result) => this.#decoder(result),
    })
    try {
      for (let step = await cursor.next(); !step.done; step = await cursor.next()) yield step.value as Row
    } finally {
      cursor.close()
    }
  }

  async close(): Promise<void> {
    await this.#requester.close()
  }

  async #ask(outline: Outline, parameters: readonly unknown[]): Promise<Result> {
    if (!outline.reader) this.#requester.checkWritable()
    const args = bindParameters(outline, [parameters])
    const { result, error } = await this.#requester.ask(outline, args, Infinity, execute(outline, args, Infinity))
    if (error) throw this.#requester.toError(error)
    return result
  }

  #decoder(result: Result): RowDecoder {
    return rowDecoder(result, 'flat', this.#requester.openerSafeIntegers(result))
  }
}
