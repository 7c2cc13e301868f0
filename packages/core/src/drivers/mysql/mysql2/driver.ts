import type { Driver } from '../../../model/driver.js'
import { adapt } from '../adapt.js'
import type { ConnectionClass } from './library.js'
import { type Config, type Connection, called, copyConfig, type Pool } from './types.js'

export type Supply = Pick<Driver<Connection>, 'open' | 'release'>

export function toDriver(supply: Supply, name: string | undefined): Driver<Connection> {
  return {
    dialect: 'mysql',
    name,
    adapt,
    open: () => supply.open(),
    release: (real) => supply.release(real),
    rollback: (real) => called((done) => real.query('ROLLBACK', done)).then(() => {}),
  }
}

/** A failure reaches the application through the statement that meets it, so the event needs no more than a listener. */
export function quiet(real: Connection): Connection {
  return real.on('error', () => {})
}

/** What `state` tells, in the releases of mysql2 that have it. */
export function isOpen({ _fatalError, _protocolError, _closing, stream }: Connection): boolean {
  return !(_fatalError || _protocolError || _closing || stream.destroyed)
}

export async function connected(real: Connection): Promise<Connection> {
  await called((done) => quiet(real).connect(done))
  return real
}

export function connect(Connection: ConnectionClass, config: Config): Promise<Connection> {
  return connected(new Connection({ config: copyConfig(config) }))
}

export function disconnect(real: Connection): Promise<void> {
  return new Promise((resolve) => (isOpen(real) ? real.end(() => resolve()) : resolve()))
}

const retired = new WeakSet<Connection>()

/** Keeps a connection that has gone back to its pool from being used again. */
export function retire(real: Connection): void {
  retired.add(real)
}

async function take(pool: Pool): Promise<Connection> {
  for (;;) {
    const real = await called<Connection>((done) => pool.getConnection(done))
    if (!retired.has(real)) return real
    real.destroy()
  }
}

export function fromPool(pool: Pool, Connection: ConnectionClass): Supply {
  const taken = new Set<Connection>()
  let wanted = 0
  return {
    async open() {
      const { connectionConfig, connectionLimit } = pool.config
      // Catching up can need a connection after the pool has ended, or while the application holds all of them.
      if (pool._closed || (connectionLimit > 0 && wanted >= connectionLimit)) {
        const real = await connect(Connection, connectionConfig)
        pool.emit('connection', real)
        return real
      }
      wanted++
      try {
        const real = await take(pool)
        taken.add(real)
        return real
      } catch (error) {
        wanted--
        throw error
      }
    },
    release(real) {
      if (!taken.delete(real)) return disconnect(real)
      wanted--
      return real.release?.()
    },
  }
}
