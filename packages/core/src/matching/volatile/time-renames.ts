import type { Dialect } from '../../model/statement.js'
import { isSentTime, type Value } from '../../model/value.js'
import { append, closest, type Placement, sameColumn } from './placement.js'
import { type Cut, cutsTo, exact } from './precision.js'
import { isEpoch, momentOf, moveTime, type Time } from './time.js'

export interface TimeRename extends Placement {
  readonly from: Time
  readonly to: Time
  readonly generated?: boolean
}

const DAY = 86_400_000
const secondOf = (milliseconds: number): number => Math.floor(milliseconds / 1000)
const dateOf = (time: Time): string => new Date(Math.floor(time.wall / DAY) * DAY).toISOString().slice(0, 10)
const textOf = (value: Value): Value => (isSentTime(value) ? value.text : value)

/** Old times and their new values. A time comes back in many spellings: with or without zone, or cut to seconds. */
export class TimeRenames {
  readonly #bySecond = new Map<number, TimeRename[]>()
  readonly #byDate = new Map<string, TimeRename[]>()

  add(rename: TimeRename): void {
    const { wall, instant = wall } = rename.from
    for (const second of new Set([secondOf(wall), secondOf(instant)])) append(this.#bySecond, second, rename)
    if (!isEpoch(rename.from) && !rename.generated) append(this.#byDate, dateOf(rename.from), rename)
  }

  /** Whether an argument is what an earlier statement renamed its old value to. */
  includes(from: Time, to: Time): boolean {
    return this.#near(from).some((rename) => isSame(rename.from, from) && isSame(rename.to, to))
  }

  /** The new value of a time, in its own spelling. */
  rename(dialect: Dialect, time: Time, cell: Placement): Value | undefined {
    const near = this.#near(time)
    const digits = cell.precision ?? (time.unit === 1 ? undefined : 0)
    for (const cut of [exact, ...(digits === undefined ? [] : cutsTo(digits, dialect))]) {
      const fits = (rename: TimeRename): boolean => shiftOf(rename, time, cut) !== undefined
      const rename = closest(near.filter(fits), cell)
      if (!rename) continue
      const isVerbatim = cut === exact && textOf(rename.from.value) === time.value
      // An argument that ended in zeros only looks uncut. A time that the database gave is cut already.
      if (cut === exact && cell.precision !== undefined && !(isVerbatim && rename.generated)) continue
      if (isVerbatim) return textOf(rename.to.value)
      return moveTime(
        time,
        shiftOf(rename, time, cut) ?? 0,
        trimsZeros(dialect, time, cut === exact),
        cut === exact ? rename.to.rest : '',
      )
    }
    return undefined
  }

  /** The new value of a date that a time was cut to. Many rows share a date, so the column must not be another. */
  renameDate(date: string, cell: Placement): string | undefined {
    const rename = closest(
      this.#byDate.get(date)?.filter((each) => each.column === undefined || sameColumn(each, cell)) ?? [],
      cell,
    )
    return rename && dateOf(rename.to)
  }

  #near({ wall, instant = wall, unit }: Time): TimeRename[] {
    const seconds = new Set([secondOf(wall), secondOf(instant)])
    if (unit > 1) for (const second of [...seconds]) seconds.add(second - 1)
    return [...seconds].flatMap((second) => this.#bySecond.get(second) ?? [])
  }
}

/** MySQL's own text shows a column's precision. In ISO form it comes from Prisma, which leaves out a fraction of 0. */
function trimsZeros(dialect: Dialect, { value }: Time, whole: boolean): boolean {
  return dialect === 'postgres' || (dialect === 'mysql' && whole && typeof value === 'string' && value[10] === 'T')
}

function isSame(a: Time, b: Time): boolean {
  return a.wall === b.wall || momentOf(a) === momentOf(b)
}

/** How far a cell moves under a rename, if it is that rename's old time. */
function shiftOf({ from, to }: TimeRename, cell: Time, cut: Cut): number | undefined {
  const zoned = from.instant !== undefined && cell.instant !== undefined
  if (!zoned && cut(from.wall, from.rest) === cell.wall) return cut(to.wall, to.rest) - cell.wall
  const instant = momentOf(cell)
  return cut(momentOf(from), from.rest) === instant ? cut(momentOf(to), to.rest) - instant : undefined
}
