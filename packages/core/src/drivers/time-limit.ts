import type { Answer } from '../model/answer.js'
import type { Connection, Request } from '../model/driver.js'

/** How long a driver lets a statement take. */
export interface TimeLimit {
  readonly milliseconds: number
  /** For a driver whose clock starts only when earlier statements are done. */
  readonly startsAfter?: Promise<unknown> | undefined
  /** What the driver fails the statement with. */
  error(): Error
  isExpiry(failure: unknown): boolean
}

let opening = 0

/** Opens a real connection. The application takes it to be open already, so no time limit ends meanwhile. */
export async function outsideTimeLimits<T>(open: () => Promise<T>): Promise<T> {
  opening++
  try {
    return await open()
  } finally {
    opening--
  }
}

/** Runs a request, and aborts it when its time is up. Once it has been sent, the real driver keeps the time. */
export async function runWithin<Real>(
  limit: TimeLimit,
  connection: Connection<Real>,
  request: Request<Real>,
): Promise<Answer> {
  const controller = new AbortController()
  let timer: NodeJS.Timeout | undefined
  let stopped = false
  function start(): void {
    if (!stopped)
      timer = setTimeout(() => (opening > 0 ? start() : controller.abort(limit.error())), limit.milliseconds)
  }
  function stop(): void {
    stopped = true
    clearTimeout(timer)
  }
  async function send(real: Real): Promise<Answer> {
    stop()
    try {
      return await request.send(real)
    } catch (failure) {
      if (limit.isExpiry(failure)) controller.abort(limit.error())
      throw failure
    }
  }

  if (limit.startsAfter) void limit.startsAfter.then(start)
  else start()
  const signal = request.signal ? AbortSignal.any([request.signal, controller.signal]) : controller.signal
  try {
    return await connection.run({ ...request, send, signal })
  } finally {
    stop()
  }
}
