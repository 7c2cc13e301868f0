import type { CacheOptions } from '../cache/options.js'
import type { ScopeOptions } from '../model/settings.js'
import { configureTestOrBlock } from '../runners/project.js'
import { currentBlock, install } from '../runners/vitest.js'

install()

/**
 * Sets the options of the default cache, in a set-up file.
 *
 * @example
 * ```ts
 * configure({ volatile: ['users.password_hash'] })
 * ```
 */
export function configure(options: CacheOptions): void {
  install(options)
}

/**
 * Sets options for the test, the describe block or the file in which it is called.
 *
 * @example
 * ```ts
 * configureScope({ mode: 'passthrough' }) // opts out
 * ```
 */
export function configureScope(options: ScopeOptions): void {
  configureTestOrBlock(options, currentBlock)
}
