import type { CallDriver, Connection, DecodedOutcome, FreshResult } from '@sql-cache/core/adapter'
import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely'
import { markAborted } from '../aborted.js'
import type { Real } from './real-driver.js'
import { fromQueryResult, toQueryResult } from './results.js'

type Options = Parameters<DatabaseConnection['executeQuery']>[1]
type Send = (real: Real, args: unknown[]) => Promise<DecodedOutcome>

interface Reply {
  readonly result: FreshResult
  readonly error: Error | undefined
  readonly own: boolean
}

export class CachedConnection implements DatabaseConnection {
  readonly #connection: Connection<Real>
  readonly #driver: CallDriver<Real>
  #cancellable = false
  #running: Real | undefined

  constructor(connection: Connection<Real>, driver: CallDriver<Real>) {
    this.#connection = connection
    this.#driver = driver
  }

  async executeQuery<R>(query: CompiledQuery, options?: Options): Promise<QueryResult<R>> {
    const { result, error, own } = await this.#ask(query.sql, query.parameters, options, async (real, parameters) => {
      if (this.#cancellable) await real.connection.collectSessionInfo?.()
      this.#running = real
      try {
        return fromQueryResult(await real.connection.executeQuery({ ...query, parameters }))
      } finally {
        this.#running = undefined
      }
    })
    if (error) throw error
    return toQueryResult(result, own ? undefined : this.#driver.dialect)
  }

  async *streamQuery<R>(query: CompiledQuery, size: number, options?: Options): AsyncIterableIterator<QueryResult<R>> {
    const { result, error } = await this.#ask(query.sql, query.parameters, options, async (real, parameters) => {
      const rows: unknown[] = []
      let failure: unknown
      try {
        for await (const chunk of real.connection.streamQuery({ ...query, parameters }, size)) {
          for (const row of chunk.rows) rows.push(row)
        }
      } catch (error) {
        failure = error
      }
      return { ...fromQueryResult({ rows }), failure }
    })
    const { rows } = toQueryResult<R>(result)
    const step = Math.max(1, size)
    for (let start = 0; start < rows.length; start += step) yield { rows: rows.slice(start, start + step) }
    if (error) throw error
  }

  async collectSessionInfo(): Promise<void> {
    this.#cancellable = true
  }

  cancelQuery(): Promise<void> {
    return this.#stop('cancelQuery')
  }

  killSession(): Promise<void> {
    return this.#stop('killSession')
  }

  /** Records `sql` for a step of a transaction, which `perform` takes on the real connection. */
  async control(sql: string, perform: (real: Real) => Promise<void>): Promise<FreshResult> {
    const { result, error } = await this.#ask(sql, [], undefined, async (real) => {
      await perform(real)
      return { columns: [], rows: [] }
    })
    if (error) throw error
    return result
  }

  async release(): Promise<void> {
    await this.#connection.release()
  }

  async #ask(sql: string, args: readonly unknown[], options: Options, send: Send): Promise<Reply> {
    const request = this.#driver.request({ sql, args, run: send })
    const { results, error, own } = this.#driver.reply(
      await this.#connection.run({ ...request, signal: options?.signal }),
    )
    if (error && Object.hasOwn(error, 'abortsTransaction')) {
      Reflect.deleteProperty(error, 'abortsTransaction')
      markAborted(error)
    }
    return { result: results.at(-1) ?? { columns: [], rows: [] }, error, own }
  }

  async #stop(method: 'cancelQuery' | 'killSession'): Promise<void> {
    await this.#running?.connection[method]?.(async (use) => {
      const control = await this.#driver.open()
      try {
        await use(control.connection)
      } finally {
        await this.#driver.release(control)
      }
    })
  }
}
