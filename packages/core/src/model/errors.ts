export type ErrorCode =
  | 'SQL_CACHE_MISS'
  | 'SQL_CACHE_STALE'
  | 'SQL_CACHE_SCHEMA'
  | 'SQL_CACHE_VERIFY'
  | 'SQL_CACHE_SCOPE'
  | 'SQL_CACHE_FILE'
  | 'SQL_CACHE_LIMIT'
  | 'SQL_CACHE_CONFIG'
  | 'SQL_CACHE_UNSUPPORTED'
  | 'SQL_CACHE_EXPECTATION'
  | 'SQL_CACHE_SPAWN'

/** The base of every error that sql-cache raises itself. Tell them apart by `code`. */
export class SqlCacheError extends Error {
  override readonly name: string = 'SqlCacheError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** No recording answers a statement, or a recorded write never came. */
export class MissError extends SqlCacheError {
  override readonly name: string = 'MissError'

  constructor(message: string) {
    super('SQL_CACHE_MISS', message)
  }
}

/** The database no longer agrees with answers that the program was already handed. */
export class StaleError extends SqlCacheError {
  override readonly name: string = 'StaleError'

  constructor(message: string, options?: ErrorOptions) {
    super('SQL_CACHE_STALE', message, options)
  }
}

/** In `verify` mode, the database and a recording differ. */
export class VerifyError extends SqlCacheError {
  override readonly name: string = 'VerifyError'

  constructor(message: string) {
    super('SQL_CACHE_VERIFY', message)
  }
}

/** A mocks file cannot be read or written. */
export class FileError extends SqlCacheError {
  override readonly name: string = 'FileError'

  constructor(message: string, options?: ErrorOptions) {
    super('SQL_CACHE_FILE', message, options)
  }
}

/** An option or argument is not valid. */
export class ConfigError extends SqlCacheError {
  override readonly name: string = 'ConfigError'

  constructor(message: string, options?: ErrorOptions) {
    super('SQL_CACHE_CONFIG', message, options)
  }
}

/** A client, or something asked of it, cannot be recorded. */
export class UnsupportedError extends SqlCacheError {
  override readonly name: string = 'UnsupportedError'

  constructor(message: string) {
    super('SQL_CACHE_UNSUPPORTED', message)
  }
}
