import { uptime } from '../../model/real-sources.js'
import type { RecordedClock, RecordedSpin, RecordedTimer } from '../../model/recording.js'
import { isLoop, ScopeClock, type Timer } from './clock.js'
import { realTime } from './date.js'
import { currentZone } from './time-zone.js'

/** A clock that steps to the real time at each answer, and notes its readings. */
export class RecordingClock extends ScopeClock {
  readonly #zone = currentZone()
  readonly #answers: number[] = []
  readonly #sleeps: RecordedTimer[] = []
  readonly #timers: RecordedTimer[] = []
  readonly #spins: RecordedSpin[] = []
  #spinningSince: number | undefined

  /** It starts no earlier than its set-up's clock, which a timer may have taken a moment ahead. */
  constructor(earliest: number) {
    super(Math.max(realTime(), earliest))
  }

  get recorded(): RecordedClock {
    const [answers, sleeps, timers, spins] = [this.#answers, this.#sleeps, this.#timers, this.#spins]
    return { start: this.start, zone: this.#zone, answers, sleeps, timers, spins }
  }

  /** A health check comes when it will, so its answer is no event. */
  answered(isEvent: boolean): void {
    if (isEvent) {
      this.answeredAt(this.#answers.length + 1, realTime() - this.start)
      this.#spinningSince = undefined
    }
    this.#answers.push(this.reading)
  }

  override fired(timer: Timer, awaited: boolean): void {
    super.fired(timer, awaited)
    const list = awaited ? this.#sleeps : this.#timers
    list.push([this.position, timer.due, timer.delay])
  }

  protected checkForLoop(): void {
    const still = uptime() - this.movedAt
    // The steps grow, so that a long wait is a short line in the file.
    if (!isLoop(this.reads, still) || still < (this.movedAt - (this.#spinningSince ?? this.movedAt)) / 4) return
    const time = realTime()
    if (time <= this.start + this.reading) return
    this.#spinningSince ??= this.movedAt
    this.advanceTo(time)
    this.#spins.push([this.position, this.reads, this.reading])
  }
}
