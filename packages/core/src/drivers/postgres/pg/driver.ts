import type { Driver } from '../../../model/driver.js'
import type { AdaptingRequest } from '../adapt.js'
import type { PgClient } from './types.js'

/** Receives the events of the real client that is serving it. */
export type Listener = (event: string, payload: unknown) => void

const listeners = new WeakMap<PgClient, Listener>()

/** From now on, the real client's events go to `listener` alone. */
export function listenTo(real: PgClient, listener: Listener): void {
  if (!listeners.has(real)) {
    for (const event of ['error', 'notification']) {
      real.on(event, (payload) => listeners.get(real)?.(event, payload))
    }
  }
  listeners.set(real, listener)
}

/**
 * Opens real clients: the application's `own` while that is free, and otherwise one from `create`. They are not taken
 * from the real pool, so that each wrapped client keeps one session, and catching up never waits for a free one.
 */
export function pgDriver(name: string | undefined, create: () => PgClient, own?: PgClient): Driver<PgClient> {
  let spare = own
  return {
    dialect: 'postgres',
    name,
    async open() {
      const real = spare && !spare._ending && spare._queryable ? spare : create()
      spare = undefined
      // A failure of the connection also fails its statement, so it need not end the process.
      if (real !== own) listenTo(real, () => {})
      if (!real._connected && !real._connecting) await real.connect()
      return real
    },
    async release(real) {
      if (real === own) spare = own
      else await real.end()
    },
    rollback: (real) => real.query('ROLLBACK'),
    adapt: (answer, request) => (request as AdaptingRequest<PgClient>).adapt(answer),
  }
}
