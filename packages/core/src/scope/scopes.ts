import { AsyncLocalStorage } from 'node:async_hooks'
import type { Counters } from '../cache/stats.js'
import type { Store } from '../file/store.js'
import { Renames } from '../matching/volatile/renames.js'
import { SqlCacheError } from '../model/errors.js'
import type { ScopeId, Story } from '../model/recording.js'
import { type ScopeOptions, type Settings, settingsForScope } from '../model/settings.js'
import { Scope } from './scope.js'
import type { Track } from './track.js'
import { Unscoped } from './unscoped.js'

export interface ScopesHost {
  readonly settings: Settings
  readonly store: Store
  readonly counters: Counters
  firstWrite(): number
  scopeEnded(): void
}

// One for all caches: before Node 24, each AsyncLocalStorage slows every promise for the rest of the process.
const context = new AsyncLocalStorage<ReadonlyMap<Scopes, Scope>>()

/** Knows which scopes are running, and which of them a statement belongs to. */
export class Scopes {
  readonly unscoped: Unscoped
  readonly #host: ScopesHost
  readonly #open = new Set<Scope>()
  readonly #ran = new Set<string>()
  /** The renames of set-up, which every later scope inherits. */
  readonly #renames = new Renames()

  constructor(host: ScopesHost) {
    this.#host = host
    this.unscoped = new Unscoped(host.settings, host.store, host.counters, this.#renames)
  }

  /**
   * Starts a scope, which the caller must end. `setsUp` marks a set-up hook, and is how the names of the scopes that
   * build on it begin.
   */
  open(id: ScopeId, options: ScopeOptions = {}, setsUp?: string): Scope {
    if ([...this.#open].some(({ name }) => name === id.scope)) {
      throw new SqlCacheError('SQL_CACHE_SCOPE', `Scope "${id.scope}" is already running. Give each its own name.`)
    }
    const { settings, store } = this.#host
    const parent = this.#own()
    const scope: Scope = new Scope(id, settingsForScope(parent?.settings ?? settings, options), {
      store,
      parent,
      inherited: parent && parent.settings.mode !== 'passthrough' ? parent.player.renames : this.#renames,
      isSetUp: setsUp !== undefined,
      setUpChanged: this.unscoped.changed,
      firstWrite: () => this.#host.firstWrite(),
      save: (story) => this.#save(story, setsUp),
      closed: () => {
        this.#open.delete(scope)
        this.#host.scopeEnded()
      },
    })
    this.#open.add(scope)
    this.#ran.add(id.scope)
    return scope
  }

  /** Runs work, and all that it starts, inside a scope. */
  enter<T>(scope: Scope, work: () => T): T {
    return context.run(new Map(context.getStore()).set(this, scope), work)
  }

  async run<T>(id: ScopeId, options: ScopeOptions, work: () => T, setsUp?: string): Promise<Awaited<T>> {
    const scope = this.open(id, options, setsUp)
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
  track(): Track {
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

  #own(): Scope | undefined {
    let scope = context.getStore()?.get(this)
    while (scope && !scope.running) scope = scope.parent
    return scope
  }

  #innermost(): Scope[] {
    const open = [...this.#open]
    return open.filter((scope) => !open.some(({ parent }) => parent === scope))
  }

  #save(story: Story, setsUp: string | undefined): void {
    const { store, counters } = this.#host
    store.put(story)
    counters.saved += story.recordings.length
    if (setsUp === undefined) return
    // They were recorded on the rows of the old set-up.
    for (const id of store.scopes(story.file)) {
      if (id.scope.startsWith(setsUp) && !this.#ran.has(id.scope)) store.remove(id)
    }
  }
}
