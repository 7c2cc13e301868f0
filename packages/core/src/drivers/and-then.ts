import type { Awaitable } from '../model/driver.js'
import { isPromiseLike } from '../model/flow.js'

/** `value.then(next)` that stays synchronous where it can. For one step on the hot path, it is cheaper than a flow. */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPromiseLike(value) ? (value as PromiseLike<T>).then(next) : next(value as T)
}
