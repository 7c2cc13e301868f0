export type { Cache, CacheLike } from './cache/cache.js'
export { createCache, defaultCache } from './cache/create-cache.js'
export { createMock, type Mock, type MockOptions } from './cache/create-mock.js'
export type { Execute, Query, QueryResult } from './cache/direct.js'
export type { CacheOptions } from './cache/options.js'
export type { PopulatedError, PopulatedExec, PopulatedRows } from './cache/populate.js'
export type { Stats } from './cache/stats.js'
export { type ArgumentMatcher, anyArg, type ExpectedArgument } from './expectations/arguments.js'
export type { Expected, ExpectedControl, ExpectedPrepare, ExpectedStatement } from './expectations/builders.js'
export type { SqlMatcher } from './expectations/expectation.js'
export { ExpectationError } from './expectations/expectation-error.js'
export type { Rows } from './expectations/rows.js'
export type { ScriptedError } from './expectations/script.js'
export { sqlErrors } from './expectations/sql-errors.js'
export type {
  CacheHooks,
  ConnectionCompletion,
  ConnectionEvent,
  StatementCompletion,
  StatementEvent,
} from './hooks/events.js'
export { createTracer, type TracerOptions } from './hooks/tracer.js'
export { withHooks } from './hooks/with-hooks.js'
export {
  ConfigError,
  type ErrorCode,
  FileError,
  MissError,
  SqlCacheError,
  StaleError,
  UnsupportedError,
  VerifyError,
} from './model/errors.js'
export { LimitError } from './model/limits.js'
export type { Mode, ScopeOptions } from './model/settings.js'
export type { Dialect } from './model/statement.js'
export type { DatabaseAddress } from './spawn/locate.js'
export {
  type CachedSpawnOptions,
  type SpawnedDatabase,
  type SpawnOptions,
  spawnDatabase,
} from './spawn/spawn-database.js'
export { SpawnError } from './spawn/spawn-error.js'
