import { UnsupportedError } from '../../../model/errors.js'
import type { Internals, MariadbConnection } from './types.js'

/**
 * The connection behind the promise wrapper, which is the `this` of its listeners. Nothing public gives the pool's
 * options, or the server's summary of a write, which the other ORMs read `changedRows` from.
 */
export function internalsOf(connection: MariadbConnection): Internals {
  let found: Partial<Internals> | undefined
  function spy(this: Partial<Internals>): void {
    found = this
  }
  connection.on('newListener', spy)
  connection.on('sql-cache', spy)
  connection.off('sql-cache', spy)
  connection.off('newListener', spy)
  if (found?.opts && found.info && found.streamIn) return found as Internals
  throw new UnsupportedError('This version of the mariadb driver cannot be recorded. Install version 3.4 or 3.5.')
}
