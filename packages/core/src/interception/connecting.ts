import { duringSetup } from '../drivers/setup.js'
import { ContextVariable } from '../model/async-context.js'
import { withRealSources } from '../model/real-sources.js'

/** Holds a promise of the end of an ORM's attempt to connect, for as long as that is under way. */
const attempts = new ContextVariable<{ ended: Promise<void> | undefined }>('connecting')

/**
 * Runs an ORM's code for opening a connection. What it sends or draws there belongs to no test: which test
 * makes a pool grow is a matter of chance.
 */
export async function connecting<T>(work: () => Promise<T>): Promise<T> {
  let end = (): void => {}
  const attempt: { ended: Promise<void> | undefined } = { ended: new Promise((resolve) => (end = resolve)) }
  try {
    return await attempts.run(attempt, () => withRealSources(work))
  } finally {
    attempt.ended = undefined
    end()
    // `duringSetup` must take its mark off before the ORM gets the connection.
    await undefined
  }
}

export function noteClient<T extends object>(client: T): T {
  const ended = attempts.value?.ended
  if (ended) void duringSetup(client, () => ended)
  return client
}
