import type { CacheLike, Dialect } from '@sql-cache/core'
import type { AdapterFactory } from './driver-adapter.js'

/** A driver adapter, and the cache that stands in front of it. */
export interface Target {
  readonly factory: AdapterFactory
  readonly dialect: Dialect
  readonly cache: CacheLike | undefined
  readonly name: string | undefined
}
