import type { CacheLike } from '@sql-cache/core'

/** What a cached dialect takes beside its original's configuration. */
export interface CacheConfig {
  /** A cache or a mock. Without one, the process's default cache. */
  readonly cache?: CacheLike | undefined
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
}
