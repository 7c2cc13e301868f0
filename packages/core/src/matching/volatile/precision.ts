import type { Column } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import { type Cell, type Placement, sameColumn } from './placement.js'

/** Takes a time, in milliseconds and the digits beyond them, to what a column keeps of it. */
export type Cut = (time: number, rest: string) => number

export const exact: Cut = (time) => time

const CUTS = [1000, 100, 10, 1].map((unit): readonly [floor: Cut, round: Cut] => [
  (time) => Math.floor(time / unit) * unit,
  (time, rest) => (unit === 1 ? time + Number(rest >= '5') : Math.round(time / unit) * unit),
])

/** Whether a column's type is one of times. SQLite has only the name that the table declared. */
export function isTemporal({ type = '' }: Column): boolean {
  return /^(?:timestamp|date)/i.test(type)
}

/** How many digits of a second a column keeps, where it is known to keep no more than milliseconds. */
export function precisionOf(dialect: Dialect, { type = '', details }: Column): number | undefined {
  if (dialect === 'sqlite' || !details || !/^(?:timestamp|datetime$)/.test(type)) return undefined
  const digits = Number(dialect === 'postgres' ? (details.modifier ?? -1) : (details.decimals ?? 0))
  return digits >= 0 && digits <= 3 ? digits : undefined
}

/** Postgres and MySQL round a time that is too precise for its column, and MariaDB truncates it. */
export function rounds(dialect: Dialect, { details }: Column): boolean {
  return dialect === 'postgres' || details?.rounds === true
}

/** The ways in which a time may have been cut to some digits: the server's own, and then the other. */
export function cutsTo(digits: number, rounding: boolean): Cut[] {
  const [floor, round] = CUTS[digits] as readonly [Cut, Cut]
  return rounding ? [round, floor] : [floor, round]
}

/** Whether a cell can be what is left of a time that was written to some place, and not merely of the same second. */
export function showsCut(dialect: Dialect, written: Placement, cell: Cell): boolean {
  if (written.column === undefined || cell.holds === 'computed' || sameColumn(written, cell)) return true
  // Only Postgres can put one argument in two columns.
  return dialect === 'postgres' && cell.precision !== undefined
}
