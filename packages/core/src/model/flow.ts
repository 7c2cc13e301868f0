import type { Turn } from './completion.js'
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

/** Runs a flow, and returns a promise only if the flow had to wait. Just before that settles, `turn` is ended. */
export function drive<T>(flow: Flow<T>, turn?: Turn): Awaitable<T> {
  const step = flow.next()
  return step.done ? step.value : finish(flow, step.value, turn)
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

async function finish<T>(flow: Flow<T>, first: PromiseLike<unknown>, turn: Turn | undefined): Promise<T> {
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
    turn?.end()
  }
}
