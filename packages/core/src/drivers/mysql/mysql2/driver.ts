import type { Driver } from '../../../model/driver.js'
import { addressOf, startupOf } from '../../identity.js'
import { outsideTimeLimits } from '../../time-limit.js'
import { adapt } from '../adapt.js'
import { USUAL_CHARSETS } from '../traits.js'
import type { ConnectionClass } from './library.js'
import { type Config, type Connection, called, copyConfig } from './types.js'

/** Where real connections come from, and where they go. */
export type Supply = Pick<Driver<Connection>, 'open' | 'release'>

export const FOUND_ROWS = 2
const NO_SCHEMA = 16
const IGNORE_SPACE = 256

export function mysqlDriver(name: string | undefined, config: Config, supply: Supply): Driver<Connection> {
  const { host, port, socketPath, database, charsetNumber, clientFlags } = config
  return {
    dialect: 'mysql',
    name,
    address: socketPath ? addressOf(socketPath, '', database) : addressOf(host, port, database),
    startup: startupOf({
      charset: USUAL_CHARSETS.includes(charsetNumber) ? undefined : charsetNumber,
      foundRows: clientFlags & FOUND_ROWS ? undefined : false,
      ignoreSpace: clientFlags & IGNORE_SPACE ? undefined : false,
      noSchema: clientFlags & NO_SCHEMA ? true : undefined,
    }),
    adapt,
    open: () => outsideTimeLimits(async () => await supply.open()),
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

/** One that is still busy has a statement that was given up, which `end` would wait for. */
export function disconnect(real: Connection): Promise<void> {
  if (real._command) real.destroy()
  return new Promise((resolve) => (isOpen(real) ? real.end(() => resolve()) : resolve()))
}
