import { differingTimes, isEpoch, momentOf, type Time } from '../../matching/volatile/time.js'
import type { Value } from '../../model/value.js'

/** When a scope began: in its recording, and in this run. */
export interface Starts {
  readonly recorded: number
  readonly now: number
}

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const DATE = /^\d{4}-\d\d-\d\d$/

/** Whether two cells differ only as the clocks of two runs do. Seed data is often stamped with the time, too. */
export function followsClock(old: Value, now: Value, starts: Starts): boolean {
  const asTime = (value: Value): Value => (typeof value === 'string' && DATE.test(value) ? `${value} 00:00:00` : value)
  const times = differingTimes(asTime(old), asTime(now))
  return times !== undefined && times.length > 0 && times.every(([a, b]) => isShifted(a, b, starts))
}

function isShifted(old: Time, now: Time, starts: Starts): boolean {
  const shift = momentOf(now) - momentOf(old)
  const lead = starts.now - starts.recorded
  if (old.wall % MINUTE === 0 && now.wall % MINUTE === 0) {
    // It was typed, unless it has moved on by just as many days or hours as the clock.
    const zone = new Date(starts.now).getTimezoneOffset() * MINUTE
    const steps = (unit: number, by = 0): number =>
      (Math.floor((starts.now - by) / unit) - Math.floor((starts.recorded - by) / unit)) * unit
    if ([steps(MINUTE), steps(HOUR), steps(DAY), steps(DAY, zone)].includes(shift)) return true
  }
  const zones = now.instant === undefined ? 14 * HOUR : 2000
  if (momentOf(now) >= starts.recorded - zones && momentOf(now) <= starts.now + HOUR + zones && shift > 0) return true
  if (old.wall % MINUTE === 0 && now.wall % MINUTE === 0) return false
  if (isEpoch(old)) return Math.abs(shift - lead) < HOUR && Math.abs(momentOf(old) - starts.recorded) < 400 * DAY
  return Math.abs(shift - lead) < HOUR || (shift > 0 && old.wall % 1000 !== 0 && now.wall % 1000 !== 0)
}
