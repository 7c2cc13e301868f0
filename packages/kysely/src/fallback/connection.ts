import { type DecodedClient, type FallbackConnection, withRealClients } from '@sql-cache/core/adapter'
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely'
import { ignoredOnAbort, unlessAborted } from '../signals.js'
import { fromQueryResult, toQueryResult } from './results.js'

type Options = Parameters<DatabaseConnection['executeQuery']>[1]

/** A connection of the dialect's own driver. */
export interface Real {
  readonly driver: Driver
  readonly connection: DatabaseConnection
}

export class CachedConnection implements DatabaseConnection {
  readonly cached: FallbackConnection<Real>
  readonly #client: DecodedClient<Real>
  #stoppable = false
  #running: Real | undefined

  constructor(cached: FallbackConnection<Real>, client: DecodedClient<Real>) {
    this.cached = cached
    this.#client = client
  }

  executeQuery<R>(query: CompiledQuery, options?: Options): Promise<QueryResult<R>> {
    const stoppable = this.#stoppable
    this.#stoppable = false
    const result = this.#execute<R>(query, options?.signal, stoppable)
    return options?.signal && !stoppable ? ignoredOnAbort(result, options.signal) : result
  }

  async #execute<R>(
    query: CompiledQuery,
    signal: AbortSignal | undefined,
    stoppable: boolean,
  ): Promise<QueryResult<R>> {
    const { result, own } = await this.cached.query({
      sql: query.sql,
      args: query.parameters,
      signal,
      run: async (real, parameters) => {
        if (stoppable) await real.connection.collectSessionInfo?.()
        // An abort until now found nothing to stop.
        if (stoppable) signal?.throwIfAborted()
        this.#running = real
        try {
          return fromQueryResult(await real.connection.executeQuery({ ...query, parameters }))
        } finally {
          this.#running = undefined
        }
      },
    })
    return toQueryResult(result, own ? undefined : this.#client.dialect)
  }

  async *streamQuery<R>(query: CompiledQuery, size: number, options?: Options): AsyncIterableIterator<QueryResult<R>> {
    const reply = this.cached.attempt({
      sql: query.sql,
      args: query.parameters,
      signal: options?.signal,
      async run(real, parameters) {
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
      },
    })
    const { result, error } = (await reply.catch((error) => unlessAborted(error, options?.signal))) ?? {}
    if (!result) return
    const { rows } = toQueryResult<R>(result)
    const step = Math.max(1, size)
    for (let start = 0; start < rows.length; start += step) yield { rows: rows.slice(start, start + step) }
    if (error) throw error
  }

  async collectSessionInfo(): Promise<void> {
    this.#stoppable = true
  }

  cancelQuery(): Promise<void> {
    return this.#stop('cancelQuery')
  }

  killSession(): Promise<void> {
    return this.#stop('killSession')
  }

  async #stop(method: 'cancelQuery' | 'killSession'): Promise<void> {
    const { connection } = this.#running ?? {}
    await withRealClients(() =>
      connection?.[method]?.(async (use) => {
        const control = await this.#client.open()
        try {
          await use(control.connection)
        } finally {
          await this.#client.release(control)
        }
      }),
    )
  }
}
