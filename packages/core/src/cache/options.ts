import { resolve } from 'node:path'
import type { CacheHooks } from '../hooks/events.js'
import { checkOptions, checkValue } from '../model/check-options.js'
import type { Awaitable } from '../model/driver.js'
import type { Mode, ScopeOptions, Settings } from '../model/settings.js'
import type { Dialect } from '../model/statement.js'
import { digestSchema } from '../schema/digest.js'

export interface CacheOptions extends ScopeOptions {
  /** The folder that holds `mocks.yaml`. Default: `mocks`. */
  mockDir?: string | undefined
  /** `per-file` keeps one mocks file for each test file. Default: `single`. */
  layout?: 'single' | 'per-file' | undefined
  /** The seconds after which a recording expires. Default: 0, for never. */
  ttl?: number | undefined
  /** Columns and patterns whose values are neither stored nor printed. */
  redact?: readonly (string | RegExp)[] | undefined
  /** Keys the digests that stand for redacted values. Default: `SQL_CACHE_REDACT_KEY`. */
  redactKey?: string | undefined
  /** Puts a database back to its seed data before a scope first reaches it, on a connection of its own. */
  reset?: ((database: { dialect: Dialect; name: string | undefined }) => Awaitable<unknown>) | undefined
  /** The files and folders that make the database: migrations, a schema, seeds. Recordings carry their digest. */
  schema?: readonly string[] | undefined
  /** Called as each repeatable scope begins, to seed a generator that keeps its own state. */
  onSeed?: ((seed: number) => void) | undefined
  hooks?: CacheHooks | undefined
}

export const SCOPE_OPTIONS: readonly string[] = ['mode', 'order', 'sequential', 'volatile', 'repeatable']
export const CACHE_OPTIONS: readonly string[] = [
  ...SCOPE_OPTIONS,
  ...['mockDir', 'layout', 'ttl', 'redact', 'redactKey', 'reset', 'schema', 'onSeed', 'hooks'],
]

export function settingsFrom(options: CacheOptions, defaultMode: Mode, root: string): Settings {
  checkOptions('createCache', options, CACHE_OPTIONS)
  return {
    mode: options.mode ?? modeFromEnvironment() ?? defaultMode,
    ttl: options.ttl ?? 0,
    root,
    mockDir: resolve(root, options.mockDir ?? 'mocks'),
    layout: options.layout ?? 'single',
    loose: options.order === 'loose',
    sequential: options.sequential ?? false,
    volatile: options.volatile ?? [],
    repeatable: options.repeatable ?? false,
    onSeed: options.onSeed,
    schema: options.schema?.length ? digestSchema(root, options.schema) : undefined,
  }
}

function modeFromEnvironment(): Mode | undefined {
  const mode = process.env.SQL_CACHE_MODE
  if (!mode) return undefined
  checkValue('mode', mode, 'SQL_CACHE_MODE')
  return mode as Mode
}
