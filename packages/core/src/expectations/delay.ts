import type { Call } from '../hooks/interceptor.js'
import type { SqlError } from '../model/answer.js'
import type { Dialect } from '../model/statement.js'

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const CANCEL = Symbol.for('sql-cache.cancel')

type Cancellable = { [CANCEL]?: ((failure?: Error) => void) | undefined }

const CANCELLED: Readonly<Record<Dialect, SqlError>> = {
  postgres: { code: '57014', message: 'canceling statement due to user request' },
  mysql: {
    code: 'ER_QUERY_INTERRUPTED',
    message: 'Query execution was interrupted',
    details: { errno: 1317, sqlState: '70100' },
  },
  sqlite: { code: 'SQLITE_INTERRUPT', message: 'interrupted' },
}

/**
 * Ends the scripted delay that a wrapped connection is waiting out, if there is one. Its statement fails with
 * `failure`, or else as one that the database was asked to cancel.
 */
export function cancelDelay(wrapped: object, failure?: Error): void {
  ;(wrapped as Cancellable)[CANCEL]?.(failure)
}

/**
 * Waits on the global timer, so that a test with fake timers decides when the time is up. Resolves to the database's
 * error if it is cancelled. A synchronous driver is blocked, as a slow statement would block it.
 */
export function delay(milliseconds: number, call: Call): Promise<SqlError | undefined> | undefined {
  const { signal, dialect } = call
  signal?.throwIfAborted()
  if (call.synchronous) return void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)

  const wrapped: Cancellable = call.wrapped ?? {}
  return new Promise((resolve, reject) => {
    const end = (settle: () => void): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
      wrapped[CANCEL] = undefined
      settle()
    }
    const abort = (): void => end(() => reject(signal?.reason))
    const timer = setTimeout(end, milliseconds, () => resolve(undefined))
    signal?.addEventListener('abort', abort)
    wrapped[CANCEL] = (failure) => end(() => (failure ? reject(failure) : resolve(CANCELLED[dialect])))
  })
}
