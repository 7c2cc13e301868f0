import { isBytes, isDate, isSentTime } from '../model/value.js'

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export const timeOf = (instant: number | undefined): string | undefined =>
  instant === undefined ? undefined : new Date(instant).toJSON()

/** Users' text must neither break a line nor steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (found) =>
    found < ' ' ? JSON.stringify(found).slice(1, -1) : `\\u00${found.charCodeAt(0).toString(16)}`,
  )
}

/** A heading of one or more rows, a rule, and the body. */
export function table(heading: readonly (readonly string[])[], body: readonly (readonly string[])[]): string[] {
  const rows = [...heading, ...body].map((row) => row.map(printable))
  const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 1))
  rows.splice(
    heading.length,
    0,
    widths.map((width) => '-'.repeat(width)),
  )
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

/** JSON in which what JSON lacks is marked as it is in a mocks file. */
export function json(data: unknown): string {
  // `toJSON` has already run on the replacer's second argument.
  function replace(this: Record<string, unknown>, key: string, replaced: unknown): unknown {
    const value = this[key]
    if (typeof value === 'bigint') return { $bigint: String(value) }
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) }
    if (isBytes(value)) return { $bytes: Buffer.from(value).toString('hex') }
    if (isSentTime(value)) return { $time: timeOf(value.instant), sent: value.text }
    return isDate(value) ? { $date: replaced } : value
  }
  return JSON.stringify(data, replace, 2)
}
