import { resolve } from 'node:path'
import type { Driver } from '../../model/driver.js'
import { ConfigError } from '../../model/errors.js'
import { startupOf } from '../identity.js'

/** What a function will open, for replay to go by, since that never calls it. */
export interface SqliteConfig {
  readonly filename: string
  readonly readonly?: boolean | undefined
}

export interface SqliteOptions {
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
  readonly config?: SqliteConfig | undefined
}

export function isInMemory(filename: string): boolean {
  return ['', ':memory:'].includes(filename.trim())
}

export function identityOf(config: SqliteConfig | undefined): Pick<Driver<unknown>, 'address' | 'startup'> {
  if (!config) return {}
  if (typeof config.filename !== 'string') {
    throw new ConfigError("The `config` option needs the `filename` that is opened, as in { filename: 'app.db' }.")
  }
  return {
    address: isInMemory(config.filename) ? undefined : resolve(config.filename),
    startup: startupOf({ readonly: config.readonly || undefined }),
  }
}
