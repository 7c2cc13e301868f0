import type { Answer } from '../../model/answer.js'
import type { Recording } from '../../model/recording.js'
import { argumentTargets, clockColumns, tablesOf } from '../../sql/index.js'
import type { IssuedStatement } from '../issued-statement.js'
import { append, type Cell, getOrCreate, type Placement } from './placement.js'
import { cutsTo, showsCut } from './precision.js'
import { cellOf } from './result-carrier.js'
import { isEpoch, momentOf, type Time, timesIn } from './time.js'

export type Generated = NonNullable<Recording['generated']>[number]

/** A statement that the database ran, and when by the real clock. */
export interface Timed {
  readonly statement: IssuedStatement
  readonly answer: Answer
  readonly started: number
  readonly ended: number
}

/** A column of a result that has times which no argument explains. */
interface Sighting extends Cell {
  readonly seen: Timed
  /** How many such times it has. */
  readonly count: number
  authors?: Timed[]
}

/** The columns that times were written to, by the whole seconds that those may be cut to. */
type SentSeconds = Map<number, Map<string | undefined, Placement>>

const MINUTE = 60_000
/** How many statements back the maker of a time is looked for, and how far from now it may have put it. */
const RECENT = 32
const FARTHEST = 400 * 24 * 60 * MINUTE
/** How far the database's clock may be from ours, in milliseconds, for a value that a write has just returned. */
const SKEW = 2000

/**
 * Finds the times in a scope's results that the database generated, each under the statement that generated it.
 * `since` is when the database was first sent a write: older times belong to its seed data.
 */
export function findDatabaseTimes(run: readonly Timed[], since: number): Map<IssuedStatement, Generated[]> {
  const found = new Map<IssuedStatement, Generated[]>()
  const accounted = new Set<number>()
  const seconds: SentSeconds = new Map()
  const makers: Timed[] = []
  for (const timed of run) {
    const { statement, answer } = timed
    if (statement.shape.kind !== 'read' || statement.shape.usesClock) makers.push(timed)
    noteSent(statement, accounted, seconds)
    for (const { columns, rows } of answer.results) {
      for (const [index, column] of columns.entries()) {
        const unsent = timesIn(rows.map((row) => row[index] ?? null)).filter((time) => !accounted.has(momentOf(time)))
        if (unsent.length === 0) continue
        const cell = cellOf(statement, column)
        const isCut = (sent: Placement): boolean => showsCut(statement.dialect, sent, cell)
        const times = unsent.filter((time) => ![...(seconds.get(momentOf(time))?.values() ?? [])].some(isCut))
        const sighting = { ...cell, seen: timed, count: new Set(times.map(momentOf)).size }
        for (const time of times) {
          const moment = momentOf(time)
          if (accounted.has(moment)) continue
          const maker = madeNow(time, sighting, makers, run[0] ?? timed, since) ?? madeAhead(time, sighting, makers)
          if (!maker) continue
          accounted.add(moment)
          append(found, maker.statement, typeof time.value === 'object' ? new Date(moment).toISOString() : time.value)
        }
      }
    }
  }
  return found
}

/** Notes the times that a statement writes. One that it only compares with never comes back. */
function noteSent({ dialect, sql, args }: IssuedStatement, moments: Set<number>, seconds: SentSeconds): void {
  for (const [index, value] of args.entries()) {
    for (const { wall, instant = wall } of timesIn(value)) {
      const { column, use } = argumentTargets(dialect, sql)[index] ?? {}
      for (const sent of use === 'compared' ? [] : [wall, instant]) {
        moments.add(sent)
        for (const cut of cutsTo(0, true)) getOrCreate(seconds, cut(sent, ''), () => new Map()).set(column, { column })
      }
    }
  }
}

