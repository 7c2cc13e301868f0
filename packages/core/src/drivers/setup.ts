import type { Answer } from '../model/answer.js'
import { ContextVariable } from '../model/async-context.js'
import type { Awaitable } from '../model/driver.js'

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const SETUP = Symbol.for('sql-cache.setup')

/** What marks a request as connection set-up. Spread it into the request. */
export interface Setup {
  readonly setup: true
  readonly fallback: Answer | undefined
}

type Flagged = { [SETUP]?: Setup | undefined }

const listening = new ContextVariable<{ readonly wrapped: object; readonly setup: Setup }>('listenerSetup')

/**
 * Marks the statements that a wrapped connection is given as its set-up, until the promise of `work` settles.
 * `fallback` answers those that have no recording, where no database can be reached.
 */
export async function duringSetup<T>(wrapped: object, work: () => Awaitable<T>, fallback?: Answer): Promise<T> {
  const flagged: Flagged = wrapped
  const outer = flagged[SETUP]
  flagged[SETUP] = { setup: true, fallback }
  try {
    return await work()
  } finally {
    flagged[SETUP] = outer
  }
}

/**
 * Marks the statements that a wrapped connection is given by a listener, and by all that it goes on to do. Nobody waits
 * for a listener, so a flag would not know when to end.
 */
export function listenerSetup<T>(wrapped: object, listen: () => T, fallback?: Answer): T {
  return listening.run({ wrapped, setup: { setup: true, fallback } }, listen)
}

/** The mark for a statement that a wrapped connection is given just now, if it is being set up. */
export function setupOf(wrapped: object): Setup | undefined {
  const listener = listening.value
  return (wrapped as Flagged)[SETUP] ?? (listener?.wrapped === wrapped ? listener.setup : undefined)
}
