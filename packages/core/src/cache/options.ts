import { resolve } from 'node:path'
import type { Awaitable } from '../connection/driver.js'
import { ConfigError } from '../errors.js'
import type { CacheHooks } from '../hooks/events.js'
import { formatValue } from '../messages/format.js'
import type { Dialect } from '../model/statement.js'
import type { Volatile } from '../volatile/argument-matcher.js'

export type Mode = 'auto' | 'offline' | 'record' | 'verify' | 'passthrough'

/** What can be set for one scope. Whatever is left out comes from the cache. */
export interface ScopeOptions {
  /** Default: `SQL_CACHE_MODE`, else `auto`. */
  mode?: Mode | undefined
  /** `loose` lets a scope's statements come in any order. Default: `strict`. */
  order?: 'strict' | 'loose' | undefined
  /** Makes every repeat of a read a recording of its own. Default: `false`. */
  sequential?: boolean | undefined
  /** Columns whose values change on every run, as `table.column` or `column`. `false` makes all matching exact. */
  volatile?: false | readonly string[] | undefined
}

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
  hooks?: CacheHooks | undefined
}

/** The options, with their defaults filled in. */
export interface Settings {
  mode: Mode
  ttl: number
  readonly mockDir: string
  readonly layout: 'single' | 'per-file'
  readonly loose: boolean
  readonly sequential: boolean
  readonly volatile: Volatile
}

interface Rule {
  readonly expected: string
  accepts(value: unknown): boolean
}

const oneOf = (...values: string[]): Rule => ({
  expected: `one of ${values.join(', ')}`,
  accepts: (value) => values.includes(value as string),
})
const ofType = (type: string): Rule => ({ expected: `a ${type}`, accepts: (value) => typeof value === type })
const isName = (value: unknown): boolean => typeof value === 'string' && value !== ''

const RULES: Readonly<Record<string, Rule>> = {
  mode: oneOf('auto', 'offline', 'record', 'verify', 'passthrough'),
  order: oneOf('strict', 'loose'),
  sequential: ofType('boolean'),
  volatile: {
    expected: "false, or a list of columns such as ['users.password_hash']",
    accepts: (value) => value === false || (Array.isArray(value) && value.every(isName)),
  },
  mockDir: { expected: "a folder's path", accepts: isName },
  layout: oneOf('single', 'per-file'),
  ttl: { expected: 'a number of seconds, or 0 for never', accepts: (value) => typeof value === 'number' && value >= 0 },
  redact: { expected: 'a list of columns and patterns', accepts: Array.isArray },
  redactKey: ofType('string'),
  reset: ofType('function'),
  name: { expected: 'a string that is not empty', accepts: isName },
}

export const SCOPE_OPTIONS: readonly string[] = ['mode', 'order', 'sequential', 'volatile']
const CACHE_OPTIONS = [...SCOPE_OPTIONS, 'mockDir', 'layout', 'ttl', 'redact', 'redactKey', 'reset', 'hooks']

/** Refuses an option that `what` does not have, or a value that the option does not take. */
export function checkOptions(what: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ConfigError(`The options of ${what} must be an object, not ${formatValue(options)}.`)
  }
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) throw new ConfigError(`${what} has no option "${key}". It has: ${known.join(', ')}.`)
    if (value !== undefined) checkValue(key, value, `The option "${key}" of ${what}`)
  }
}

export function checkValue(option: string, value: unknown, subject: string): void {
  const rule = RULES[option]
  if (!rule || rule.accepts(value)) return
  throw new ConfigError(`${subject} must be ${rule.expected}, not ${formatValue(value)}.`)
}

export function settingsFrom(options: CacheOptions, defaultMode: Mode, root: string): Settings {
  checkOptions('createCache', options, CACHE_OPTIONS)
  return {
    mode: options.mode ?? modeFromEnvironment() ?? defaultMode,
    ttl: options.ttl ?? 0,
    mockDir: resolve(root, options.mockDir ?? 'mocks'),
    layout: options.layout ?? 'single',
    loose: options.order === 'loose',
    sequential: options.sequential ?? false,
    volatile: options.volatile ?? [],
  }
}

export function settingsForScope(settings: Settings, options: ScopeOptions): Settings {
  const { mode = settings.mode, sequential = settings.sequential, order, volatile = settings.volatile } = options
  // A scope's volatile columns come on top of the cache's.
  const columns = volatile && [...new Set([...(settings.volatile || []), ...volatile])]
  return { ...settings, mode, sequential, volatile: columns, loose: order ? order === 'loose' : settings.loose }
}

export function isExpired(recorded: number | undefined, { ttl }: Settings): boolean {
  return ttl > 0 && recorded !== undefined && Date.now() - recorded > ttl * 1000
}

function modeFromEnvironment(): Mode | undefined {
  const mode = process.env.SQL_CACHE_MODE
  if (!mode) return undefined
  checkValue('mode', mode, 'SQL_CACHE_MODE')
  return mode as Mode
}
