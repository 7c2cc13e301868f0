import type { Answer } from '../../model/answer.js'
import type { Recording } from '../../model/recording.js'
import type { Value } from '../../model/value.js'
import type { IssuedStatement } from '../issued-statement.js'
import { awaitTick, realNow } from './clock.js'
import type { Renames } from './renames.js'
import { momentOf, moveTime, parseTime, type Time, timesIn } from './time.js'

type Generated = NonNullable<Recording['generated']>[number]

/** A statement that the database ran, and when by the real clock. */
export interface Timed {
  readonly statement: IssuedStatement
  readonly answer: Answer
  readonly started: number
  readonly ended: number
}

const MINUTE = 60_000
/** How far the database's clock may be from ours, in milliseconds, for a value that a write has just returned. */
const SKEW = 2000

/**
 * Finds the times in a scope's results that the database generated, each under the statement that generated it.
 * `since` is when the database was first sent a write: older times belong to its seed data.
 */
export function findDatabaseTimes(run: readonly Timed[], since: number): Map<IssuedStatement, Generated[]> {
  const found = new Map<IssuedStatement, Generated[]>()
  const accounted = new Set<number>()
  const makers: Timed[] = []
  for (const timed of run) {
    const { statement, answer } = timed
    if (statement.shape.kind !== 'read' || statement.shape.usesClock) makers.push(timed)
    for (const { wall, instant = wall } of timesIn(statement.args)) {
      for (const sent of [wall, instant]) {
        accounted
          .add(sent)
          .add(sent - (sent % 1000))
          .add(Math.round(sent / 1000) * 1000)
      }
    }
    for (const time of timesIn(answer.results.map(({ rows }) => rows))) {
      const moment = momentOf(time)
      if (accounted.has(moment)) continue
      accounted.add(moment)
      const maker = makerOf(time, timed, makers, run[0] ?? timed, since)
      if (!maker) continue
      const value = typeof time.value === 'object' ? new Date(moment).toISOString() : (time.value as Generated)
      const list = found.get(maker.statement)
      if (list) list.push(value)
      else found.set(maker.statement, [value])
    }
  }
  return found
}

function makerOf(time: Time, seen: Timed, makers: readonly Timed[], first: Timed, since: number): Timed | undefined {
  const earliest = Math.min(since, makers[0]?.started ?? since) - time.unit
  for (const moment of momentsOf(time)) {
    if (moment < earliest || moment > seen.ended + 1) continue
    if (moment < first.started - time.unit) return first
    let index = makers.length - 1
    while ((makers[index - 1]?.ended ?? 0) >= moment) index--
    return makers[index] ?? first
  }
  const returned = seen.statement.shape.verb === 'insert'
  if (returned && momentsOf(time).some((moment) => Math.abs(moment - seen.started) < SKEW)) return seen
  // `now() + interval '1 hour'` keeps the seconds of now. Other times can by chance, so few statements are tried.
  if (time.wall % MINUTE === 0) return undefined
  const period = time.unit === 1 ? MINUTE : 15 * MINUTE
  return makers.slice(-8).findLast((maker) => {
    if (!maker.statement.shape.usesClock && !(maker === seen && returned)) return false
    const lead = (((time.wall - maker.started + time.unit) % period) + period) % period
    return lead <= maker.ended - maker.started + time.unit + 1
  })
}

/** A time with no zone is taken to be in UTC, or in this machine's zone. */
function momentsOf({ wall, instant }: Time): number[] {
  return instant === undefined ? [wall, wall + new Date(wall).getTimezoneOffset() * MINUTE] : [instant]
}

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
      const past = offset - Math.round(offset / MINUTE) * MINUTE
      const inScope = past > -clock.elapsed - time.unit && now !== then
      const by = inScope ? this.#now(then + past, now, time) - then - past : now - then
      // A set-up hook may have moved it already.
      let to: Value = this.#renames.value(statement.dialect, time.value)
      if (to === time.value) {
        const whole = time.unit === 1 ? by : Math.floor(by / 1000) * 1000
        to = moveTime(time, whole, statement.dialect === 'postgres')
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
