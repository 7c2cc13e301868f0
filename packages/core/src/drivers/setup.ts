import type { Answer } from '../model/answer.js'
import type { Awaitable } from '../model/driver.js'

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const SETUP = Symbol.for('sql-cache.setup')

/** What marks a request as connection set-up. Spread it into the request. */
export interface Setup {
  readonly setup: true
  readonly fallback: Answer | undefined
}

type Flagged = { [SETUP]?: Setup | undefined }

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

/** The mark for a statement that a wrapped connection is given just now, if it is being set up. */
export function setupOf(wrapped: object): Setup | undefined {
  return (wrapped as Flagged)[SETUP]
}
