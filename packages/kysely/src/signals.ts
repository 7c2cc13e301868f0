import { cancelDelay, withSignal } from '@sql-cache/core/adapter'
import type { DatabaseConnection, QueryResult } from 'kysely'

/** Kysely's own connections ignore a statement's signal. This has one pass it on to its `wrapped` connection. */
export function passSignals(connection: DatabaseConnection, wrapped: object): void {
  const executeQuery = connection.executeQuery.bind(connection)
  const streamQuery = connection.streamQuery.bind(connection)
  let stoppable = false

  // Kysely calls it just before a statement that an abort is to stop. Its own would remember a stale session's id.
  connection.collectSessionInfo &&= async () => {
    stoppable = true
  }

  connection.executeQuery = (query, options) => {
    const { signal } = options ?? {}
    if (!signal) return executeQuery(query, options)
    const run = <R>() => withSignal(wrapped, signal, () => executeQuery<R>(query, options))
    if (!stoppable) return ignoredOnAbort(run(), signal)
    stoppable = false
    const cancel = (): void => cancelDelay(wrapped)
    signal.addEventListener('abort', cancel)
    return run<never>().finally(() => signal.removeEventListener('abort', cancel))
  }

  connection.streamQuery = (query, size, options) => {
    const chunks = streamQuery<never>(query, size, options)
    return options?.signal ? streamWithSignal(chunks, wrapped, options.signal) : chunks
  }
}

/**
 * Kysely logs the failure of a statement that it has stopped waiting for, where the real one would have gone on to
 * succeed. So this gives a result, which fails only if someone does read it.
 */
export async function ignoredOnAbort<R>(result: Promise<QueryResult<R>>, signal: AbortSignal): Promise<QueryResult<R>> {
  try {
    return await result
  } catch (error) {
    unlessAborted(error, signal)
    return {
      get rows(): never {
        throw error
      },
    }
  }
}

/** Throws any error but the signal's own. */
export function unlessAborted(error: unknown, signal: AbortSignal | undefined): undefined {
  if (!signal?.aborted || error !== signal.reason) throw error
}

/** A stream is recorded whole, so only its first chunk can be waited for. */
async function* streamWithSignal<R>(
  chunks: AsyncIterableIterator<QueryResult<R>>,
  wrapped: object,
  signal: AbortSignal,
): AsyncIterableIterator<QueryResult<R>> {
  try {
    const first = await withSignal(wrapped, signal, () => chunks.next())
    if (first.done) return
    yield first.value
    yield* chunks
  } catch (error) {
    unlessAborted(error, signal)
  } finally {
    await chunks.return?.()
  }
}
