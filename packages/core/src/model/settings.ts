import { today } from './real-sources.js'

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
  /** Stores each scope's random seed, clock and time zone, and gives them back in replay. Default: `false`. */
  repeatable?: boolean | undefined
}

/** `false` for exact matching, or the columns whose values change on every run. */
export type Volatile = false | readonly string[]

/** The options, with their defaults filled in. */
export interface Settings {
  mode: Mode
  ttl: number
  /** The project's folder, to which test files are relative. */
  readonly root: string
  readonly mockDir: string
  readonly layout: 'single' | 'per-file'
  readonly loose: boolean
  readonly sequential: boolean
  readonly volatile: Volatile
  readonly repeatable: boolean
  readonly onSeed: ((seed: number) => void) | undefined
  /** The files that make the database, and a digest of them. */
  readonly schema: { readonly digest: string; readonly paths: readonly string[] } | undefined
}

export function settingsForScope(settings: Settings, options: ScopeOptions): Settings {
  const { mode = settings.mode, sequential = settings.sequential, order, volatile = settings.volatile } = options
  // A scope's volatile columns come on top of the cache's.
  const columns = volatile && [...new Set([...(settings.volatile || []), ...volatile])]
  const loose = order ? order === 'loose' : settings.loose
  return {
    ...settings,
    mode,
    sequential,
    volatile: columns,
    loose,
    repeatable: options.repeatable ?? settings.repeatable,
  }
}

export function isExpired(recorded: number | undefined, { ttl }: Settings): boolean {
  return ttl > 0 && recorded !== undefined && today() - recorded > ttl * 1000
}
