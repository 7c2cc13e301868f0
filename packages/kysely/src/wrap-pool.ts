import { UnsupportedError } from '@sql-cache/core'

/** Kysely's dialects take any look-alike pool. One that the wrapper refuses may still serve `cachedDialect`. */
export function wrapPool<Pool>(dialect: string, wrap: () => unknown): Pool {
  try {
    return wrap() as Pool
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error
    throw new UnsupportedError(
      `Cached${dialect} cannot record this pool. ${error.message} ` +
        `For another driver's pool, use cachedDialect(new ${dialect}(config), cache).`,
    )
  }
}
