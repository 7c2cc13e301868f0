import { relative, sep } from 'node:path'
import { inspect } from 'node:util'
import type { Engine } from '../cache/engine.js'
import { engineOf } from '../cache/engine-of.js'
import { type CacheOptions, SCOPE_OPTIONS } from '../cache/options.js'
import { checkOptions } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import { LOADING } from '../model/recording.js'
import type { Mode, ScopeOptions } from '../model/settings.js'

/** What the test runner was asked to do. */
export interface Run {
  /** The project's root, to which test files and `mockDir` are relative. */
  readonly root: string
  /** The runner's rule for snapshots: `all` under `-u`, and `none` under `--ci`. */
  readonly snapshots: string | undefined
}

/** How recordings name the file at `path`. */
export function nameOf(path: string, root: string): string {
  return relative(root, path).replaceAll(sep, '/')
}

const CONFIGURED: unique symbol = Symbol.for('sql-cache.configured')

/** Where a one-line set-up has configured the default cache, the key of the function that adds to its options. */
export const ADD_OPTIONS: unique symbol = Symbol.for('sql-cache.add-options')

export type ProjectEngine = Engine & { [CONFIGURED]?: string; [ADD_OPTIONS]?: (options: CacheOptions) => void }

/** Sets the default cache up for a test run. With no options, it keeps any that were given before. */
export function configureProject(run: Run, options?: CacheOptions): Engine {
  const engine: ProjectEngine = engineOf()
  if (engine[ADD_OPTIONS]) {
    if (options) engine[ADD_OPTIONS](options)
    return engine
  }
  // A worker that is not isolated runs the set-up again for each test file.
  const signature = inspect([run, options], { depth: 4 })
  if (options ? engine[CONFIGURED] === signature : engine[CONFIGURED] !== undefined) return engine
  refuseIfUsed(engine)
  engine.configure(options ?? {}, defaultMode(run), run.root)
  engine[CONFIGURED] = signature
  resumeLoading()
  return engine
}

export function refuseIfUsed(engine: Engine): void {
  if (!engine.used) return
  throw new ConfigError('The default cache is already in use. Put its set-up first among the set-up files.')
}

/** As with snapshots: `-u` records again, and CI records nothing. */
export function defaultMode({ snapshots }: Run): Mode {
  if (snapshots === 'all') return 'record'
  return snapshots === 'none' || !['', '0', 'false'].includes(process.env.CI ?? '') ? 'offline' : 'auto'
}

/** Gives options to the test that is running, or else to the block that is being declared. */
export function configureTestOrBlock(options: ScopeOptions, block: () => object): void {
  checkOptions('configureScope', options ?? null, SCOPE_OPTIONS)
  const scope = engineOf().scopes.current()
  if (scope && !scope.name.endsWith(LOADING)) scope.configure(options)
  else {
    Object.assign(block(), { [OPTIONS]: { ...optionsOf(block()), ...options } })
    if (options.repeatable) shared[LOAD]?.(options)
  }
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const LOAD = Symbol.for('sql-cache.load')
const shared: typeof globalThis & { [LOAD]?: ((options?: ScopeOptions) => void) | undefined } = globalThis

/** Names what starts the scope for loading the present test file, should its options turn out to need one. */
export function whileLoading(load: ((options?: ScopeOptions) => void) | undefined): void {
  shared[LOAD] = load
}

/** Tells the test file that is loading, if one is, that the options have changed. */
export function resumeLoading(): void {
  shared[LOAD]?.()
}

const OPTIONS = Symbol.for('sql-cache.options')

export function optionsOf(block: object): ScopeOptions | undefined {
  return (block as { [OPTIONS]?: ScopeOptions })[OPTIONS]
}
