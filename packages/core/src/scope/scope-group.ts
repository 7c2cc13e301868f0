import type { Store } from '../file/store.js'
import { Renames } from '../matching/volatile/renames.js'
import { SqlCacheError, StaleError } from '../model/errors.js'
import type { RecordedClock, RecordedScope, Recording, ScopeId } from '../model/recording.js'
import { isExpired, type Mode, type Settings } from '../model/settings.js'
import type { Execution } from '../record/execution.js'
import { Variation } from '../record/reseeded/variation.js'
import { writtenTo } from '../record/reseeded/written-data.js'
import { HOW_TO_RECORD } from '../replay/miss.js'
import { changesOf, type Offer } from './group-changes.js'
import { GroupDocuments } from './group-documents.js'

export interface GroupHost {
  readonly store: Store
  /** The renames of set-up, which every later scope inherits. */
  readonly renames: Renames
  /** Whether a new write has been recorded outside any scope. */
  setUpChanged(): boolean
  /** When a database was first sent a write, by the real clock. */
  firstWrite(): number
  /** Stores a scope that is not repeatable, or else one that is. */
  save(recorded: RecordedScope, setsUp: string | undefined): void
  /** Refuses a second scope of one name that ran other statements than the first. */
  claimName(id: ScopeId, executions: readonly Execution[], departed: boolean): void
}

export interface GroupOptions {
  /** The document that speaks for the group: the one for loading a test file, or the outermost scope's own. */
  readonly head: ScopeId
  /** How the names of a test file's scopes begin. */
  readonly prefix?: string | undefined
  /** Records from the start, whatever the file holds. `false` is the first attempt of a runner that makes a second. */
  readonly live?: boolean | undefined
  /** A digest of the code of a global set-up. */
  readonly source?: string | undefined
}

/** How a group's run went. */
export interface GroupReport {
  readonly replayed: number
  readonly recorded: number
  /** Why it was recorded. */
  readonly reason?: string | undefined
  readonly unrecordable: readonly { readonly scope: string; readonly reason: string }[]
  /** Its misses, and its failures to reach a database. */
  readonly errors: readonly Error[]
}

export function needsDatabase(reason: string): string {
  return `It cannot be recorded (${reason}). Give this test a database and the mode "passthrough".`
}

/** The scopes that are recorded together: those of a test file, or an outermost `cache.scope` and those inside it. */
export class ScopeGroup {
  readonly head: ScopeId
  readonly errors: Error[] = []
  /** The latest time that the clock of one of its set-up scopes has shown. */
  latest = 0
  readonly #options: GroupOptions
  readonly #settings: Settings
  readonly #host: GroupHost
  readonly #renames: Renames
  readonly #offers = new Map<string, Offer>()
  /** What became of each scope, by its name. */
  readonly #outcomes = new Map<string, 'completed' | 'failed'>()
  readonly #missed = new Map<string, ScopeId>()
  /** The tests that ran a statement, and whether the database did. */
  readonly #tests = new Map<string, boolean>()
  readonly #unrecordable = new Map<string, string>()
  #stored: GroupDocuments | undefined
  #reason: { readonly plain: string | undefined; readonly repeatable: string | undefined } | undefined
  #variation: Variation | undefined
  #setUpHasStatements = false
  #needsDatabase = false

  constructor(options: GroupOptions, settings: Settings, host: GroupHost) {
    this.head = options.head
    this.#options = options
    this.#settings = settings
    this.#host = host
    this.#renames = new Renames(host.renames)
  }

  /** Whether it has to run again, live. */
  get missed(): boolean {
    return this.#missed.size > 0
  }

  get canStartOver(): boolean {
    return this.#options.live === false
  }

