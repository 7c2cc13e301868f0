import type { Dialect } from '../../model/statement.js'
import { isSentTime, type Value } from '../../model/value.js'
import { Candidates } from './candidates.js'
import { type Cell, getOrCreate, sameColumn } from './placement.js'
import { type Cut, cutsTo, exact, showsCut } from './precision.js'
import type { Rename } from './rename.js'
import { isEpoch, momentOf, moveTime, type Time } from './time.js'

export interface TimeRename extends Rename {
  readonly old: Time
  readonly now: Time
}

/** The renames by what a cut leaves of their old times, and how many of them that has taken in. */
interface Index {
  readonly byMoment: Map<number, Candidates<TimeRename>>
  count: number
}

const DAY = 86_400_000
const toDay: Cut = (time) => Math.floor(time / DAY) * DAY
const textOf = (value: Value): Value => (isSentTime(value) ? value.text : value)
const momentsOf = ({ wall, instant = wall }: Time): number[] => (wall === instant ? [wall] : [instant, wall])
const pairsOf = (from: Time, to: Time): string[] => [`${momentOf(from)} ${momentOf(to)}`, `${from.wall} ${to.wall}`]

/** Old times and their new values. A time comes back in many spellings: with or without zone, or cut to seconds. */
export class TimeRenames {
  /** The old times, by the wall clock, that have another value somewhere. */
  readonly moved: Set<number> = new Set()
  readonly #all: TimeRename[] = []
  readonly #pairs = new Set<string>()
  readonly #indexes = new Map<Cut, Index>()

  add(rename: TimeRename): void {
    this.#all.push(rename)
    if (rename.old.wall !== rename.now.wall) this.moved.add(rename.old.wall)
    for (const pair of pairsOf(rename.old, rename.now)) this.#pairs.add(pair)
  }

  /** Whether an argument is what an earlier statement renamed its old value to. */
  includes(from: Time, to: Time): boolean {
    return pairsOf(from, to).some((pair) => this.#pairs.has(pair))
  }

  /** A rename of this very time. */
  find(time: Time, fits?: (rename: TimeRename) => boolean): TimeRename | undefined {
    return this.#candidates(exact, momentOf(time))?.closest({}, fits)
  }

  /** The new value of a time, in its own spelling. */
  rename(dialect: Dialect, time: Time, cell: Cell): Value | undefined {
    const digits = cell.precision ?? (time.unit === 1 ? undefined : 0)
    const cuts = digits === undefined ? [] : cutsTo(digits, cell.rounds ?? dialect === 'postgres')
    for (const cut of [exact, ...cuts]) {
      const rename = this.#closest(dialect, time, cell, cut)
      if (!rename) continue
      // The database made a time in the same second, but this column was written to.
      const written = rename.generated && cut === exact && cuts[0] && this.#closest(dialect, time, cell, cuts[0])
      if (written && !written.generated && sameColumn(written, cell)) continue
      const isVerbatim = cut === exact && textOf(rename.from) === time.value
      // An argument that ended in zeros only looks uncut. A time that the database gave is cut already.
      if (cut === exact && cell.precision !== undefined && !(isVerbatim && rename.generated)) continue
      if (isVerbatim && (rename.generated || cell.holds !== 'times' || dialect === 'sqlite')) return textOf(rename.to)
      const rest = cut === exact ? rename.now.rest : ''
      return moveTime(time, shiftOf(rename, time, cut) ?? 0, trimsZeros(dialect, time, cut === exact), rest)
    }
    return undefined
  }

  /** The new value of a date that a time was cut to. Many rows share a date, so the column must not be another. */
  renameDate(date: string, cell: Cell): string | undefined {
    const day = Date.parse(date)
    const fits = (rename: TimeRename): boolean =>
      !rename.generated &&
      !isEpoch(rename.old) &&
      toDay(rename.old.wall, '') === day &&
      (rename.column === undefined ? cell.holds !== 'other' : sameColumn(rename, cell))
    const rename = this.#candidates(toDay, day)?.closest(cell, fits)
    return rename && new Date(rename.now.wall).toISOString().slice(0, 10)
  }

  #closest(dialect: Dialect, time: Time, cell: Cell, cut: Cut): TimeRename | undefined {
    const fits = (rename: TimeRename): boolean =>
      shiftOf(rename, time, cut) !== undefined && reaches(rename, time, cell, cut, dialect)
    let rename: TimeRename | undefined
    for (const moment of momentsOf(time)) rename ??= this.#candidates(cut, moment)?.closest(cell, fits)
    return rename
  }

  #candidates(cut: Cut, moment: number): Candidates<TimeRename> | undefined {
    const index = getOrCreate(this.#indexes, cut, (): Index => ({ byMoment: new Map(), count: 0 }))
    for (; index.count < this.#all.length; index.count++) {
      const rename = this.#all[index.count] as TimeRename
      for (const each of new Set(momentsOf(rename.old).map((time) => cut(time, rename.old.rest)))) {
        getOrCreate(index.byMoment, each, () => new Candidates()).add(rename)
      }
    }
    return index.byMoment.get(moment)
  }
}

/** Whether a cell that equals a rename's old time is certainly that time, and no other value that resembles it. */
function reaches(rename: TimeRename, time: Time, cell: Cell, cut: Cut, dialect: Dialect): boolean {
  if (cell.holds === undefined || sameColumn(rename, cell)) return true
  const isFree = cell.holds === 'computed' || (rename.column === undefined && !rename.generated)
  if (rename.cause) return isFree && cut === exact && !isEpoch(time) && Number(time.rest) === Number(rename.old.rest)
  if (isEpoch(time) && cell.holds === 'other') return cut === exact && isEpoch(rename.old)
  if (rename.generated) return cut === exact || isFree || (dialect === 'postgres' && cell.precision !== undefined)
  return cut === exact || showsCut(dialect, rename, cell)
}

/** MySQL's own text shows a column's precision. In ISO form it comes from Prisma, which leaves out a fraction of 0. */
function trimsZeros(dialect: Dialect, { value }: Time, whole: boolean): boolean {
  return dialect === 'postgres' || (dialect === 'mysql' && whole && typeof value === 'string' && value[10] === 'T')
}

/** How far a cell moves under a rename, if it is that rename's old time. */
function shiftOf({ old, now }: TimeRename, cell: Time, cut: Cut): number | undefined {
  const zoned = old.instant !== undefined && cell.instant !== undefined
  if (!zoned && cut(old.wall, old.rest) === cell.wall) return cut(now.wall, now.rest) - cell.wall
  const instant = momentOf(cell)
  return cut(momentOf(old), old.rest) === instant ? cut(momentOf(now), now.rest) - instant : undefined
}
