import type { Store } from '../file/store.js'
import { type IssuedStatement, isControl } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import { argumentsAsAsked } from '../matching/respelling.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { Answer } from '../model/answer.js'
import type { Flow } from '../model/flow.js'
import { today } from '../model/real-sources.js'
import type { Recording } from '../model/recording.js'
import { isExpired, type Settings } from '../model/settings.js'
import type { Execution } from '../record/execution.js'
import { lacksFacts } from '../record/same-recording.js'
import { Transcriber } from '../record/transcriber.js'
import { LogPlayer } from '../replay/log-player.js'
import type { Caller } from '../replay/scope-replay.js'
import { BaseScope } from './base-scope.js'

type Listener = (error: Error) => void

/** The run outside any scope: a plain cache, which stores each answer as it comes. */
export class Unscoped extends BaseScope {
  readonly name = undefined
  readonly file = undefined
  readonly isSetUp = true
  readonly root: BaseScope = this
  readonly running = undefined
  /** Whether it has recorded a new write, which may have changed the rows that later scopes were recorded on. */
  changed = false
  readonly #failed: Listener
  readonly #store: Store
  readonly #counters: { saved: number }
  readonly #player: LogPlayer
  #loaded = false
  /** Whether the database has run a write, after which no earlier recording of a read can be trusted. */
  #wrote = false
  /** How many answers have arrived since two statements first overlapped. Nothing here ends concurrent work. */
  #concurrent: number | undefined

  /** `failed` hears of each miss, and each failure to reach a database. */
  constructor(settings: Settings, store: Store, counters: { saved: number }, renames: Renames, failed: Listener) {
    super(settings)
    this.#failed = failed
    this.#store = store
    this.#counters = counters
    this.#player = new LogPlayer(settings, renames)
  }

  override miss(error: Error): Error {
    this.#failed(error)
    return error
  }

  override interrupt(error: Error, wasConnected: boolean): void {
    if (!wasConnected) this.#failed(error)
  }

  get player(): LogPlayer {
    if (!this.#loaded) this.#player.log.load(this.#store.section('unscoped'))
    this.#loaded = true
    return this.#player
  }

  get isFinal(): boolean {
    return this.settings.mode === 'offline'
  }

  /** Takes the recordings from the store again, after some were removed there. */
  reload(): void {
    this.#loaded = false
  }

  *find(statement: IssuedStatement, { synchronous }: Caller): Flow<Match | undefined> {
    if (synchronous) return this.peek(statement)
    // Whatever is answered meanwhile may use the recording up.
    yield this.queue.wait({ position: this.peek(statement)?.recording.concurrent ?? -1 })
    return this.peek(statement)
  }

  peek(statement: IssuedStatement): Match | undefined {
    const { player } = this
    const trusted = !this.#wrote || this.settings.mode === 'verify'
    const match = trusted ? player.find(statement) : player.findRepeat(statement)
    return match && !this.isExpired(match.recording) ? match : undefined
  }

  succeedsUnrecorded(statement: IssuedStatement): boolean {
    return this.isFinal || (!this.#wrote && this.player.findControl(statement) !== undefined)
  }

  isExpired({ recorded }: Recording): boolean {
    return isExpired(recorded, this.settings)
  }

  passedThrough(): void {
    this.#wrote = true
  }

  discard(recordings: ReadonlySet<Recording>): void {
    const kept = this.player.recordings.filter((recording) => !recordings.has(recording))
    this.#store.setSection('unscoped', kept)
    this.reload()
  }

  override begin(execution: Execution, standsIn: boolean): void {
    if (this.underWay.size > (standsIn ? 1 : 0)) this.#concurrent ??= 0
    super.begin(execution, standsIn)
  }

  override finish(execution: Execution): void {
    super.finish(execution)
    const { statement, answer, live, abandoned } = execution
    const { mode } = this.settings
    if (this.#concurrent !== undefined) this.#concurrent++
    if (live && statement.shape.kind !== 'read') this.#wrote = true
    if (live && answer && !abandoned && (mode === 'auto' || mode === 'record')) this.#record(statement, answer)
    else if (!live && isControl(statement.shape)) this.#player.follow(statement)
  }

  #record(statement: IssuedStatement, answer: Answer): void {
    const { player } = this
    const slot = player.findRepeat(statement) ?? player.findSlot(statement)
    const unchanged = slot && this.comparison.of(slot, statement)(answer, true).length === 0
    if (unchanged && !this.isExpired(slot.recording) && !lacksFacts(slot.recording, statement)) return
    const transcribed = new Transcriber(player.renames, this.settings.volatile !== false).recording(statement, answer)
    const recording = { ...transcribed, concurrent: this.#concurrent, recorded: today() }
    if (slot) {
      // The answer now speaks of the slot's ids and times, so its arguments stay.
      const args = argumentsAsAsked(slot.recording, statement)
      const { clock } = slot.recording
      const renamed = player.renames.inverse.answer(statement, answer)
      player.log.replace(player.log.entryOf(slot.recording), { ...recording, args, clock, answer: renamed })
    } else {
      player.log.insert(recording)
      player.pass(recording, statement)
    }
    this.#store.setSection('unscoped', player.recordings)
    this.#counters.saved++
    this.changed ||= statement.shape.kind === 'write' && !unchanged
  }
}
