export type { Cache, CacheLike } from './cache/cache.js'
export { createCache, defaultCache } from './cache/create-cache.js'
export type { Execute, Query, QueryResult } from './cache/direct.js'
export type { CacheOptions, Mode, ScopeOptions } from './cache/options.js'
export type { PopulatedError, PopulatedExec, PopulatedRows } from './cache/populate.js'
export type { Stats } from './cache/stats.js'
export {
  ConfigError,
  type ErrorCode,
  FileError,
  MissError,
  SqlCacheError,
  StaleError,
  UnsupportedError,
  VerifyError,
} from './errors.js'
export { LimitError } from './limits.js'
export type { Dialect } from './model/statement.js'
