import type { OwnValues } from '../../matching/volatile/rules.js'
import type { RecordedClock, ScopeFacts } from '../../model/recording.js'
import { freshSeed, ScopeRandom } from './random.js'
import { RecordingClock } from './recording-clock.js'
import { ReplayingClock } from './replaying-clock.js'
import type { Sources } from './sources.js'
import { currentZone, enterZone } from './time-zone.js'

/** The sources of a scope that talks to the database: a fresh seed, and the real time. */
export class RecordingSources implements Sources {
  readonly clock: RecordingClock
  readonly random: ScopeRandom = new ScopeRandom(freshSeed())
  readonly isSetUp: boolean

  constructor(isSetUp: boolean, earliest: number) {
    this.isSetUp = isSetUp
    this.clock = new RecordingClock(earliest)
  }

  get used(): boolean {
    return this.clock.used || this.random.used
  }

  get facts(): Pick<ScopeFacts, 'seed' | 'clock'> {
    return { seed: this.random.seed, clock: this.clock.recorded }
  }
}

/** The sources of a scope that is brought back to its recording: its seed, its clock and its time zone. */
export class ReplayingSources implements Sources, OwnValues {
  readonly clock: ReplayingClock
  readonly random: ScopeRandom
  readonly isSetUp: boolean
  readonly leaveZone: () => void
  readonly #zone: string

  constructor(isSetUp: boolean, seed: string | undefined, clock: RecordedClock, wake: () => void) {
    this.isSetUp = isSetUp
    this.clock = new ReplayingClock(clock, wake)
    this.random = new ScopeRandom(seed ?? freshSeed())
    this.#zone = clock.zone
    this.leaveZone = enterZone(clock.zone)
  }

  /** For a miss, where the zone could not be restored. */
  get zoneNote(): string | undefined {
    if (currentZone() === this.#zone) return undefined
    return (
      `It was recorded in the time zone ${this.#zone}, and this run is in ${currentZone()}. ` +
      `Node cannot change the zone of a worker thread: run the tests with TZ=${this.#zone}, or in processes.`
    )
  }

  readonly isDrawn: OwnValues['isDrawn'] = (value) => this.random.isDrawn(value)
  readonly wasRead: OwnValues['wasRead'] = (instant) => this.clock.wasRead(instant)
  readonly readingsAfter: OwnValues['readingsAfter'] = (answers) => this.clock.readingsBetween(answers, answers)
  readonly readingsUpTo: OwnValues['readingsUpTo'] = (answers) => this.clock.readingsBetween(0, answers)
}
