import type { Awaitable, Request } from '../model/driver.js'

// An ORM keeps its time limits and signals to itself: the driver's call has no place for them.

interface Given {
  readonly signal: AbortSignal
  /** The real statement, once it has been sent. */
  sent?: Awaitable<unknown>
}

const waiting = new WeakMap<object, Given>()

/**
 * Gives `signal` to the next statement of a wrapped connection, which `work` must issue. If that is given up, the
 * result still waits for the database to finish with it, so that no one else is handed a busy connection.
 */
export async function withSignal<T>(wrapped: object, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  const given: Given = { signal }
  waiting.set(wrapped, given)
  try {
    return await work()
  } finally {
    if (waiting.get(wrapped) === given) waiting.delete(wrapped)
    if (signal.aborted) await Promise.allSettled([given.sent])
  }
}

/** Adds to a request the signal that is waiting for it, if one is. */
export function takeSignal<Real>(wrapped: object, request: Request<Real>): Request<Real> {
  const given = waiting.get(wrapped)
  if (!given) return request
  waiting.delete(wrapped)
  return {
    ...request,
    signal: request.signal ? AbortSignal.any([request.signal, given.signal]) : given.signal,
    send(real) {
      const answer = request.send(real)
      given.sent = answer
      return answer
    },
  }
}
