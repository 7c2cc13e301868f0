import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import type { Source } from '../../../model/driver.js'
import { ConfigError, UnsupportedError } from '../../../model/errors.js'
import { isRecord } from '../../../model/value.js'
import { withoutInterception } from '../../intercepted.js'
import { basePrototype, withoutSubclass, withSubclass } from '../../subclass.js'
import { isWrapped, markWrapped } from '../../wrapped.js'
import { WrappedConnection } from './connection.js'
import { later } from './deliver.js'
import { connect, connected, disconnect, isOpen, mysqlDriver, quiet, type Supply } from './driver.js'
import { type ConnectionClass, classesOf, connectionClassOf, installed } from './library.js'
import { WrappedPool } from './pool.js'
import { type Config, type Connection, copyConfig, type Pool } from './types.js'

interface Options {
  readonly name?: string | undefined
  readonly config?: unknown
}

type SourceOf = (config: Config, supply: Supply) => Source<Connection>

// The options that shape what a statement sends or gives back.
const DECIDING = [
  ...['bigNumberStrings', 'charsetNumber', 'clientFlags', 'dateStrings', 'decimalNumbers', 'jsonStrings'],
  ...['namedPlaceholders', 'nestTables', 'queryFormat', 'rowsAsArray', 'stringifyObjects', 'supportBigNumbers'],
  ...['timezone', 'typeCast'],
] as (keyof Config)[]

/** `cachedMysql` without mysql2's types, which the adapters' users may not have. */
export function cachedMysql(client: unknown, cache?: CacheLike, options: Options = {}): unknown {
  checkOptions('cachedMysql', options, typeof client === 'function' ? ['name', 'config'] : ['name'])
  const sourceOf: SourceOf = (config, supply) => attach(cache, mysqlDriver(options.name, config, supply))

  if (typeof client === 'function' || typeof client === 'string' || (isRecord(client) && !('query' in client))) {
    const { Connection, ConnectionConfig } = installed()
    const given = typeof client === 'function' ? (options.config ?? {}) : client
    // mysql2 adds a URI's parts to the object that it is given.
    const config = new ConnectionConfig(isRecord(given) ? { ...given } : given)
    const open = () => (typeof client === 'function' ? openChecked(client(), config) : connect(Connection, config))
    return wrapConnection(Connection, config, sourceOf(config, { open, release: disconnect }))
  }

  const given = coreOf(client)
  const core = withoutInterception(given)
  if (isWrapped(core)) throw new ConfigError('This client is already wrapped by cachedMysql. Use it as it is.')
  const wrapped = isPool(core) ? wrapPool(core, sourceOf) : wrapOpened(core, sourceOf)
  if (given === client) return wrapped
  const promised = client as { Promise?: unknown }
  return withSubclass(markWrapped(wrapped.promise(promised.Promise)), promised, basePrototype(promised, 'execute'))
}

const has = (value: unknown, method: string): boolean =>
  typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function'

const isPool = (client: Pool | Connection): client is Pool => has(client, 'getConnection')

/** The callback pool or connection, which the promise flavour holds inside it. */
function coreOf(client: unknown): Pool | Connection {
  const { pool, connection } = (client ?? {}) as { pool?: unknown; connection?: unknown }
  const core = [client, pool, connection].find((it) => has(it, 'promise') && has(it, 'execute'))
  if (core) return core as Pool | Connection
  const hint = has(client, 'then')
    ? 'It was given a promise: await it first.'
    : 'For a pool cluster or another driver, wrap a mysql2 pool for each database instead.'
  throw new UnsupportedError(
    `cachedMysql takes a mysql2 pool or connection, connection options, or a function that opens a connection. ${hint}`,
  )
}

/** Its real connections are not taken from the real pool, so that each wrapped one keeps one session. */
function wrapPool(real: Pool, sourceOf: SourceOf): Pool {
  const classes = classesOf(real)
  const config = real.config.connectionConfig
  const source = sourceOf(config, { open: () => connect(classes.Connection, config), release: disconnect })
  return new WrappedPool(real, classes, source).pool
}

function wrapOpened(given: Connection, sourceOf: SourceOf): Connection {
  const base = basePrototype(given, 'promise')
  const real = given.release ? given : withoutSubclass(given, base)
  const Connection = connectionClassOf(real)
  const config = copyConfig(quiet(real).config)
  let unused = true
  const source = sourceOf(config, {
    open() {
      const first = unused && isOpen(real)
      unused = false
      return first ? connected(real) : connect(Connection, config)
    },
    release: (used) => (used.release ? used.release() : disconnect(used)),
  })
  const connection = wrapConnection(Connection, config, source, () => {
    if (unused) (real.release ?? real.destroy).call(real)
    unused = false
  })
  // One that came from a pool goes back to it.
  return real.release
    ? Object.assign(connection, { release: () => connection.end() })
    : withSubclass(connection, given, base)
}

function wrapConnection(
  Connection: ConnectionClass,
  config: Config,
  source: Source<Connection>,
  closed?: () => void,
): Connection {
  const create = (options: { config: object }): Connection => new Connection(options)
  const { connection } = new WrappedConnection(create, config, source, () => {
    closed?.()
    source.close()
  })
  later(() => connection.emit('connect', {}))
  return connection
}

async function openChecked(opening: unknown, config: Config): Promise<Connection> {
  const real = withoutInterception(coreOf(await opening))
  if (isPool(real)) throw new ConfigError('cachedMysql was given a function that opens a pool. Pass the pool itself.')
  const differing = DECIDING.filter((key) => String(real.config[key]) !== String(config[key]))
  if (differing.length === 0) return connected(real)
  quiet(real).destroy()
  throw new ConfigError(
    `The connection that cachedMysql opened has other options than its \`config\`: ${differing.join(', ')}. ` +
      'Replay never opens it, so pass the same ones: cachedMysql(open, cache, { config }).',
  )
}