  /** Whether it is known to have statements for the database. A new file may have none. */
  get isBoundForDatabase(): boolean {
    const { mode, repeatable } = this.#settings
    const isLive = mode === 'auto' ? this.reasonToRecord(repeatable) !== undefined : mode !== 'offline'
    return isLive && (this.#options.live || !this.#documents.isNew)
  }

  /** The clock of its head, if it was recorded as repeatable. */
  get clock(): RecordedClock | undefined {
    return this.#documents.head?.clock
  }

  /** The documents that it had at its start, but for the head of a test file. */
  get ids(): readonly ScopeId[] {
    return this.#documents.ids
  }

  /** What `verify` has seen vary in its scopes. */
  get variation(): Variation {
    this.#variation ??= new Variation(writtenTo(this.#host.store))
    return this.#variation
  }

  get report(): GroupReport {
    const live = [...this.#tests.values()].filter(Boolean).length
    const unrecordable = [...this.#unrecordable].map(([scope, reason]) => ({ scope, reason }))
    const reason = this.#settings.mode === 'auto' ? this.reasonToRecord(this.#settings.repeatable) : undefined
    const recorded = [...this.#tests].filter(([name, isLive]) => isLive && this.#outcomes.get(name) === 'completed')
    return {
      replayed: this.#tests.size - live,
      recorded: recorded.filter(([name]) => !this.#unrecordable.has(name)).length,
      reason,
      unrecordable,
      errors: this.errors,
    }
  }

  /** Why its scopes go to the database from their start in `auto`, if they do. */
  reasonToRecord(repeatable: boolean): string | undefined {
    this.#reason ??= this.#findReasons()
    return repeatable ? this.#reason.repeatable : this.#reason.plain
  }

  /** A document with no digest fits any schema. */
  isOnAnotherSchema(recorded: RecordedScope | undefined): boolean {
    const [then, now] = [recorded?.schema, this.#settings.schema?.digest]
    return then !== undefined && now !== undefined && then !== now
  }

  /** Throws where its recordings were made on another schema. */
  checkSchema(): void {
    if (!this.#schemaChanged()) return
    const paths = this.#settings.schema?.paths.join(', ')
    const subject = this.head.file ?? `Scope "${this.head.scope}"`
    const error = new SqlCacheError(
      'SQL_CACHE_SCHEMA',
      `${subject} was recorded on another schema: something in ${paths} has changed since (SQL_CACHE_SCHEMA).\n\n` +
        'Migrate the database, then run the tests again with SQL_CACHE_MODE=auto.',
    )
    this.errors.push(error)
    throw error
  }

  read(id: ScopeId): RecordedScope | undefined {
    return this.#host.store.scope(id)
  }

  renamesFor(repeatable: boolean): Renames {
    return repeatable || this.#settings.repeatable ? this.#renames : this.#host.renames
  }

  firstWrite(): number {
    return this.#host.firstWrite()
  }

  constants(): readonly Recording[] {
    return this.#documents.constants
  }

  noteStatement({ scope }: ScopeId, isSetUp: boolean, mode: Mode, isLive: boolean): void {
    // A test that opts out needs the rows of its set-up, which only a live run can give it.
    if (mode === 'passthrough') this.#needsDatabase ||= this.#setUpHasStatements
    else if (isSetUp) this.#setUpHasStatements = true
    else this.#tests.set(scope, isLive || (this.#tests.get(scope) ?? false))
  }

  /** Gives the error for a miss that the database could answer. */
  noteMiss(id: ScopeId, miss: Error): Error {
    this.#missed.set(id.scope, id)
    const subject = this.head.file ?? `The scope "${this.head.scope}"`
    const cure = `${subject} has to be recorded again from its start, which the next run does. Run it again.`
    const { message } = miss
    const at = message.search(/\n\n(?:If the change is meant: )?To record it, /)
    return new StaleError(`${message.includes(HOW_TO_RECORD) ? message.slice(0, at) : message}\n\n${cure}`)
  }

  noteFailure({ scope }: ScopeId): void {
    this.#outcomes.set(scope, 'failed')
    this.#offers.delete(scope)
  }

  /** Notes a scope that has run against the database and passed. `departed` says that it began by replaying. */
  noteCompleted(id: ScopeId, executions: readonly Execution[], departed: boolean): void {
    this.#host.claimName(id, executions, departed)
    this.#outcomes.set(id.scope, 'completed')
  }

  noteUnrecordable({ scope }: ScopeId, reason: string): void {
    this.#unrecordable.set(scope, reason)
    this.#needsDatabase = true
    process.emitWarning(`Scope "${scope}" will not replay offline. ${needsDatabase(reason)}`, 'SqlCacheWarning')
  }

  save(recorded: RecordedScope, setsUp: string | undefined): void {
    this.#host.save(recorded, setsUp)
  }

  discard(id: ScopeId): void {
    this.#host.store.remove(id)
  }

  offer(offer: Offer): void {
    this.#offers.set(offer.recorded.scope, offer)
  }

  /** Stores what its scopes recorded. `declared` names a test file's scopes, and is absent if some may be left out. */
  finish(declared: ReadonlySet<string> | undefined): void {
    if (this.missed) this.#documents.markOutdated(this.#missed.values())
    else this.#store(declared)
  }

  #store(declared: ReadonlySet<string> | undefined): void {
    const { mode, repeatable } = this.#settings
    const { store } = this.#host
    const isLive = mode === 'record' || (mode === 'auto' && this.reasonToRecord(repeatable) !== undefined)
    if (!isLive && this.#offers.size === 0 && this.#outcomes.size === 0 && !this.#needsDatabase) return
    const failed = [...this.#outcomes.values()].includes('failed')
    const left = this.ids.filter(({ scope }) => this.#outcomes.get(scope) !== 'completed')
    const gone = isLive && declared ? left.filter(({ scope }) => !declared.has(scope)) : []
    let absent = left.filter((id) => !gone.includes(id)).flatMap((id) => this.read(id) ?? [])
    const isWhole = isLive && ((declared && !failed) || absent.every(({ recordings }) => recordings.length === 0))
    if (isWhole && this.#schemaChanged()) absent = absent.map((each) => this.#documents.leaveOnItsSchema(each))
    const { put, removed } = changesOf([...this.#offers.values()], {
      head: this.head.scope,
      absent: isWhole || isLive ? absent : undefined,
      isWhole,
      isRerun: this.#options.live ?? false,
      replaces: mode === 'record',
    })
    for (const recorded of put) this.#host.save(recorded, undefined)
    for (const id of [...removed, ...gone]) store.remove(id)
    const head = put.find(({ scope }) => scope === this.head.scope) ?? this.read(this.head)
    const outdated = repeatable && (this.#needsDatabase || (isWhole && failed))
    // Only a whole live run can vouch for what the group was recorded on.
    const { schema, source, outdated: was = false } = this.#documents.head ?? {}
    const vouched = { schema: this.#settings.schema?.digest, source: this.#options.source, outdated }
    this.#documents.updateHead(head, isWhole ? vouched : { schema, source, outdated: outdated || was })
  }

  get #documents(): GroupDocuments {
    this.#stored ??= new GroupDocuments(this.#host.store, this.head, this.#options.prefix)
    return this.#stored
  }

  #schemaChanged(): boolean {
    return this.#settings.schema !== undefined && this.isOnAnotherSchema(this.#documents.head)
  }

  #findReasons(): { plain: string | undefined; repeatable: string | undefined } {
    const { live, source } = this.#options
    const { head, isNew } = this.#documents
    const plain =
      (live && (isNew ? 'new' : 'a statement changed')) ||
      (this.#schemaChanged() && 'the schema changed') ||
      (source && head?.source && source !== head.source && 'the test file changed') ||
      (isNew && (source || this.#settings.schema) && 'new') ||
      undefined
    const repeatable =
      (isNew && 'new') ||
      (head?.outdated && 'it could not be replayed whole') ||
      (isExpired(head?.recorded, this.#settings) && 'it has expired') ||
      (this.#host.setUpChanged() && 'its set-up changed') ||
      undefined
    return { plain, repeatable: plain ?? repeatable }
  }
}
