import { Store } from '../file/store.js'
import { Hooks } from '../hooks/hooks.js'
import type { Call, Interceptor, Notice, Outcome } from '../hooks/interceptor.js'
import type { Answer } from '../model/answer.js'
import { drive, type Flow } from '../model/flow.js'
import type { Recording } from '../model/recording.js'
import type { Mode, Settings } from '../model/settings.js'
import type { Dialect, Statement } from '../model/statement.js'
import { Database, type Provider } from '../record/database.js'
import type { Execution } from '../record/execution.js'
import { refuseMarkers, sealMessage } from '../redaction/guards.js'
import { Redactor } from '../redaction/redactor.js'
import { Scripts } from '../replay/scripts.js'
import { Scopes } from '../scope/scopes.js'
import { Addresses } from './addresses.js'
import { Autosave } from './autosave.js'
import { Modes } from './modes.js'
import { type CacheOptions, settingsFrom } from './options.js'
import type { Counters } from './stats.js'

const COUNTER = { hit: 'hits', miss: 'misses', databaseHit: 'databaseHits' } as const

const keyOf = (dialect: Dialect, name: string | undefined): string => (name ? `${dialect} ${name}` : dialect)

/** The settings that decide whether a scope replays, and from what. */
const recordingsKey = ({ mode, mockDir, layout, ttl, repeatable, schema }: Settings): string =>
  JSON.stringify([mode, mockDir, layout, ttl, repeatable, schema])

/** The parts of one cache, wired together. Drivers, expectations and test runners all reach a cache through this. */
export class Engine {
  readonly settings: Settings = {} as Settings
  readonly counters: Counters = { hits: 0, misses: 0, saved: 0, databaseHits: 0, errors: 0 }
  store!: Store
  redactor: Redactor | undefined
  readonly hooks: Hooks = new Hooks(this)
  /** Expectations, which are asked after the hooks and before the recordings. */
  readonly overlays: Interceptor[] = []
  scopes!: Scopes
  scripts!: Scripts
  readonly modes: Modes = new Modes(this)
  readonly addresses: Addresses = new Addresses(() => this.scopes)
  readonly autosave: Autosave = new Autosave(() => this.#save())
  #reset: CacheOptions['reset']
  #removeHooks: (() => void) | undefined
  readonly #databases = new Map<string, Database>()
  readonly #generated = new Set<() => readonly string[]>()

  constructor(options: CacheOptions = {}) {
    this.configure(options, 'auto', process.cwd())
  }

  /** Whether it has answered or stored anything, after which it is too late to configure it. */
  get used(): boolean {
    return this.autosave.pending || Object.values(this.counters).some((count) => count > 0)
  }

  /** Takes new options in place: clients may be attached to the default cache before a test's set-up configures it. */
  configure(options: CacheOptions, defaultMode: Mode, root: string): void {
    const before = recordingsKey(this.settings)
    Object.assign(this.settings, settingsFrom(options, defaultMode, root))
    this.redactor = options.redact?.length ? new Redactor(options.redact, options.redactKey) : undefined
    // A test file that is loading has drawn from its seed already, so its scope stays if it can.
    if (!this.settings.repeatable || recordingsKey(this.settings) !== before) {
      this.store = new Store(this.settings, () => this.autosave.changed())
      this.scopes?.discard()
      this.scopes = new Scopes(this)
      this.scripts = new Scripts(this.store, this.settings)
    }
    this.#reset = options.reset
    this.#removeHooks?.()
    this.#removeHooks = options.hooks && this.hooks.add(options.hooks)
  }

  get intercepting(): boolean {
    return this.hooks.active || (this.overlays.length > 0 && this.overlays.some(({ active }) => active))
  }

  intercept(call: Call, last: () => Flow<Outcome>): Flow<Outcome> {
    return this.#stages().reduceRight((next, stage) => () => stage.statement(call, next), last)()
  }

  notify(notice: Notice): void {
    if (!this.intercepting) return
    const last = (): void => {}
    this.#stages().reduceRight((next, stage) => () => stage.notice(notice, next), last)()
  }

  count(event: keyof typeof COUNTER, statement: Statement): void {
    this.counters[COUNTER[event]]++
    if (this.hooks.active) this.hooks.emit(event, statement)
  }

  failed(error: unknown, statement?: Statement): void {
    if (this.redactor) sealMessage(error)
    if ((error as { code?: unknown } | undefined)?.code !== 'SQL_CACHE_MISS') this.counters.errors++
    if (this.hooks.active) this.hooks.emit('error', { error, statement })
  }

  printable<S extends Statement>(statement: S): S {
    return this.redactor?.hideStatement(statement) ?? statement
  }

  printableAnswer(statement: Statement, answer: Answer): Answer {
    return this.redactor?.hideAnswer(statement, answer) ?? answer
  }

  printableText(text: string): string {
    return this.redactor?.hideText(text) ?? text
  }

  database(dialect: Dialect, name: string | undefined): Database {
    let database = this.#databases.get(keyOf(dialect, name))
    if (!database) {
      database = new Database({
        sending: ({ statement, request }) => {
          if (this.redactor) refuseMarkers(request)
          this.count('databaseHit', statement)
        },
        hide: (statement, answer) => this.printableAnswer(statement, answer),
        reset: () => this.#reset?.bind(undefined, { dialect, name }),
      })
      this.#databases.set(keyOf(dialect, name), database)
    }
    return database
  }

  /** Has a database made when it is first needed and reset for each scope, until the result is called. */
  provide({ dialect, name }: { dialect: Dialect; name?: string | undefined }, provider: Provider): () => void {
    this.database(dialect, name).provide(provider)
    return () => {
      this.#databases.delete(keyOf(dialect, name))
    }
  }

  /** Creates the databases that take seconds to. A failure shows again at the first statement. */
  async warmUp(): Promise<void> {
    const cold = [...this.#databases.values()].filter(({ isCold }) => isCold)
    await Promise.allSettled(cold.map(async (database) => drive(database.create())))
  }

  /** Adds `table.column` names whose ids an ORM generates. */
  declareGenerated(columns: () => readonly string[]): void {
    this.#generated.add(columns)
  }

  readonly generatedColumns = (): string[] => [...this.#generated].flatMap((columns) => columns())

  firstWrite(): number {
    return Math.min(...[...this.#databases.values()].map(({ firstWrite }) => firstWrite))
  }

  forget(test: (execution: Execution) => boolean): void {
    for (const database of this.#databases.values()) database.forget(test)
  }

  scopeEnded(): void {
    this.autosave.saveIfDue()
  }

  invalidate(test: (recording: Recording) => boolean): number {
    const removed = this.store.removeWhere(test)
    this.scopes.unscoped.reload()
    return removed
  }

  #stages(): Interceptor[] {
    return [this.hooks, ...this.overlays].filter(({ active }) => active)
  }

  #save(): void {
    let paths: readonly string[]
    try {
      paths = this.store.save()
    } catch (error) {
      this.failed(error)
      throw error
    }
    if (this.hooks.active) for (const path of paths) this.hooks.emit('save', { path })
  }
}
