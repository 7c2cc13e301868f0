import type { SetupOptions } from '../runners/one-line/options.js'
import { type VitestPlugin, vitestPlugin } from '../runners/vitest/plugin.js'

export type { SetupOptions }

/**
 * The vitest plugin, which records and replays all the SQL of a suite.
 *
 * @example
 * ```ts
 * export default defineConfig({ plugins: [sqlCache()] })
 * ```
 */
export function sqlCache(options: SetupOptions = {}): VitestPlugin {
  return vitestPlugin(options)
}
