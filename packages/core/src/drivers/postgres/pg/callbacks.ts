import type { Callback } from './types.js'

/** Gives the promise, or reports it to the callback if there is one, as every method of pg does. */
export function settle<T>(promise: Promise<T>, callback: Callback<T> | undefined): Promise<T> | undefined {
  if (!callback) return promise
  promise.then((value) => callback(undefined, value), callback)
  return undefined
}
