import { markIntercepted } from '../../drivers/intercepted.js'
import { cachedMysql } from '../../drivers/mysql/mysql2/cached-mysql.js'
import { type ConnectionClass, unplugged } from '../../drivers/mysql/mysql2/library.js'
import type { Config, Connection, Pool } from '../../drivers/mysql/mysql2/types.js'
import { intercepted, type Loaded, type Maker, refused, replacing, standIn } from '../stand-ins.js'

interface Mysql2 {
  readonly Connection: ConnectionClass
  readonly ConnectionConfig: new (options: unknown) => Config
  readonly createConnection: Maker<Connection>
  readonly connect: Maker<Connection>
  readonly createPool: Maker<Pool>
  readonly createPoolCluster: Maker
}

type Mysql2Promise = Record<'createConnection' | 'createPool' | 'createPoolCluster', Maker>

export function interceptMysql2(mysql: Mysql2, loaded: Loaded): Mysql2 {
  const createConnection = standIn(mysql.createConnection, loaded, ({ args: [options] }) => {
    const config = new mysql.ConnectionConfig(options)
    const wrapped = cachedMysql(closedConnection(mysql, config)) as Connection
    return markIntercepted(wrapped, () => closedConnection(mysql, config))
  })
  return replacing(mysql, {
    createConnection,
    connect: createConnection,
    createPool: standIn(mysql.createPool, loaded, ({ real }) => {
      const pool = real()
      return intercepted(cachedMysql(pool) as Pool, pool)
    }),
    createPoolCluster: refused(mysql.createPoolCluster, loaded, 'a mysql2 pool cluster'),
  })
}

export function interceptMysql2Promise(mysql: Mysql2Promise, loaded: Loaded): Mysql2Promise {
  // Loaded late, since each of the two entry points can load the other.
  const core = (): Mysql2 => loaded.require?.('./index.js') as Mysql2
  const promised = (client: Pool | Connection, options: unknown): object =>
    client.promise((options as { Promise?: unknown } | undefined)?.Promise) as object
  return replacing(mysql, {
    createConnection: standIn(mysql.createConnection, loaded, ({ args: [options] }) =>
      Promise.resolve(promised(core().createConnection(options), options)),
    ),
    createPool: standIn(mysql.createPool, loaded, ({ args: [options] }) =>
      promised(core().createPool(options), options),
    ),
    createPoolCluster: refused(mysql.createPoolCluster, loaded, 'a mysql2 pool cluster'),
  })
}

/** mysql2 connects as it makes a connection. Given one that is closed, the wrapper opens its like when it needs to. */
function closedConnection({ Connection }: Mysql2, config: Config): Connection {
  const connection = new Connection({ config: unplugged(config) })
  connection.destroy()
  return Object.assign(connection, { config })
}
