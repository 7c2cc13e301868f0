import { withRealClients } from '../../../model/bypass.js'
import type { Driver } from '../../../model/driver.js'
import { addressOf } from '../../identity.js'
import { basePrototype, withoutSubclass } from '../../subclass.js'
import { outsideTimeLimits } from '../../time-limit.js'
import type { AdaptingRequest } from '../adapt.js'
import { postgresStartup } from '../startup.js'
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

/** The prototype of pg's own client class, under any subclasses. */
export function clientBase(client: PgClient): PgClient {
  return basePrototype(client, 'getStartupConf')
}

interface Clients {
  /** Makes a client, which is not yet connected. */
  create(): PgClient
  /** One that has the options of them all. */
  model(): PgClient
  /** The application's own, where it wrapped a client. */
  readonly own?: PgClient
}

/**
 * Opens real clients: the application's own while that is free, and otherwise a new one. They are not taken from the
 * real pool, so that each wrapped client keeps one session, and catching up never waits for a free one.
 */
export function pgDriver(name: string | undefined, { create, model, own }: Clients): Driver<PgClient> {
  let spare = own
  let identity: Pick<Driver<PgClient>, 'address' | 'startup'> | undefined
  // Not before it is needed: a pool reads the environment only when it connects.
  const identify = () => (identity ??= identityOf(model()))
  return {
    dialect: 'postgres',
    name,
    get address() {
      return identify().address
    },
    get startup() {
      return identify().startup
    },
    async open() {
      const made = spare && !spare._ending && spare._queryable ? spare : (withRealClients(create) as PgClient)
      spare = undefined
      const real = withoutSubclass(made, clientBase(made))
      // A failure of the connection also fails its statement, so it need not end the process.
      if (real !== own) listenTo(real, () => {})
      // A subclass may need its own `connect` to reach the server at all.
      if (!made._connected && !made._connecting) await outsideTimeLimits(async () => await made.connect())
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

function identityOf(client: PgClient): Pick<Driver<PgClient>, 'address' | 'startup'> {
  const { host, port, database } = client.connectionParameters
  return { address: addressOf(host, port, database), startup: postgresStartup(client.getStartupConf()) }
}
