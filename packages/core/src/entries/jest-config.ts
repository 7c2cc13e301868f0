import { ConfigError } from '../model/errors.js'
import { isPromiseLike } from '../model/flow.js'
import { formatValue } from '../model/format.js'
import { extendConfig } from '../runners/jest/config.js'
import type { SetupOptions } from '../runners/one-line/options.js'

export type { SetupOptions }

/**
 * Makes a Jest config record and replay all the SQL of its suite. It also takes a function that gives a config.
 *
 * @example
 * ```js
 * module.exports = withSqlCache({ preset: 'ts-jest' })
 * ```
 */
export function withSqlCache<Config extends object>(config: Config = {} as Config, options: SetupOptions = {}): Config {
  const given: unknown = config
  if (typeof given === 'function') return (async () => withSqlCache(await given(), options)) as Config
  if (isPromiseLike(given)) return given.then((settled) => withSqlCache(settled as object, options)) as Config
  if (typeof given === 'object' && given !== null) return extendConfig(given, options) as Config
  throw new ConfigError(`withSqlCache takes a Jest config, and then its options. It was given ${formatValue(config)}.`)
}
