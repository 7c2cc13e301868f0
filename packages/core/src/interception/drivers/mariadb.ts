import { markIntercepted } from '../../drivers/intercepted.js'
import { cachedMariadb } from '../../drivers/mysql/mariadb/cached-mariadb.js'
import type { MariadbConfig } from '../../drivers/mysql/mariadb/config.js'
import type { MariadbConnection, MariadbPool } from '../../drivers/mysql/mariadb/types.js'
import { duringSetup } from '../../drivers/setup.js'
import { UnsupportedError } from '../../model/errors.js'
import { type Loaded, type Maker, refused, replacing, standIn } from '../stand-ins.js'

interface Mariadb {
  readonly createPool: Maker<MariadbPool>
  readonly createConnection: Maker
  readonly createPoolCluster: Maker
}

type Queryable = Pick<MariadbConnection, 'query' | 'execute'>

export function interceptMariadb(mariadb: Mariadb, loaded: Loaded): Mariadb {
  return replacing(mariadb, {
    createPool: standIn(mariadb.createPool, loaded, ({ real, args: [config] }) => {
      const open = async (): Promise<MariadbPool> => real()
      const pool = guarded(cachedMariadb(open, undefined, { config: config as MariadbConfig }))
      const { getConnection } = pool
      pool.getConnection = async () => guarded(await getConnection())
      return markIntercepted(pool, () => open)
    }),
    createConnection: refused(mariadb.createConnection, loaded, 'a single connection of the mariadb driver'),
    createPoolCluster: refused(mariadb.createPoolCluster, loaded, 'a mariadb pool cluster'),
  })
}

/** The wrapper decodes as Prisma's adapter asks it to, so it must not hand rows to a caller who asks otherwise. */
function guarded<T extends Queryable>(client: T): T {
  for (const method of ['query', 'execute'] as const) {
    const run = client[method]
    client[method] = async (statement, values) => {
      const { sql, rowsAsArray, jsonStrings } = Object(statement) as Record<string, unknown>
      if (typeof sql !== 'string') throw unsupported()
      // The adapter asks this as it connects, in whichever test comes first.
      if (rowsAsArray && sql === 'SELECT VERSION()') return duringSetup(statement, () => run(statement, values))
      const result = await run(statement, values)
      if (Array.isArray(result) && !(rowsAsArray && jsonStrings)) throw unsupported()
      return result
    }
  }
  return client
}

function unsupported(): Error {
  return new UnsupportedError(
    "sql-cache records the mariadb driver only as Prisma's adapter uses it. In tests use mysql2, which also speaks " +
      'to MariaDB, or turn interception off with the option intercept: false.',
  )
}
