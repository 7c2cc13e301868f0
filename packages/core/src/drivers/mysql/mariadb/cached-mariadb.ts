import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import type { Connection } from '../../../model/driver.js'
import { withRealSources } from '../../../model/real-sources.js'
import { setupOf } from '../../setup.js'
import { markWrapped } from '../../wrapped.js'
import { DATABASE } from '../sql-errors.js'
import type { MariadbConfig } from './config.js'
import { decode } from './deliver.js'
import { MariadbDriver } from './driver.js'
import { toRequest } from './request.js'
import type { MariadbConnection, MariadbPool, Real } from './types.js'

interface Options {
  readonly name?: string | undefined
  /** What the function makes its pool from, where that is known. */
  readonly config?: MariadbConfig | undefined
}

export interface CachedMariadb extends MariadbPool, Pick<MariadbConnection, 'query' | 'execute'> {
  /** The name for Prisma to qualify tables with. It is what is recorded, and the real pool's is what is sent. */
  readonly schemaName: string
}

/**
 * Stands in for a `mariadb` pool, as far as @prisma/adapter-mariadb uses one. A real pool connects as soon as it is
 * made, so `open` is called only when a statement needs the database.
 */
export function cachedMariadb(
  open: () => Promise<MariadbPool>,
  cache?: CacheLike,
  options: Options = {},
): CachedMariadb {
  checkOptions('cachedMariadb', options, ['name', 'config'])
  const driver = new MariadbDriver(open, options.name, options.config)
  const source = attach<Real>(cache, driver)

  const run = async (cached: Connection<Real>, binary: boolean, statement: object, values: unknown = []) => {
    const request = toRequest((statement as { sql: string }).sql, values as unknown[], binary)
    return decode(await cached.run({ ...request, ...setupOf(statement) }), binary)
  }
  const once = (binary: boolean) => async (statement: object, values?: unknown) => {
    const cached = source.connect()
    try {
      return await run(cached, binary, statement, values)
    } finally {
      await cached.release()
    }
  }
  const pool: CachedMariadb = {
    schemaName: DATABASE,
    query: once(false),
    execute: once(true),
    async getConnection() {
      const cached = source.connect()
      return {
        query: (statement, values) => run(cached, false, statement, values),
        execute: (statement, values) => run(cached, true, statement, values),
        // A lost connection shows in the next statement.
        on() {},
        off() {},
        release: async () => cached.release(),
      }
    },
    async end() {
      try {
        source.close()
      } finally {
        await withRealSources(() => driver.end())
      }
    },
  }
  return markWrapped(pool)
}
