import type { Clock, Recording } from '../../model/recording.js'
import type { IssuedStatement } from '../issued-statement.js'
import { awaitTick } from './clock.js'
import type { Progress } from './rules.js'
import { isEpoch, isSpeltAlike, momentOf, type Time } from './time.js'

const TEMPORAL_COLUMN = /(_at|At|_on|On)$|time|date|expir|stamp|until|since/
const MINUTE = 60_000
const MONTH = 31 * 24 * 60 * MINUTE
/** Covers the real time that passes while a clock is frozen, which is not stored. */
const UNSEEN = 5000

/** Decides whether a time argument is a recorded one: the same instant, or the same offset from the clock. */
export class TimeMatcher {
  /** How far this run's clock is ahead of the recorded one: while that was frozen, and while it ticked. */
  readonly #leads = new Map<boolean, number>()

  readonly #progress: Progress
  /** The writes that the recorded clock ticked after, before the next time was sent. */
  #ticks: Set<Recording> | undefined

  constructor(progress: Progress) {
    this.#progress = progress
  }

  /** Notes the clocks at a hit. A test that later moves its clock must move it as far as it did when recorded. */
  keepPace(recording: Recording, statement: IssuedStatement): void {
    const { clock } = recording
    if (!clock) return
    if (!this.#leads.has(clock.elapsed === 0)) this.#leads.set(clock.elapsed === 0, statement.clock.now - clock.now)
    // Replay is quicker than a millisecond, yet an update's time was later than its insert's.
    this.#ticks ??= ticksIn(this.#progress.recordings)
    if (statement.shape.kind === 'write' && this.#ticks.has(recording)) awaitTick(statement.clock.now + 1)
  }

  agree(from: Time, to: Time, { clock: then }: Recording, statement: IssuedStatement, column = ''): boolean {
    if (!isSpeltAlike(statement.dialect, from, to)) return false
    const [old, current] = [momentOf(from), momentOf(to)]
    // A Date is sent in the machine's zone. Text that differs is another value, whatever it means.
    if (old === current) return typeof from.value === 'object'
    if (!then || !this.#inPace(then, statement.clock)) return false
    const offset = old - then.now
    if (isEpoch(from) && Math.abs(offset) > MONTH && !TEMPORAL_COLUMN.test(column)) return false
    if (looksFixed(from, offset, then)) return false
    // Each value was worked out at some moment since its scope began, and may have been cut to whole seconds.
    const drift = current - statement.clock.now - offset
    const slack = Math.min(from.unit, to.unit) - 1
    return drift <= then.elapsed + slack && -drift <= statement.clock.elapsed + slack
  }

  #inPace(then: Clock, now: Clock): boolean {
    const lead = this.#leads.get(then.elapsed === 0)
    return lead === undefined || Math.abs(now.now - then.now - lead) <= UNSEEN + then.elapsed + now.elapsed
  }
}

/** A time on the minute was typed, unless the clock too was on the minute: a later one must not pass for it. */
function looksFixed({ wall, unit }: Time, offset: number, then: Clock): boolean {
  if (wall % MINUTE !== 0 || then.elapsed === 0 || Math.abs(offset) < 60 * MINUTE) return false
  return ((-offset % MINUTE) + MINUTE) % MINUTE >= then.elapsed + unit
}

function ticksIn(recordings: readonly Recording[]): Set<Recording> {
  const timed = recordings.filter(({ clock }) => clock)
  return new Set(timed.filter(({ clock }, index) => (timed[index + 1]?.clock?.now ?? 0) > (clock?.now ?? 0)))
}
