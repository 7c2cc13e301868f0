import { cancelDelay } from '@sql-cache/core/adapter'
import type { Query } from './knex-client.js'

/**
 * Knex tells its client nothing when a `.timeout()` ends. So this keeps the same time, starting just before Knex does,
 * and then aborts the signal that `run` was given.
 */
export function withinTimeout(
  connection: object,
  query: Query,
  run: (signal: AbortSignal) => Promise<Query>,
): Promise<Query> {
  const controller = new AbortController()
  const timer = setTimeout(() => {
    if (query.cancelOnTimeout) cancelDelay(connection)
    const fate = query.cancelOnTimeout ? 'Statement cancelled' : 'Connection terminated'
    controller.abort(new Error(`${fate}, since Knex's timeout of ${query.timeout}ms has passed.`))
  }, query.timeout)

  return new Promise((resolve, reject) => {
    // Any outcome after that would come before Knex's own error, and take its place.
    const inTime =
      <T>(settle: (value: T) => void) =>
      (value: T) =>
        controller.signal.aborted || settle(value)
    void run(controller.signal)
      .then(inTime(resolve), inTime(reject))
      .finally(() => clearTimeout(timer))
  })
}
