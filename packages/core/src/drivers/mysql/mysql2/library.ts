import { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import { UnsupportedError } from '../../../model/errors.js'
import { basePrototype } from '../../subclass.js'
import { AUTOCOMMIT } from '../outcome.js'
import { type Callback, type Config, type Connection, copyConfig, type Pool, type StatementCommand } from './types.js'

const PROTOCOL_41 = 1 << 9
const SESSION_TRACK = 1 << 23

// The classes come from the application's own pool or connection, since a workspace can hold several copies of mysql2.

export interface ConnectionClass {
  new (options: { config: object }): Connection
  readonly prototype: Connection
  createQuery(options: object, values: undefined | Callback, callback: undefined, config: object): StatementCommand
}

export interface PoolClasses {
  readonly Pool: { new (options: { config: object }): Pool; readonly prototype: Pool }
  readonly PoolConnection: new (pool: Pool, options: { config: object }) => Connection
  readonly Connection: ConnectionClass
}

/** Takes the place of the socket. */
class Unplugged extends EventEmitter {
  destroyed = false

  end(): void {
    this.destroyed = true
  }

  destroy(): void {
    this.destroyed = true
  }
}

/** The config of a connection that has no socket and, taking itself for a server's, sends no handshake. */
export function unplugged(config: Config): object {
  return { ...config, stream: new Unplugged(), isServer: true, connectTimeout: 0 }
}

/** Gives such a connection what a handshake would have. */
export function asIfConnected(connection: Connection, config: Config): Connection {
  return Object.assign(connection, {
    config: copyConfig(config),
    authorized: true,
    serverStatus: AUTOCOMMIT,
    _handshakePacket: { capabilityFlags: PROTOCOL_41 | SESSION_TRACK },
    _mariadbExtendedMetadata: '_mariadbExtendedMetadata' in connection,
  })
}

export function connectionClassOf(connection: Connection): ConnectionClass {
  let found = basePrototype(connection, 'promise').constructor as ConnectionClass
  while (found.prototype.release) found = Object.getPrototypeOf(found)
  // In some releases a pooled connection descends from a base class, and not from the public one.
  if (!found.prototype.promise) found = installed().Connection
  const command = found.createQuery({ sql: '' }, undefined, undefined, {})
  if ([command.start, command.execute, command.row, command.resultsetHeader].every(Boolean)) return found
  throw unknownVersion()
}

export function classesOf(pool: Pool): PoolClasses {
  const Pool = basePrototype(pool, 'promise').constructor as PoolClasses['Pool']
  // A pool shows the class of its connections only by making one.
  const scratch = new Pool({
    config: { connectionConfig: unplugged(pool.config.connectionConfig), connectionLimit: 0 },
  })
  scratch.getConnection(() => {})
  const made = scratch._allConnections?.get(0)
  if (!made) throw unknownVersion()
  return {
    Pool,
    PoolConnection: made.constructor as PoolClasses['PoolConnection'],
    Connection: connectionClassOf(made),
  }
}

interface Installed {
  readonly Connection: ConnectionClass
  readonly ConnectionConfig: new (options: unknown) => Config
}

/** For where there are only options. It is loaded late, so that adapters work where mysql2 is not installed. */
export function installed(): Installed {
  return createRequire(import.meta.url)('mysql2') as Installed
}

function unknownVersion(): Error {
  return new UnsupportedError('This version of mysql2 cannot be recorded. Install one that sql-cache supports.')
}
