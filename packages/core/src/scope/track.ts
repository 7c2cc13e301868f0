import type { Step } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import type { Answer } from '../model/answer.js'
import type { StaleError } from '../model/errors.js'
import { uptime } from '../model/real-sources.js'
import type { Recording } from '../model/recording.js'
import type { Settings } from '../model/settings.js'
import { Arrivals } from '../replay/arrivals.js'
import type { Player } from '../replay/player.js'

/** A statement of this run, and what became of it. */
export interface Exchange {
  readonly step: Step
  /** What there is to record. Absent if it failed, or a user had scripted the answer. */
  answer?: Answer
  /** When the database ran it, by the real clock. Absent if it was replayed. */
  live?: { readonly started: number; readonly ended: number } | undefined
  generated?: Recording['generated']
  overlapped: boolean
  /** Among overlapping statements: in which place its answer arrived now, and did when it was recorded. */
  concurrent?: number
  rank?: number | undefined
}

/** Where statements are recorded and replayed: a scope, or the run outside any scope. */
export abstract class Track {
  readonly settings: Settings
  readonly startedAt: number = uptime()
  readonly arrivals: Arrivals = new Arrivals()
  /** The numbers of the transactions that it has begun and not ended. */
  readonly transactions: Set<number> = new Set()
  /** The connections that are running their set-up, with a statement of this track waiting behind it. */
  readonly settingUp: Set<object> = new Set()
  /** Set once the database has turned out not to agree with what this track was handed. */
  stale: StaleError | undefined
  #inFlight = 0
  #first: Exchange | undefined
  #arrived = 0
  #onIdle: (() => void) | undefined

  constructor(settings: Settings) {
    this.settings = settings
  }

  abstract readonly name: string | undefined
  abstract readonly file: string | undefined
  /** Whether its writes set the database up for later scopes, and so outlive a reset. */
  abstract readonly isSetUp: boolean
  /** The outermost scope around it. */
  abstract readonly root: Track
  /** Present until a scope ends. */
  abstract readonly running: Promise<void> | undefined
  abstract readonly player: Player

  /** The recording that answers a statement here. */
  abstract find(step: Step): Match | undefined
  /** Whether transaction control that has no recording may simply succeed. */
  abstract improvises(step: Step): boolean
  abstract isExpired(recording: Recording): boolean
  /** Notes an error that must fail the scope, even if the application catches it. */
  abstract fail(error: Error): void
  /** Notes a statement that got no answer, so that what follows cannot be recorded whole. */
  abstract interrupt(): void
  /** Drops recordings that the database no longer agrees with. */
  abstract discard(recordings: ReadonlySet<Recording>): void
  /** Notes that the database was handed something that cannot be recorded, and that may have written. */
  abstract passedThrough(): void
  protected abstract keep(exchange: Exchange): void

  /** A statement that `standsIn` for one under way does not overlap that one. */
  begin(step: Step, standsIn: boolean): Exchange {
    const alone = this.#inFlight++ <= (standsIn ? 1 : 0)
    const othersSettingUp = this.settingUp.size > (this.settingUp.has(step.connection) ? 1 : 0)
    const exchange: Exchange = { step, overlapped: !alone || othersSettingUp }
    if (alone) this.#first = exchange
    else if (this.#first) this.#first.overlapped = true
    return exchange
  }

  finish(exchange: Exchange): void {
    if (exchange.overlapped) exchange.concurrent = ++this.#arrived
    if (--this.#inFlight === 0) this.#onIdle?.()
    this.keep(exchange)
  }

  /** Resolves once no statement is under way. */
  protected idle(): Promise<void> | undefined {
    if (this.#inFlight === 0) return undefined
    return new Promise((resolve) => {
      this.#onIdle = resolve
    })
  }
}