/** The statement during which the database's clock showed a time. */
function madeNow(
  time: Time,
  sighting: Sighting,
  makers: readonly Timed[],
  first: Timed,
  since: number,
): Timed | undefined {
  const { seen, holds } = sighting
  // A number is a time only if a statement that could have made it ran at that very moment.
  if (isEpoch(time) && holds !== 'times') {
    const ranThen = ({ started, ended }: Timed): boolean => time.wall > started - time.unit && time.wall <= ended + 1
    return authorsOf(sighting, makers).findLast(ranThen)
  }
  const [behind, ahead] = roundingOf(time, sighting)
  const earliest = Math.min(since, makers[0]?.started ?? since) - behind
  for (const moment of momentsOf(time)) {
    if (moment < earliest || moment > seen.ended + ahead) continue
    if (moment < first.started - behind) return first
    let index = makers.length - 1
    while ((makers[index - 1]?.ended ?? 0) >= moment) index--
    return makers[index] ?? first
  }
  const isNear = (moment: number): boolean => Math.abs(moment - seen.started) < SKEW
  return seen.statement.shape.verb === 'insert' && momentsOf(time).some(isNear) ? seen : undefined
}

/** The statement that made a time such as `now() + interval '1 hour'`, which keeps the seconds of now. */
function madeAhead(time: Time, sighting: Sighting, makers: readonly Timed[]): Timed | undefined {
  if (time.wall % MINUTE === 0 || Math.abs(time.wall - sighting.seen.started) > FARTHEST) return undefined
  const [behind, ahead] = roundingOf(time, sighting)
  return authorsOf(sighting, makers).findLast((maker) => {
    const isOwn = maker === sighting.seen
    const isSaid = setsFromClock(maker, sighting)
    if (!isSaid && sighting.holds !== 'times' && isEpoch(time)) return false
    // The less is known of where a time came from, the less likely it must be to fit by chance.
    const period = behind === 1 ? (isOwn && isSaid ? 1000 : MINUTE) : isOwn ? MINUTE : (isSaid ? 15 : 60) * MINUTE
    const lead = (((time.wall - maker.started + behind) % period) + period) % period
    return lead <= maker.ended - maker.started + behind + ahead
  })
}

/** By how many milliseconds a time may lie behind the clock that it was read from, and ahead where it was rounded up. */
function roundingOf({ unit }: Time, { precision = 3, rounds }: Sighting): [behind: number, ahead: number] {
  const step = Math.max(unit, 10 ** (3 - precision))
  return [step, rounds ? Math.ceil(step / 2) : 1]
}

/** The latest statements that could have made a column's times: by reading the clock, or through a default. */
function authorsOf(sighting: Sighting, makers: readonly Timed[]): Timed[] {
  const { seen, column = '', count } = sighting
  const tables = tablesOf(seen.statement.dialect, seen.statement.sql)
  sighting.authors ??= makers.slice(-RECENT).filter((maker) => {
    const { dialect, sql, shape } = maker.statement
    if (maker !== seen && (shape.kind === 'read' || !tablesOf(dialect, sql).some((table) => tables.includes(table))))
      return false
    const isGiven = argumentTargets(dialect, sql).some(
      (target) => target?.column.toLowerCase() === column.toLowerCase(),
    )
    return setsFromClock(maker, sighting) || (shape.verb === 'insert' && !isGiven)
  })
  // More times than rows were written means that seed data is among them.
  const written = sighting.authors.flatMap(({ answer }) => answer.results)
  const rows = written.reduce((sum, { rows, rowsAffected = 0 }) => sum + Math.max(rows.length, rowsAffected), 0)
  return count <= rows ? sighting.authors : []
}

function setsFromClock({ statement: { dialect, sql, shape } }: Timed, { column = '', holds }: Sighting): boolean {
  if (!shape.usesClock) return false
  const names = clockColumns(dialect, sql)
  return names.has(column.toLowerCase()) || names.has(holds === 'computed' ? '' : '*')
}

/** A time with no zone is taken to be in UTC, or in this machine's zone. */
function momentsOf({ wall, instant }: Time): number[] {
  return instant === undefined ? [wall, wall + new Date(wall).getTimezoneOffset() * MINUTE] : [instant]
}
