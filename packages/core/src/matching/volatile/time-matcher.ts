import type { Clock, Recording } from '../../model/recording.js'
import type { IssuedStatement } from '../issued-statement.js'
import type { Placement } from './placement.js'
import { isEpoch, momentOf, type Time } from './time.js'

const TEMPORAL_COLUMN = /(_at|At|_on|On)$|time|date|expir|stamp|until|since/
const MINUTE = 60_000
const MONTH = 31 * 24 * 60 * MINUTE
/** Covers the real time that passes while a clock is frozen, which is not stored. */
const UNSEEN = 5000

/** Decides whether a time argument is a recorded one: the same instant, or the same offset from the clock. */
export class TimeMatcher {
  /** How far this run's clock is ahead of the recorded one: while that was frozen, and while it ticked. */
  readonly #leads = new Map<boolean, number>()

  /** Notes the clocks at a hit. A test that later moves its clock must move it as far as it did when recorded. */
  keepPace({ clock }: Recording, statement: IssuedStatement): void {
    if (clock && !this.#leads.has(clock.elapsed === 0))
      this.#leads.set(clock.elapsed === 0, statement.clock.now - clock.now)
  }

  agree(
    from: Time,
    to: Time,
    { clock: then }: Recording,
    statement: IssuedStatement,
    { column = '' }: Placement,
  ): boolean {
    if (isEpoch(from) !== isEpoch(to) || (from.instant === undefined) !== (to.instant === undefined)) return false
    const [old, current] = [momentOf(from), momentOf(to)]
    if (old === current) {
      // To SQLite a time is text, and another spelling is another value.
      const isText = statement.dialect === 'sqlite' && typeof to.value === 'string'
      return from.instant !== undefined && from.rest === to.rest && !isText
    }
    if (!then || !this.#inPace(then, statement.clock)) return false
    const offset = old - then.now
    if (isEpoch(from) && Math.abs(offset) > MONTH && !TEMPORAL_COLUMN.test(column)) return false
    if (looksFixed(from, offset, then)) return false
    // Each value was worked out at some moment since its scope began, and may have been cut to whole seconds.
    const drift = current - statement.clock.now - offset
    return drift <= then.elapsed + from.unit - 1 && -drift <= statement.clock.elapsed + to.unit - 1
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
