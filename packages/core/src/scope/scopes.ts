import { dirname, resolve } from 'node:path'
import type { Store } from '../file/store.js'
import { Renames } from '../matching/volatile/renames.js'
import { contextValue, withContextValue } from '../model/async-context.js'
import { SqlCacheError } from '../model/errors.js'
import { LOADING, type RecordedScope, type ScopeId } from '../model/recording.js'
import { isExpired, type ScopeOptions, type Settings, settingsForScope } from '../model/settings.js'
import type { Execution } from '../record/execution.js'
import type { BaseScope } from './base-scope.js'
import { attachFaker, seedFaker } from './repeatable/faker.js'
import { installSources, removeSources } from './repeatable/install.js'
import { type SourceFinder, withSourcesOf } from './repeatable/sources.js'
import { Scope } from './scope.js'
import { type GroupHost, type GroupOptions, ScopeGroup } from './scope-group.js'
import { Unscoped } from './unscoped.js'

export interface ScopesHost {
  readonly settings: Settings
  readonly store: Store
  readonly counters: { saved: number }
  /** When a database was first sent a write, by the real clock. */
  firstWrite(): number
  scopeEnded(): void
  /** Says that no later scope builds on what these replayed. */
  forget(test: (execution: Execution) => boolean): void
}

/** Where a scope belongs. With no group, it makes one of its own. */
export interface Placement {
  readonly group?: ScopeGroup | undefined
  /** Marks a set-up hook, and is how the names of the scopes that build on it begin. */
  readonly setsUp?: string | undefined
}

/** Knows which scopes are running, and which of them a statement belongs to. */
export class Scopes implements SourceFinder {
  readonly unscoped: Unscoped
  readonly #host: ScopesHost
  readonly #groupHost: GroupHost
  readonly #open = new Set<Scope>()
  readonly #groups = new Set<ScopeGroup>()
  readonly #ran = new Set<string>()
  /** The statements of each scope that was named by its caller, and has been stored. */
  readonly #claimed = new Map<string, string>()

  constructor(host: ScopesHost) {
    const renames = new Renames()
    this.#host = host
    // The test file that is running reports what the application may have caught.
    const failed = (error: Error): unknown => [...this.#groups].at(-1)?.errors.push(error)
    this.unscoped = new Unscoped(host.settings, host.store, host.counters, renames, failed)
    this.#groupHost = {
      store: host.store,
      renames,
      setUpChanged: () => this.unscoped.changed,
      firstWrite: () => host.firstWrite(),
      save: (recorded, setsUp) => this.#save(recorded, setsUp),
      claimName: (id, executions, departed) => this.#claimName(id, executions, departed),
    }
    // A module that is loaded before the first scope may keep the functions that it finds.
    if (host.settings.repeatable) installSources(this)
  }

