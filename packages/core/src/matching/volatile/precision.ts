import type { Column } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'

/** Takes a time, in milliseconds and the digits beyond them, to what a column keeps of it. */
export type Cut = (time: number, rest: string) => number

export const exact: Cut = (time) => time

/** How many digits of a second a column keeps, where it is known to keep no more than milliseconds. */
export function precisionOf(dialect: Dialect, { type = '', details }: Column): number | undefined {
  if (dialect === 'sqlite' || !details || !/^(?:timestamp|datetime$)/.test(type)) return undefined
  const digits = Number(dialect === 'postgres' ? (details.modifier ?? -1) : (details.decimals ?? 0))
  return digits >= 0 && digits <= 3 ? digits : undefined
}

/** The ways in which a time may have been cut to some digits, the likelier first. MariaDB truncates, and MySQL rounds. */
export function cutsTo(digits: number, dialect: Dialect): Cut[] {
  const unit = 10 ** (3 - digits)
  const floor: Cut = (time) => Math.floor(time / unit) * unit
  const round: Cut = (time, rest) => (unit === 1 ? time + Number(rest >= '5') : Math.round(time / unit) * unit)
  return dialect === 'postgres' ? [round, floor] : [floor, round]
}
