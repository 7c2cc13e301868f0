import timers from 'node:timers'
import promises from 'node:timers/promises'
import { promisify } from 'node:util'
import type { ScopeClock, Timer } from './clock.js'
import { type AnyFunction, replaceGlobal, replaceMethod, replacer, type Undo } from './replace.js'
import { currentSources } from './sources.js'

// Taken now, before a test can fake it.
const { nextTick } = process

/** Node's Timeout, or a number in a browser-like environment. It has no public way to tell that it was cleared. */
type Handle = Partial<Pick<NodeJS.Timeout, 'hasRef'>> & { readonly _onTimeout?: unknown }

function withCallback(repeats: boolean): (original: AnyFunction) => AnyFunction {
  return replacer((original) => {
    function set(this: unknown, callback: unknown, delay: unknown, ...args: unknown[]): unknown {
      const clock = currentSources()?.clock
      if (!clock || typeof callback !== 'function') return original.call(this, callback, delay, ...args)
      const timer = clock.setTimer(delay, {
        isBackground: () => repeats || handle.hasRef?.() === false,
        isCleared: () => hasFired || handle._onTimeout === null,
      })
      let hasFired = false
      const fire = (self: unknown): void => {
        const end = clock.fire(timer)
        try {
          callback.apply(self, args)
        } finally {
          end()
          hasFired = true
        }
      }
      function run(this: unknown): void {
        const held = !repeats && handle.hasRef ? clock?.holdBack(timer) : undefined
        // What the callback throws must be an uncaught exception, as ever, and not a rejection.
        if (held) held.then(() => nextTick(() => timer.isCleared() || fire(this)))
        else fire(this)
      }
      const handle: Handle = original.call(this, run, delay)
      return handle
    }
    if (repeats) return set
    return Object.defineProperty(set, promisify.custom, { get: () => promises.setTimeout })
  })
}

const timeout = withCallback(false)
const interval = withCallback(true)

async function sleepOn(clock: ScopeClock, delay: unknown, wait: () => Promise<unknown>): Promise<unknown> {
  let over = false
  const timer: Timer = clock.setTimer(delay, { isBackground: () => false, isCleared: () => over })
  try {
    const value = await wait()
    const held = clock.holdBack(timer)
    if (held) await held
    clock.fired(timer, true)
    return value
  } finally {
    over = true
  }
}

const sleep = replacer(
  (original) =>
    function (delay: unknown, ...rest: unknown[]) {
      const clock = currentSources()?.clock
      const wait = (): Promise<unknown> => original.call(this, delay, ...rest)
      return clock ? sleepOn(clock, delay, wait) : wait()
    },
)

const ticks = replacer(
  (original) =>
    async function* (delay: unknown, ...rest: unknown[]) {
      const clock = currentSources()?.clock
      const timer = clock?.setTimer(delay, { isBackground: () => false, isCleared: () => true })
      for await (const value of original(delay, ...rest)) {
        if (timer) {
          clock?.fired(timer, true)
          timer.due += timer.delay
        }
        yield value
      }
    },
)

const timeoutSignal = replacer(
  (original) =>
    function (delay: unknown) {
      const signal: AbortSignal = original.call(this, delay)
      const clock = currentSources()?.clock
      const timer = clock?.setTimer(delay, { isBackground: () => true, isCleared: () => signal.aborted })
      // The other listeners have run by the next tick.
      if (clock && timer) signal.addEventListener('abort', () => nextTick(clock.fire(timer)))
      return signal
    },
)

/** Makes the timers that a scope sets move its clock. They still take their real time. */
export function replaceTimers(): Undo[] {
  return [
    replaceGlobal('setTimeout', timeout),
    replaceGlobal('setInterval', interval),
    replaceMethod(timers, 'setTimeout', timeout),
    replaceMethod(timers, 'setInterval', interval),
    replaceMethod(promises, 'setTimeout', sleep),
    replaceMethod(promises, 'setInterval', ticks),
    replaceMethod(promises.scheduler, 'wait', sleep),
    replaceMethod(AbortSignal, 'timeout', timeoutSignal),
  ]
}
