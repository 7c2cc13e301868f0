import { settle } from './callbacks.js'
import type { Callback, PgPool } from './types.js'

/** A wrapper of a real pool. */
export interface Member {
  /** Closes its idle clients. */
  shed(): void
  close(): Promise<void>
}

const MEMBERS: unique symbol = Symbol.for('sql-cache.wrappers')

/**
 * Ties a wrapper to its real pool, which may be all that the application holds. Ending the real pool then closes its
 * wrappers too. Returns a function that unties it.
 */
export function joinFamily(real: PgPool & { [MEMBERS]?: Set<Member> }, member: Member): () => void {
  const members = real[MEMBERS] ?? found(real)
  // A suite that wraps one pool anew for each test must not pile up idle connections.
  for (const earlier of members) earlier.shed()
  members.add(member)
  return () => void members.delete(member)
}

function found(real: PgPool): Set<Member> {
  const members = new Set<Member>()
  const endItself: PgPool['end'] =
    Object.getOwnPropertyDescriptor(real, 'end')?.value ?? Object.getPrototypeOf(real).end
  async function endAll(pool: PgPool): Promise<void> {
    await Promise.all([endItself.call(pool), ...[...members].map((member) => member.close())])
  }
  function end(this: PgPool, callback?: Callback): Promise<void> | undefined {
    return settle(endAll(this), callback)
  }
  Object.defineProperties(real, {
    [MEMBERS]: { value: members },
    end: { value: end, writable: true, configurable: true },
  })
  return members
}
