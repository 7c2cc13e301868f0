import type { Awaitable } from '../connection/driver.js'

/** Waits on the global timer, so that a test with fake timers decides when the time is up. */
export function delay(milliseconds: number, signal: AbortSignal | undefined): Awaitable<void> {
  signal?.throwIfAborted()
  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      clearTimeout(timer)
      reject(signal?.reason)
    }
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', cancel)
      resolve()
    }, milliseconds)
    signal?.addEventListener('abort', cancel, { once: true })
  })
}

/** Blocks the thread, as a slow call to a synchronous driver does. */
export function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}
