import { RealDate } from '../../model/real-sources.js'
import { Fault, type Node } from '../yaml/tree.js'
import { text } from './fields.js'

const ISO = /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i

/** ISO 8601 in UTC. What that cannot hold exactly, such as an invalid Date, stays a count of milliseconds. */
export function writeTime(instant: number, quote = '"'): string {
  if (Number.isInteger(instant) && Math.abs(instant) <= 8.64e15)
    return quote + new RealDate(instant).toISOString() + quote
  return `"${instant} ms"`
}

/** A time with no zone is in UTC, so that a file means the same everywhere. */
export function readTime(node: Node): number {
  const spelling = text(node)
  if (/^(?:NaN|-?Infinity|-?\d[\d.e+-]*) ms$/.test(spelling)) return Number(spelling.slice(0, -3))
  const [, date, day, time = '00:00', zone = 'Z'] = ISO.exec(spelling) ?? []
  const instant = RealDate.parse(`${date}T${time}${zone}`)
  // Date.parse takes 30 February for a day in March.
  if (Number.isNaN(instant) || (Number(day) > 28 && new RealDate(`${date}T00:00Z`).getUTCDate() < 28)) {
    throw new Fault(`Expected a time such as 2024-01-31T09:30:00Z, not "${spelling}".`)
  }
  return instant
}
