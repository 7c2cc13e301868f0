import type { EventEmitter } from 'node:events'
import { cachedPg, type PgPoolOrClient } from '../../drivers/postgres/pg/cached-pg.js'
import { withRealClients } from '../../model/bypass.js'
import { intercepted, type Loaded, type Maker, replacing, standIn } from '../stand-ins.js'

type Client = PgPoolOrClient & EventEmitter
type Pg = Record<'Client' | 'Pool', Maker<Client>>

export function interceptPg(pg: Pg, loaded: Loaded): Pg {
  const Client = standIn(pg.Client, loaded, ({ real }) => wrap(real()))
  const Pool = standIn(pg.Pool, loaded, ({ real }) => {
    const pool = real() as Client & { Client: Maker<Client> }
    // The option `Client` may name the stand-in, or a subclass of it.
    if (pool.Client !== pg.Client) pool.Client = makingRealClients(pool.Client)
    return wrap(pool)
  })
  return replacing(pg, { Client, Pool })
}

function wrap(real: Client): Client {
  // The wrapper makes clients of its own, to learn pg's classes.
  return intercepted(withRealClients(() => cachedPg(real)) as Client, real)
}

function makingRealClients(Client: Maker<Client>): Maker<Client> {
  return new Proxy(Client, { construct: (_, args) => withRealClients(() => new Client(...args)) })
}
