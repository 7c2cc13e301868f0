import type { CacheLike } from '../../../cache/cache.js'
import type { Column, Result } from '../../../model/answer.js'
import type { Awaitable } from '../../../model/driver.js'
import { markWrapped } from '../../wrapped.js'
import type { Outline } from '../outline.js'
import { type RowDecoder, rowDecoder } from '../rows.js'
import { bindParameters } from './arguments.js'
import { Cursor } from './cursor.js'
import { SqliteDriver } from './driver.js'
import { Session } from './request.js'
import { execute } from './send.js'
import type { RunResult, SqliteDatabase } from './types.js'

type Row = Record<string, unknown>

/** better-sqlite3 for an adapter that can wait, so that its opener may be asynchronous and a mock may delay. */
export function cachedAsyncSqlite(
  database: SqliteDatabase | (() => Awaitable<SqliteDatabase>),
  cache?: CacheLike,
  options: { name?: string | undefined } = {},
): AsyncSqlite {
  return markWrapped(new AsyncSqlite(new SqliteDriver(database, options.name, false), cache))
}

export class AsyncSqlite {
  readonly #session: Session

  constructor(driver: SqliteDriver, cache: CacheLike | undefined) {
    this.#session = new Session(this, driver, cache)
  }

  get inTransaction(): boolean {
    return this.#session.inTransaction
  }

  /** What `all` gives for a statement that returns data, and `run` for any other. */
  async execute(sql: string, parameters: readonly unknown[]): Promise<{ rows: Row[] } | RunResult> {
    const outline = await this.#session.check(sql)
    const result = await this.#ask(outline, parameters)
    if (outline.reader) return { rows: result.rows.map(this.#decoder(result)) as Row[] }
    return this.#session.runResult(result, this.#session.openerSafeIntegers(result))
  }

  /** Rows as arrays, with integers as bigints. */
  async query(
    sql: string,
    parameters: readonly unknown[],
  ): Promise<{ columns: readonly Column[]; rows: unknown[][]; changes: number }> {
    this.#session.safeIntegers = true
    const result = await this.#ask(await this.#session.check(sql), parameters)
    const rows = result.rows.map(rowDecoder(result, 'raw', true)) as unknown[][]
    return { columns: result.columns, rows, changes: result.rowsAffected ?? 0 }
  }

  async *iterate(sql: string, parameters: readonly unknown[]): AsyncIterableIterator<Row> {
    const outline = await this.#session.check(sql)
    const cursor = new Cursor(this.#session, outline, bindParameters(outline, [parameters]), {
      decoder: (result) => this.#decoder(result),
    })
    try {
      for (let step = await cursor.next(); !step.done; step = await cursor.next()) yield step.value as Row
    } finally {
      cursor.close()
    }
  }

  async close(): Promise<void> {
    await this.#session.close()
  }

  async #ask(outline: Outline, parameters: readonly unknown[]): Promise<Result> {
    if (!outline.reader) this.#session.checkWritable()
    const args = bindParameters(outline, [parameters])
    const { result, error } = await this.#session.ask(outline, args, Infinity, execute(outline, args, Infinity))
    if (error) throw this.#session.toError(error)
    return result
  }

  #decoder(result: Result): RowDecoder {
    return rowDecoder(result, 'flat', this.#session.openerSafeIntegers(result))
  }
}
