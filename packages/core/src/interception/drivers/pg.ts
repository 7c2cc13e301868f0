import type { EventEmitter } from 'node:events'
import { cachedPg, type PgPoolOrClient } from '../../drivers/postgres/pg/cached-pg.js'
import { wantsRealClients, withRealClients } from '../../model/bypass.js'
import { intercepted, type Loaded, type Maker, replacing, standIn } from '../stand-ins.js'
import { stubbable } from '../stubbable.js'

type Client = PgPoolOrClient & EventEmitter
type Pg = Record<'Client' | 'Pool', Maker<Client>>

const METHODS = ['connect', 'query', 'end']

export function interceptPg(pg: Pg, loaded: Loaded): Pg {
  const Stubbable = stubbable(pg.Client, METHODS)
  const Client = standIn(Stubbable, loaded, ({ real }) => wrap(real()))
  // A stub has seen a pool's client connect by the time that its real connection is opened.
  const Pooled = new Proxy(Stubbable, {
    construct: (_, args) => new (wantsRealClients() ? pg.Client : Stubbable)(...args),
  })
  const Pool = standIn(stubbable(pg.Pool, METHODS), loaded, ({ real }) => {
    const pool = real() as Client & { Client: Maker<Client> }
    // The option `Client` may name the stand-in, or a subclass of it.
    pool.Client = pool.Client === pg.Client ? Pooled : makingRealClients(pool.Client)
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
