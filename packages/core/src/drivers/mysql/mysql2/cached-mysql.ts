import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../cache/options.js'
import { attach } from '../../../connection/attach.js'
import { ConfigError, UnsupportedError } from '../../../errors.js'
import { isRecord } from '../../../model/value.js'
import { Lease } from './lease.js'
import { type Config, type Connection, copyConfig, mysql2, type Pool } from './library.js'
import { StandInPool } from './pool.js'
import { connect, connected, disconnect, fromPool, isOpen, quiet, type Supply, toDriver } from './real.js'
import { later } from './reply.js'
import { StandIn, WRAPPED } from './stand-in.js'

interface Options {
  readonly name?: string | undefined
  readonly config?: unknown
}

// The options that shape what a statement sends or gives back.
const DECIDING = [
  ...['bigNumberStrings', 'charsetNumber', 'clientFlags', 'dateStrings', 'decimalNumbers', 'jsonStrings'],
  ...['namedPlaceholders', 'nestTables', 'queryFormat', 'rowsAsArray', 'stringifyObjects', 'supportBigNumbers'],
  ...['timezone', 'typeCast'],
] as (keyof Config)[]

/** `cachedMysql` without mysql2's types, which the adapters' users may not have. */
export function cachedMysql(client: unknown, cache?: CacheLike, options: Options = {}): unknown {
  checkOptions('cachedMysql', options, typeof client === 'function' ? ['name', 'config'] : ['name'])
  const { name } = options
  if (typeof client === 'function') {
    const config = toConfig(options.config ?? {})
    return wrapConnection(config, { open: () => openChecked(client as () => unknown, config) }, cache, name)
  }
  if (typeof client === 'string' || (isRecord(client) && !('query' in client))) {
    const config = toConfig(client)
    return wrapConnection(config, { open: () => connect(config) }, cache, name)
  }

  const core = coreOf(client)
  if (WRAPPED in core) throw new ConfigError('This client is already wrapped by cachedMysql. Use it as it is.')
  const wrapped = isPool(core)
    ? new StandInPool(core, attach(cache, toDriver(fromPool(core), name))).pool
    : wrapOpened(core, cache, name)
  return core === client ? wrapped : wrapped.promise((client as { Promise?: unknown }).Promise)
}

function toConfig(options: unknown): Config {
  return new (mysql2().ConnectionConfig)(isRecord(options) ? { ...options } : options)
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

function wrapOpened(real: Connection, cache: CacheLike | undefined, name: string | undefined): Connection {
  const config = copyConfig(real.config)
  let unused = true
  quiet(real)
  const open = (): Promise<Connection> => {
    const first = unused && isOpen(real)
    unused = false
    return first ? connected(real) : connect(config)
  }
  const close = async (): Promise<void> => {
    if (unused) real.destroy()
    unused = false
  }
  const release = (used: Connection) => (used.release ? used.release() : disconnect(used))
  const connection = wrapConnection(config, { open, release, close }, cache, name)
  if (!real.release) return connection
  // One that came from a pool goes back to it.
  return Object.assign(connection, { release: () => connection.end() })
}

function wrapConnection(
  config: Config,
  { open, release = disconnect, close }: Pick<Supply, 'open'> & Partial<Supply> & { close?(): Promise<void> },
  cache: CacheLike | undefined,
  name: string | undefined,
): Connection {
  const source = attach(cache, toDriver({ open, release }, name))
  const lease = new Lease(source, async () => {
    await close?.()
    source.close()
  })
  const { connection } = new StandIn((options) => new (mysql2().Connection)(options), config, lease)
  later(() => connection.emit('connect', {}))
  return connection
}

async function openChecked(open: () => unknown, config: Config): Promise<Connection> {
  const real = coreOf(await open())
  if (isPool(real)) throw new ConfigError('cachedMysql was given a function that opens a pool. Pass the pool itself.')
  const differing = DECIDING.filter((key) => String(real.config[key]) !== String(config[key]))
  if (differing.length === 0) return connected(real)
  quiet(real).destroy()
  throw new ConfigError(
    `The connection that cachedMysql opened has other options than its \`config\`: ${differing.join(', ')}. ` +
      'Replay never opens it, so pass the same ones: cachedMysql(open, cache, { config }).',
  )
}
