import { isConstant } from '../matching/issued-statement.js'
import { Renames } from '../matching/volatile/renames.js'
import type { OwnValues } from '../matching/volatile/rules.js'
import { timesIn } from '../matching/volatile/time.js'
import { StaleError } from '../model/errors.js'
import { formatStatement } from '../model/format.js'
import { today } from '../model/real-sources.js'
import type { RecordedScope, Recording, ScopeId } from '../model/recording.js'
import { isExpired, type Settings } from '../model/settings.js'
import type { Execution } from '../record/execution.js'
import { ReseededRun } from '../record/reseeded/reseeded-run.js'
import { sameRecording } from '../record/same-recording.js'
import { Transcriber } from '../record/transcriber.js'
import { isWrite } from '../replay/recording-index.js'
import { ScopePlayer } from '../replay/scope-player.js'
import type { MissNotes } from './base-scope.js'
import type { ScopeClock } from './repeatable/clock.js'
import type { ReplayingClock } from './repeatable/replaying-clock.js'
import { RecordingSources, ReplayingSources } from './repeatable/scope-sources.js'
import { needsDatabase, type ScopeGroup } from './scope-group.js'

export interface RunContext {
  readonly group: ScopeGroup
  readonly setsUp: string | undefined
  /** The renames and the clock of the scope around it. */
  readonly inherited: Renames | undefined
  readonly enclosing: ScopeClock | undefined
  /** Called when a timer has fired that an answer may be waiting for. */
  wake(): void
}

/** A new run has a new seed and clock, so none of its values stands for a recorded one. */
const NOTHING: OwnValues = {
  isDrawn: () => false,
  wasRead: () => false,
  readingsAfter: () => [],
  readingsUpTo: () => [],
}

/** A scope and its document: whether it replays or records, on which seed and clock, and what it leaves in the file. */
export class ScopeRun {
  /** Whether it goes to the database from its start. */
  readonly isLive: boolean
  readonly isFinal: boolean
  readonly sources: RecordingSources | ReplayingSources | undefined
  skipped = false
  wasInterrupted = false
  readonly #id: ScopeId
  readonly #settings: Settings
  readonly #context: RunContext
  readonly #recordedAt = today()
  #executions: Execution[] = []
  #document: { readonly recorded: RecordedScope | undefined } | undefined
  #player: ScopePlayer | undefined
  #reseeded: ReseededRun | undefined
  #wentLive = false
  #unrecordable: string | undefined

  constructor(id: ScopeId, settings: Settings, context: RunContext) {
    const { mode, repeatable } = settings
    this.#id = id
    this.#settings = settings
    this.#context = context
    this.isLive = mode === 'record' || (mode === 'auto' && context.group.reasonToRecord(repeatable) !== undefined)
    // An old clock never meets a live database, so a repeatable scope does not catch up.
    this.isFinal = mode === 'offline' || (mode === 'auto' && repeatable && !this.isLive)
    this.sources = repeatable ? this.#chooseSources() : undefined
  }

  /** Its document, unless this run cannot use that. */
  get recorded(): RecordedScope | undefined {
    return this.#needsItsClock || this.#missedAMigration ? undefined : this.#stored
  }

