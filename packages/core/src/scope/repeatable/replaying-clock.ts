import { uptime } from '../../model/real-sources.js'
import type { RecordedClock, RecordedTimer } from '../../model/recording.js'
import type { Pace } from '../../replay/scope-replay.js'
import { isLoop, ScopeClock, type Timer } from './clock.js'

/** For how many milliseconds a timer lets earlier answers go first. */
const HOLD = 500
/** How much surer it must be of a loop that was not recorded: a slow machine must not pass for one. */
const CAUTION = 3

/** A clock that shows a recording's readings again. */
export class ReplayingClock extends ScopeClock implements Pace {
  readonly #recorded: RecordedClock
  readonly #wake: () => void
  /** The recorded timers that have not fired, in order. */
  readonly #expected: RecordedTimer[]
  /** This run's timers that are among those, each with the `uptime` at which it should fire. */
  readonly #pending = new Map<Timer, number>()
  readonly #readings = new Set<number>([0])
  #nextSpin = 0
  /** The longest delay of the timers that have fired since the last answer. */
  #slept = 0

  /** `wake` is called when a timer has fired. */
  constructor(recorded: RecordedClock, wake: () => void) {
    super(recorded.start)
    this.#recorded = recorded
    this.#wake = wake
    this.#expected = [...recorded.sleeps, ...recorded.timers].sort((a, b) => a[0] - b[0])
  }

  answered(position: number): void {
    this.answeredAt(position + 1, this.#recorded.answers[position] ?? 0)
    this.#slept = 0
  }

  override advanceTo(time: number): void {
    super.advanceTo(time)
    this.#readings.add(this.reading)
  }

  override setTimer(milliseconds: unknown, state: Pick<Timer, 'isBackground' | 'isCleared'>): Timer {
    const timer = super.setTimer(milliseconds, state)
    if (this.#recordingOf(timer)) this.#pending.set(timer, uptime() + timer.delay)
    return timer
  }

  override holdsBack(timer: Timer): boolean {
    const isEarly = (this.#recordingOf(timer)?.[0] ?? 0) > this.position
    return isEarly && uptime() + timer.delay < (this.#pending.get(timer) ?? 0) + HOLD
  }

  override fired(timer: Timer, awaited: boolean): void {
    const recorded = this.#recordingOf(timer)
    if (recorded) this.#expected.splice(this.#expected.indexOf(recorded), 1)
    this.#pending.delete(timer)
    this.#slept = Math.max(this.#slept, timer.delay)
    super.fired(timer, awaited)
    this.#wake()
  }

  awaitsTimer(position: number): boolean {
    for (const timer of this.#pending.keys()) {
      const recorded = this.#recordingOf(timer)
      if (!recorded || timer.isCleared()) this.#pending.delete(timer)
      else if (recorded[0] <= position) return true
    }
    return false
  }

  /** A loop may sleep less often than it did, so one sleep that is long enough stands for all. */
  missingSleep(position: number): number | undefined {
    if (this.position === 0 || this.position > position) return undefined
    const { sleeps } = this.#recorded
    return this.#expected.find(
      (timer) => timer[0] === this.position && timer[2] > this.#slept && sleeps.includes(timer),
    )?.[2]
  }

  timeUntil(position: number): number {
    return Math.max(0, (this.#recorded.answers[position] ?? 0) - this.reading)
  }

  isReading(instant: number): boolean {
    const reading = instant - this.start
    const { answers, sleeps, timers } = this.#recorded
    const isDue = ([, due]: RecordedTimer): boolean => due === reading
    return this.#readings.has(reading) || answers.includes(reading) || sleeps.some(isDue) || timers.some(isDue)
  }

  readingsAfter(count: number): number[] {
    const { answers, sleeps, timers } = this.#recorded
    const dues = [...sleeps, ...timers].filter(([position]) => position === count).map(([, due]) => due)
    return [answers[count - 1] ?? 0, ...dues].map((reading) => this.start + reading)
  }

  protected checkForLoop(): void {
    const { spins } = this.#recorded
    while ((spins[this.#nextSpin]?.[0] ?? this.position) < this.position) this.#nextSpin++
    const [position, reads = 0, reading = 0] = spins[this.#nextSpin] ?? []
    const still = uptime() - this.movedAt
    if (position === this.position) {
      if (this.reads < reads) return
      this.#nextSpin++
      this.advanceTo(this.start + reading)
    } else if (isLoop(this.reads, still, CAUTION)) this.advanceTo(this.start + this.reading + Math.floor(still))
  }

  #recordingOf({ due, delay }: Timer): RecordedTimer | undefined {
    return this.#expected.find((recorded) => recorded[1] === due && recorded[2] === delay)
  }
}
