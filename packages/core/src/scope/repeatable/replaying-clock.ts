import { nextLoop, realTimeout, uptime } from '../../model/real-sources.js'
import type { RecordedClock, RecordedTimer } from '../../model/recording.js'
import type { Pace } from '../../replay/scope-replay.js'
import { isLoop, ScopeClock, type Timer } from './clock.js'

/** For how many milliseconds after the last answer or timer a timer that is due lets earlier ones go first. */
const HOLD = 500
/** How much surer it must be of a loop that was not recorded: a slow machine must not pass for one. */
const CAUTION = 3

/** A clock that shows a recording's readings again. */
export class ReplayingClock extends ScopeClock implements Pace {
  readonly #recorded: RecordedClock
  readonly #wake: () => void
  /** The recorded timers that have not fired, in order. */
  readonly #expected: RecordedTimer[]
  /** This run's timers that are among those. */
  readonly #pending = new Map<Timer, RecordedTimer>()
  /** Those that are due and held back, each with what lets it go. */
  readonly #held = new Map<Timer, () => void>()
  #giveUp: { close(): void } | undefined
  readonly #read = new Set<number>()
  #nextSpin = 0
  /** The longest delay of the timers that have fired since the last answer. */
  #slept = 0

  /** `wake` is called when a timer has fired. */
  constructor(recorded: RecordedClock, wake: () => void) {
    super(recorded.start)
    this.#recorded = recorded
    this.#wake = wake
    this.#expected = interleave(recorded.sleeps, recorded.timers)
  }

  answered(position: number): void {
    this.answeredAt(position + 1, this.#recorded.answers[position] ?? 0)
    this.#slept = 0
    this.#reviewHeld()
  }

  override read(): number {
    const time = super.read()
    this.#read.add(time)
    return time
  }

  override setTimer(milliseconds: unknown, state: Pick<Timer, 'isBackground' | 'isCleared'>): Timer {
    const timer = super.setTimer(milliseconds, state)
    const recorded = this.#recordingOf(timer)
    if (recorded) this.#pending.set(timer, recorded)
    return timer
  }

  override holdBack(timer: Timer): Promise<void> | undefined {
    if (!this.#isEarly(timer)) return undefined
    return new Promise((resolve) => {
      this.#held.set(timer, resolve)
      this.#reviewHeld()
    })
  }

  override fired(timer: Timer, awaited: boolean): void {
    const recorded = this.#recordingOf(timer)
    if (recorded) this.#expected.splice(this.#expected.indexOf(recorded), 1)
    this.#pending.delete(timer)
    this.#reviewHeld()
    this.#slept = Math.max(this.#slept, timer.delay)
    super.fired(timer, awaited)
    this.#wake()
  }

  awaitsTimer(position: number): boolean {
    return this.#stillToFire().some(([answers]) => answers <= position)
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

  wasRead(instant: number): boolean {
    return this.#read.has(instant)
  }

  /** What the recording showed from when `first` answers had arrived, and while no more than `last` had. */
  readingsBetween(first: number, last: number): number[] {
    const { answers, sleeps, timers } = this.#recorded
    const steps = first === 0 ? [0, ...answers.slice(0, last)] : answers.slice(first - 1, last)
    const dues = [...sleeps, ...timers].filter(([count]) => count >= first && count <= last).map(([, due]) => due)
    return [...steps, ...dues].map((reading) => this.start + reading)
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

  #recordingOf(timer: Timer): RecordedTimer | undefined {
    const taken = new Set(this.#pending.has(timer) ? [] : this.#stillToFire())
    const fits = (recorded: RecordedTimer): boolean =>
      recorded[1] === timer.due && recorded[2] === timer.delay && !taken.has(recorded)
    return this.#pending.get(timer) ?? this.#expected.find(fits)
  }

  #stillToFire(): RecordedTimer[] {
    for (const timer of this.#pending.keys()) if (timer.isCleared()) this.#pending.delete(timer)
    return [...this.#pending.values()]
  }

  #isEarly(timer: Timer): boolean {
    const recorded = this.#pending.get(timer)
    if (!recorded) return false
    const others = new Set(this.#stillToFire())
    return recorded[0] > this.position || this.#expected.find((each) => others.has(each)) !== recorded
  }

  /** Lets a held timer go once its time has come, in a turn of the event loop of its own. */
  #reviewHeld(): void {
    if (this.#held.size === 0) return
    const release = (timer: Timer | undefined): void => {
      if (!timer) return
      this.#giveUp?.close()
      this.#held.get(timer)?.()
      this.#held.delete(timer)
      this.#reviewHeld()
    }
    this.#giveUp?.close()
    this.#giveUp = realTimeout(() => release([...this.#held.keys()].sort((a, b) => a.due - b.due)[0]), HOLD)
    nextLoop(() => release([...this.#held.keys()].find((timer) => !this.#isEarly(timer))))
  }
}

/** Each list is in the order of firing. Between the two, only the due times tell. */
function interleave(first: readonly RecordedTimer[], second: readonly RecordedTimer[]): RecordedTimer[] {
  const rest = [...second]
  const isBefore = (a: RecordedTimer | undefined, b: RecordedTimer): boolean => !!a && (a[0] - b[0] || a[1] - b[1]) < 0
  const merged: RecordedTimer[] = []
  for (const timer of first) {
    while (isBefore(rest[0], timer)) merged.push(rest.shift() as RecordedTimer)
    merged.push(timer)
  }
  return [...merged, ...rest]
}
