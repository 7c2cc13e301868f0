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
export type { Dialect } from './model/statement.js'
