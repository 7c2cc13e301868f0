import type { ScopeOptions } from '../model/settings.js'
import type { SetupOptions } from '../runners/one-line/options.js'
import { register } from '../runners/one-line/register.js'

export type { SetupOptions }

const registration = register()

/**
 * Sets the options, in a file that mocha or Node loads in place of `sql-cache/register`.
 *
 * @example
 * ```ts
 * configure({ mockDir: 'test/mocks' })
 * ```
 */
export function configure(options: SetupOptions): void {
  registration.configure(options)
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
  registration.configureScope(options)
}
