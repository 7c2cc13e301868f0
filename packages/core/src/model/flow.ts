import type { Awaitable } from './driver.js'

/**
 * Work that waits only if something that it calls returns a promise. better-sqlite3 is synchronous and pg is not,
 * and this lets one piece of code serve both: write `yield* wait(value)` where you would write `await value`.
 */
export type Flow<T> = Generator<PromiseLike<unknown>, T, unknown>

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

export function* wait<T>(value: Awaitable<T>): Flow<T> {
  return (isPromiseLike(value) ? yield value : value) as T
}

/** Runs a flow, and returns a promise only if the flow had to wait. Just before that settles, `completion` is ended. */
export function drive<T>(flow: Flow<T>, completion?: { end(): void }): Awaitable<T> {
  const step = flow.next()
  return step.done ? step.value : finish(flow, step.value, completion)
}

/** Runs a flow for a caller that cannot wait. A promise is met with `refusal`, thrown inside the flow. */
export function driveSync<T>(flow: Flow<T>, refusal: () => Error): T {
  let step = flow.next()
  while (!step.done) {
    step.value.then(undefined, () => {})
    step = flow.throw(refusal())
  }
  return step.value
}

async function finish<T>(flow: Flow<T>, first: PromiseLike<unknown>, completion?: { end(): void }): Promise<T> {
  try {
    for (let pending = first; ; ) {
      let step: IteratorResult<PromiseLike<unknown>, T>
      try {
        step = flow.next(await pending)
      } catch (error) {
        // A flow that has itself thrown is over, and throws this straight back.
        step = flow.throw(error)
      }
      if (step.done) return step.value
      pending = step.value
    }
  } finally {
    completion?.end()
  }
}

/** Waits for a value, unless the signal aborts first: that throws its reason. */
export function untilAborted<T>(value: Awaitable<T>, signal: AbortSignal | undefined): Awaitable<T> {
  if (!signal || !isPromiseLike(value)) return value
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    signal.addEventListener('abort', abort)
    void (value as PromiseLike<T>).then(resolve, reject).then(() => signal.removeEventListener('abort', abort))
  })
}