  get isExpired(): boolean {
    return isExpired(this.recorded?.recorded, this.#settings)
  }

  get player(): ScopePlayer {
    const own = this.sources instanceof ReplayingSources ? this.sources : undefined
    this.#player ??= new ScopePlayer(
      this.recorded?.recordings ?? [],
      { ...this.#settings, own },
      new Renames(this.#inherited),
    )
    return this.#player
  }

  get reseeded(): ReseededRun | undefined {
    const { sources } = this
    if (this.#reseeded || this.#settings.mode !== 'verify' || !sources || this.isExpired) return this.#reseeded
    const { clock, recordings = [] } = this.#stored ?? {}
    this.#reseeded =
      clock &&
      new ReseededRun(recordings, {
        variation: this.#context.group.variation,
        starts: { recorded: clock.start, now: sources.clock.start },
        volatile: this.#settings.volatile || [],
        drew: () => sources.random.used,
      })
    return this.#reseeded
  }

  get pace(): ReplayingClock | undefined {
    return this.sources instanceof ReplayingSources ? this.sources.clock : undefined
  }

  get missNotes(): MissNotes {
    const { unrecordable, outdated } = this.#stored ?? {}
    const notes = [
      this.sources instanceof ReplayingSources && this.sources.zoneNote,
      this.#needsItsClock &&
        'It was recorded with the option  repeatable: true  and holds times, so it needs that option.',
      this.#missedAMigration && 'It was recorded on another schema, and skipped when its file was recorded again.',
      outdated &&
        this.#id.scope !== this.#context.group.head.scope &&
        "It was recorded apart from its file's set-up: record the whole file.",
    ]
    return {
      notes: notes.filter((note) => typeof note === 'string'),
      cure: unrecordable && needsDatabase(unrecordable),
    }
  }

  /** Notes a statement that has had its answer, or has failed. */
  keep(execution: Execution): void {
    const { statement, answer, live, abandoned } = execution
    const { mode } = this.#settings
    this.#wentLive ||= live !== undefined
    if (answer && this.sources instanceof RecordingSources)
      this.sources.clock.answered(abandoned || !isConstant(statement))
    if (mode === 'record' || (mode === 'auto' && !this.isFinal)) this.#executions.push(execution)
    if (answer)
      this.#context.group.noteStatement(this.#id, this.#context.setsUp !== undefined, mode, live !== undefined)
  }

  /** `cause` is absent where no database could be reached, which says nothing about the test. */
  interrupt(cause: Error | undefined): void {
    this.wasInterrupted = true
    if (cause) this.#unrecordable ??= `a statement got no answer: ${cause.message.split('\n')[0]}`
  }

  passedThrough(what: string): void {
    this.#wentLive = true
    this.#unrecordable ??= what
  }

  /** Stores what a scope that has passed recorded. `excused` says that it may have left recorded writes out. */
  conclude(excused: boolean): void {
    const { mode, repeatable } = this.#settings
    const { group, setsUp } = this.#context
    if (mode === 'passthrough' || (this.skipped && this.#executions.length === 0)) return
    const records = !this.isFinal && mode !== 'verify'
    if (records && this.#unrecordable) group.noteUnrecordable(this.#id, this.#unrecordable)
    if (this.wasInterrupted) {
      if (records && this.#unrecordable && !this.#stored?.recordings.length) group.save(this.#transcript([]), setsUp)
      group.noteFailure(this.#id)
      return
    }
    const absent = records && !excused && !this.isLive ? this.player.unused().find(isWrite) : undefined
    if (absent && !this.#wentLive && this.player.unordered) throw this.#unsound(absent)
    if (records && repeatable) this.#offer()
    else if (records && (this.isLive || this.#wentLive || absent)) this.#store()
    else if (setsUp !== undefined) this.#player?.renames.commit()
  }

  /** Lets go of its recordings. They are read again if they are needed. */
  forgetPlayer(): void {
    this.#player = this.#document = this.#reseeded = undefined
    this.#executions = []
  }

  close(): void {
    const { group, setsUp, enclosing } = this.#context
    if (!this.sources) return
    if (this.#settings.mode === 'verify' && setsUp !== undefined) group.variation.setUpDrew ||= this.sources.random.used
    if (this.sources instanceof ReplayingSources) this.sources.leaveZone()
    enclosing?.advanceTo(this.sources.clock.now)
    if (setsUp !== undefined) group.latest = Math.max(group.latest, this.sources.clock.now)
  }

  get #stored(): RecordedScope | undefined {
    this.#document ??= { recorded: this.#context.group.read(this.#id) }
    return this.#document.recorded
  }

  /** A head's digest is its group's to check. */
  get #missedAMigration(): boolean {
    const { group } = this.#context
    return this.#id.scope !== group.head.scope && group.isOnAnotherSchema(this.#stored)
  }

  /** Without its clock, a time that the database gave a repeatable scope would silently be an old one. */
  get #needsItsClock(): boolean {
    const stored = this.#stored
    if (this.#settings.repeatable || !stored?.seed) return false
    return stored.recordings.some(({ answer }) => answer.results.some(({ rows }) => timesIn(rows).length > 0))
  }

  get #inherited(): Renames {
    return this.#context.inherited ?? this.#context.group.renamesFor(this.#settings.repeatable)
  }

  #chooseSources(): RecordingSources | ReplayingSources | undefined {
    const { group, setsUp, enclosing, wake } = this.#context
    const { mode } = this.#settings
    const isSetUp = setsUp !== undefined
    const earliest = enclosing?.now ?? group.latest
    if (mode === 'passthrough') return undefined
    if (this.isLive || mode === 'verify') return new RecordingSources(isSetUp, earliest)
    const stored = this.#stored
    const head = group.clock
    if (stored?.clock) {
      // One that was kept when its set-up was recorded again holds no time of its own, and must not run before that.
      const wasKept = head !== undefined && stored.clock.start < head.start && !stored.outdated
      const start = wasKept ? earliest : stored.clock.start
      return new ReplayingSources(isSetUp, stored.seed, { ...stored.clock, start }, wake)
    }
    if (stored?.recordings.length || !head) return undefined
    const still = { start: earliest, zone: head.zone, answers: [], sleeps: [], timers: [], spins: [] }
    return new ReplayingSources(isSetUp, undefined, still, wake)
  }

  #transcript(recordings: readonly Recording[]): RecordedScope {
    return { ...this.#id, recorded: this.#recordedAt, unrecordable: this.#unrecordable, recordings }
  }

  /** The renames from its document to this run, if that can stay as it is. */
  #sameAsStored(own: OwnValues | undefined): Renames | undefined {
    const { recorded } = this
    if (!recorded || this.isExpired || recorded.unrecordable !== this.#unrecordable) return undefined
    // Later scopes hold a set-up's serial ids, and `record` is how a user asks for today's values.
    const strict = this.#context.setsUp !== undefined || this.#settings.mode === 'record'
    return sameRecording(recorded.recordings, this.#executions, { ...this.#settings, own }, this.#inherited, strict)
  }

  #store(): void {
    const { group, setsUp } = this.#context
    const renames = this.#sameAsStored(undefined)
    group.noteCompleted(this.#id, this.#executions, !renames && !this.isLive)
    if (renames && setsUp !== undefined) renames.commit()
    if (renames) return
    const transcriber = new Transcriber(this.#inherited, this.#settings.volatile !== false)
    const recordings = transcriber.scope(this.#executions, group.firstWrite())
    if (this.#stored || recordings.length > 0 || this.#unrecordable) group.save(this.#transcript(recordings), setsUp)
  }

  /** A repeatable scope's document holds only beside those of its set-up, so its group decides what is stored. */
  #offer(): void {
    const { group, setsUp } = this.#context
    const { facts, used } = this.sources as RecordingSources
    const old = this.#stored
    const recorded = {
      ...this.#transcript(new Transcriber(this.#inherited, false).scope(this.#executions, 0)),
      ...facts,
    }
    const delays = (scope: RecordedScope | undefined): string =>
      String(scope?.clock?.sleeps.map(([, , delay]) => delay))
    const isSame =
      recorded.recordings.length === 0 && !this.#unrecordable
        ? !old?.recordings.length && !old?.unrecordable
        : delays(old) === delays(recorded) && this.#sameAsStored(NOTHING) !== undefined
    group.noteCompleted(this.#id, this.#executions, false)
    group.offer({ old, recorded, isSame, isSetUp: setsUp !== undefined, usedSources: used })
  }

  #unsound(absent: Recording): StaleError {
    this.#context.group.discard(this.#id)
    return new StaleError(
      `Scope "${this.#id.scope}" was answered in no fixed order, and then this recorded write never came: ` +
        `${formatStatement(absent)}\n\nIts answers may have been wrong, so its recording was dropped. Run it again.`,
    )
  }
}
