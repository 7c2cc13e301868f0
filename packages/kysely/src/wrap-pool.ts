import { UnsupportedError } from '@sql-cache/core'
import { type Target, wrapDriver } from '@sql-cache/core/adapter'

/** Kysely's dialects take any look-alike pool. One that the wrapper refuses may still serve `cachedDialect`. */
export function wrapPool<Pool>(driver: 'pg' | 'mysql2', pool: Pool, target: Target): Pool {
  try {
    return wrapDriver(driver, pool, target)
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error
    const dialect = driver === 'pg' ? 'PostgresDialect' : 'MysqlDialect'
    throw new UnsupportedError(
      `Cached${dialect} cannot record this pool. ${error.message} ` +
        `For another driver's pool, use cachedDialect(new ${dialect}(config), cache).`,
    )
  }
}
