import type { Recording } from '../../model/recording.js'
import type { Value } from '../../model/value.js'
import type { IssuedStatement } from '../issued-statement.js'
import { awaitTick, realNow } from './clock.js'
import type { Generated } from './find-database-times.js'
import type { Renames } from './renames.js'
import { isEpoch, momentOf, moveTime, parseTime, type Time } from './time.js'

export { findDatabaseTimes, type Timed } from './find-database-times.js'

const MINUTE = 60_000

/** Gives the times that the database generated while recording the values that it would give them now. */
export class DatabaseTimes {
  /** The times handed out, as milliseconds. */
  readonly moved: Set<number> = new Set()
  readonly #renames: Renames
  #last = { old: 0, now: 0 }

  constructor(renames: Renames) {
    this.#renames = renames
  }

  move({ generated = [], clock }: Recording, statement: IssuedStatement): Generated[] {
    if (!clock) return []
    // The database takes no notice of a clock that the test has set.
    const [then, now] = clock.real === undefined ? [clock.now, statement.clock.now] : [clock.real, realNow()]
    const times = generated.flatMap((value) => parseTime(value) ?? []).sort((a, b) => a.wall - b.wall)
    return times.map((time) => {
      const offset = momentOf(time) - then
      const period = offset > 0 && time.unit === 1 && /\binterval\b/i.test(statement.sql) ? 1000 : MINUTE
      const past = offset - Math.round(offset / period) * period
      const inScope = past > -clock.elapsed - time.unit && now !== then
      const by = inScope ? this.#now(then + past, now, time) - then - past : now - then
      // A set-up hook may have moved it already.
      let to: Value = this.#renames.value(statement.dialect, time.value)
      if (to === time.value) {
        const isPostgres = statement.dialect === 'postgres'
        // Postgres rounds its clock to a column's whole seconds. The others' clocks show the second that has begun.
        const toWhole = isPostgres && !isEpoch(time) ? Math.round : Math.floor
        to = moveTime(time, time.unit === 1 ? by : toWhole(by / 1000) * 1000, isPostgres)
        this.#renames.add({ from: time.value, to, isTime: true, generated: true })
      }
      const { wall, instant = wall } = parseTime(to) ?? time
      this.moved.add(instant)
      return to as Generated
    })
  }

  /** Replay is quicker than a millisecond, yet a time that was later than another must stay later. */
  #now(old: number, present: number, time: Time): number {
    if (time.unit > 1) return present
    if (old === this.#last.old) return this.#last.now
    const now = old > this.#last.old ? Math.max(present, this.#last.now + 1) : present
    awaitTick(now)
    this.#last = { old, now }
    return now
  }
}
