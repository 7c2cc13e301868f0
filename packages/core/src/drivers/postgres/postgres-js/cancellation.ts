import { withRealSources } from '../../../model/real-sources.js'
import { CANCELLED, genericError } from './errors.js'
import type { Query } from './types.js'

// Making a signal takes a third as long as a replay, so those that were never aborted are used again.
const unused: AbortController[] = []

/** What `cancel()` does to one query, which depends on how far that has come. */
export class Cancellation {
  /** Set once the query has a connection: makes the error with which the server ends a cancelled statement. */
  serverError: (() => Error) | undefined
  /** Set while a real connection has the query. */
  sent: Query | undefined
  requested = false
  #controller: AbortController | undefined = unused.pop() ?? new AbortController()

  readonly signal: AbortSignal = (this.#controller as AbortController).signal

  /** A statement that has been sent may yet succeed, so only the server's answer tells. */
  async cancel(): Promise<void> {
    this.requested = true
    if (this.sent) await withRealSources(() => this.sent?.cancel())
    else this.abort()
  }

  abort(reason: Error = this.serverError?.() ?? genericError('57014', CANCELLED.message)): Error {
    this.#controller?.abort(reason)
    return reason
  }

  /** Says that the query is over. */
  end(): void {
    if (this.#controller && !this.signal.aborted) unused.push(this.#controller)
    this.#controller = undefined
  }
}
