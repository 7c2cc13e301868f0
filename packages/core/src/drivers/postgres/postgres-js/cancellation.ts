import { CANCELLED, genericError } from './errors.js'
import type { Query } from './types.js'

/** What `cancel()` does to one query, which depends on how far that has come. */
export class Cancellation {
  /** Set once the query has a connection: makes the error with which the server ends a cancelled statement. */
  serverError: (() => Error) | undefined
  /** Set while a real connection has the query. */
  sent: Query | undefined
  requested = false
  readonly #controller = new AbortController()

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  /** A statement that has been sent may yet succeed, so only the server's answer tells. */
  async cancel(): Promise<void> {
    this.requested = true
    if (this.sent) await this.sent.cancel()
    else this.abort()
  }

  abort(reason: Error = this.serverError?.() ?? genericError('57014', CANCELLED.message)): Error {
    this.#controller.abort(reason)
    return reason
  }
}