  /** Starts a group of scopes, which the caller must end. */
  openGroup(options: GroupOptions, settings: Settings = this.#host.settings): ScopeGroup {
    const group = new ScopeGroup(options, settings, this.#groupHost)
    this.#groups.add(group)
    return group
  }

  endGroup(group: ScopeGroup): void {
    this.#groups.delete(group)
    this.#host.forget(({ scope }) => scope instanceof Scope && scope.group === group && scope.settings.repeatable)
  }

  /** Whether a scope, or the set-up of a test file that is still running, may be what a connection remembers. */
  isInForce(scope: BaseScope): boolean {
    return !(scope instanceof Scope) || scope.isOpen || (scope.isSetUp && this.#groups.has(scope.group))
  }

  /** Starts a scope, which the caller must end. */
  open(id: ScopeId, options: ScopeOptions = {}, { group: given, setsUp }: Placement = {}): Scope {
    if ([...this.#open].some(({ name }) => name === id.scope)) {
      throw new SqlCacheError('SQL_CACHE_SCOPE', `Scope "${id.scope}" is already running. Give each its own name.`)
    }
    const parent = this.#own()
    const settings = settingsForScope(parent?.settings ?? this.#host.settings, options)
    if (settings.repeatable) installSources(this)
    const isOutermost = !given && !parent
    const group = given ?? parent?.group ?? new ScopeGroup({ head: id }, settings, this.#groupHost)
    // A set-up file may yet name other paths, so a test file is checked once it has loaded.
    if (settings.mode === 'offline' && !id.scope.endsWith(LOADING)) group.checkSchema()
    const scope = new Scope(id, settings, {
      group,
      parent,
      setsUp,
      setUpChanged: this.unscoped.changed,
      started: (started) => this.seed(started),
      closed: (closed) => {
        this.#open.delete(closed)
        if (isOutermost) {
          group.finish(new Set([id.scope]))
          this.endGroup(group)
        }
        this.#host.scopeEnded()
      },
    })
    this.seed(scope)
    this.#open.add(scope)
    this.#ran.add(id.scope)
    return scope
  }

  /** Runs work, and all that it starts, inside a scope. */
  enter<T>(scope: Scope, work: () => T): T {
    return withContextValue(this, scope, scope.settings.repeatable ? () => withSourcesOf(scope, work) : work)
  }

  async run<T>(id: ScopeId, options: ScopeOptions, work: () => T): Promise<Awaited<T>> {
    const scope = this.open(id, options)
    let result: Awaited<T>
    try {
      result = await this.enter(scope, work)
    } catch (error) {
      await scope.end(true)
      throw error
    }
    await scope.end(false)
    return result
  }

  /**
   * The scope of this async context. A server that was started earlier has none, so its statements go to the one
   * scope that is running.
   */
  current(): Scope | undefined {
    if (this.#open.size === 0) return undefined
    const own = this.#own()
    if (own) return own
    const innermost = this.#innermost()
    return innermost.length === 1 ? innermost[0] : undefined
  }

  /** Where a statement that is issued now belongs. */
  owner(): BaseScope {
    const scope = this.current()
    if (scope || this.#open.size === 0) return scope ?? this.unscoped
    const candidates = this.#innermost()
    const error = new SqlCacheError(
      'SQL_CACHE_SCOPE',
      `A statement came from outside any test while ${candidates.length} were running, so its owner is unknown:\n` +
        `${candidates.map(({ name }) => `  ${name}\n`).join('')}\n` +
        'Run these tests one at a time, or start the server that sent it inside each test.',
    )
    for (const candidate of candidates) candidate.fail(error)
    throw error
  }

  /** Puts the real clock and random functions back, unless a scope is still running. */
  close(): void {
    if (this.#open.size === 0 && this.#groups.size === 0) removeSources(this)
  }

  /** Gives way to the scopes of a new configuration. Only a test file's loading can have begun. */
  discard(): void {
    for (const scope of this.#open) scope.end(true).catch(() => {})
    removeSources(this)
  }

  #own(): Scope | undefined {
    let scope = contextValue(this) as Scope | undefined
    while (scope && !scope.isOpen) scope = scope.parent
    return scope
  }

  #innermost(): Scope[] {
    const open = [...this.#open]
    return open.length === 1 ? open : open.filter((scope) => !open.some(({ parent }) => parent === scope))
  }

  /** Hands a scope's seed to the generators that keep their own state. */
  seed(scope: Scope): void {
    const { sources, file, settings } = scope
    if (!sources) return
    installSources(this)
    attachFaker(file === undefined ? settings.root : dirname(resolve(settings.root, file)))
    seedFaker(sources)
    if (settings.onSeed) withSourcesOf(scope, () => settings.onSeed?.(sources.random.numericSeed))
  }

  #claimName(id: ScopeId, executions: readonly Execution[], departed: boolean): void {
    // A test runner numbers equal titles, and runs a test again to retry it.
    if (id.file !== undefined || executions.length === 0) return
    const { store, settings } = this.#host
    const statements = [...new Set(executions.map(({ statement }) => statement.sql))].sort().join('\0')
    const earlier = this.#claimed.get(id.scope)
    const stored = earlier !== undefined && (departed || earlier !== statements) ? store.scope(id) : undefined
    if (stored && !isExpired(stored.recorded, settings)) {
      throw new SqlCacheError(
        'SQL_CACHE_SCOPE',
        `Scope "${id.scope}" has already run, with other statements, and only one of the two could be replayed. ` +
          'Give each its own name.',
      )
    }
    this.#claimed.set(id.scope, statements)
  }

  #save(recorded: RecordedScope, setsUp: string | undefined): void {
    const { store, counters } = this.#host
    store.put(recorded)
    counters.saved += recorded.recordings.length
    if (setsUp === undefined) return
    // They were recorded on the rows of the old set-up.
    for (const id of store.scopes(recorded.file)) {
      if (id.scope.startsWith(setsUp) && !this.#ran.has(id.scope) && !id.scope.endsWith(LOADING)) store.remove(id)
    }
  }
}
