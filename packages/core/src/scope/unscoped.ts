import type { Counters } from '../cache/stats.js'
import type { Store } from '../file/store.js'
import { isControl, type Step } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import { argumentsAsAsked } from '../matching/respelling.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { Answer } from '../model/answer.js'
import type { Recording } from '../model/recording.js'
import { isExpired, type Settings } from '../model/settings.js'
import { Transcriber } from '../record/transcriber.js'
import { LogPlayer } from '../replay/log-player.js'
import { type Exchange, Track } from './track.js'

/** The run outside any scope: a plain cache, which stores each answer as it comes. */
export class Unscoped extends Track {
  readonly name = undefined
  readonly file = undefined
  readonly isSetUp = true
  readonly root: Track = this
  readonly running = undefined
  /** Whether it has recorded a new write, which may have changed the rows that later scopes were recorded on. */
  changed = false
  readonly #store: Store
  readonly #counters: Counters
  readonly #player: LogPlayer
  #loaded = false
  /** Whether the database has run a write, after which no earlier recording of a read can be trusted. */
  #wrote = false
  #overlapped = false

  constructor(settings: Settings, store: Store, counters: Counters, renames: Renames) {
    super(settings)
    this.#store = store
    this.#counters = counters
    this.#player = new LogPlayer(settings, renames)
  }

  get player(): LogPlayer {
    if (!this.#loaded) this.#player.log.load(this.#store.section('unscoped'))
    this.#loaded = true
    return this.#player
  }

  /** Takes the recordings from the store again, after some were removed there. */
  reload(): void {
    this.#loaded = false
  }

  find(step: Step): Match | undefined {
    const { player } = this
    const trusted = !this.#wrote || this.settings.mode === 'verify'
    const match = trusted ? player.find(step) : player.findRepeat(step)
    return match && !this.isExpired(match.recording) ? match : undefined
  }

  improvises(step: Step): boolean {
    return this.settings.mode === 'offline' || (!this.#wrote && this.player.findControl(step) !== undefined)
  }

  isExpired({ recorded }: Recording): boolean {
    return isExpired(recorded, this.settings)
  }

  fail(): void {}

  interrupt(): void {}

  passedThrough(): void {
    this.#wrote = true
  }

  discard(recordings: ReadonlySet<Recording>): void {
    const kept = this.player.recordings.filter((recording) => !recordings.has(recording))
    this.#store.setSection('unscoped', kept)
    this.reload()
  }

  override begin(step: Step, standsIn: boolean): Exchange {
    const exchange = super.begin(step, standsIn)
    // With no scope to end it, concurrent work may go on for the rest of the run.
    this.#overlapped ||= exchange.overlapped
    exchange.overlapped = this.#overlapped
    return exchange
  }

  protected keep(exchange: Exchange): void {
    const { step, answer, live } = exchange
    const { mode } = this.settings
    if (live && step.shape.kind !== 'read') this.#wrote = true
    if (live && answer && (mode === 'auto' || mode === 'record')) this.#record(exchange, answer)
    else if (!live && isControl(step.shape)) this.#player.follow(step)
  }

  #record(exchange: Exchange, answer: Answer): void {
    const { step } = exchange
    const { player } = this
    const repeat = player.findRepeat(step)
    const slot = repeat ?? player.findSlot(step)
    const unchanged = slot && player.comparison(slot, step)(answer, true).length === 0
    if (unchanged && !this.isExpired(slot.recording)) return
    const transcriber = new Transcriber(player.renames, this.settings.volatile !== false)
    const recording = { ...transcriber.recording(exchange, answer), recorded: Date.now() }
    if (slot) {
      // The answer now speaks of the slot's ids and times, so its arguments stay.
      const args = argumentsAsAsked(slot.recording, step)
      const { clock } = slot.recording
      const renamed = player.renames.inverse.answer(step, answer)
      player.log.replace(player.log.entryOf(slot.recording), { ...recording, args, clock, answer: renamed })
    } else {
      player.log.insert(recording)
      player.advance(recording, step)
    }
    this.#store.setSection('unscoped', player.recordings)
    this.#counters.saved++
    this.changed ||= step.shape.kind === 'write' && !unchanged
  }
}
