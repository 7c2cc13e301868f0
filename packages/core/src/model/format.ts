import { inspect } from 'node:util'
import { isDate, isSentTime, type Value } from './value.js'

const MAX_ARGUMENTS = 40
const MAX_SQL = 2000

/** A value, written so that its type shows: `1`, `'1'`, `1n`, `Date(…)`. */
export function formatValue(value: unknown): string {
  if (isSentTime(value)) return `Date(${value.text})`
  if (isDate(value)) return `Date(${value.toJSON()})`
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true, depth: 4, maxStringLength: 300 })
}

export function formatArgs(args: readonly unknown[]): string {
  const shown = args.slice(0, MAX_ARGUMENTS).map(formatValue)
  if (args.length > MAX_ARGUMENTS) shown.push(`… ${args.length - MAX_ARGUMENTS} more`)
  return `[${shown.join(', ')}]`
}

export function formatSql(sql: string): string {
  const line = sql.trim().replace(/\s*\n\s*/g, ' ')
  return line.length > MAX_SQL ? `${line.slice(0, MAX_SQL)}…` : line
}

/** A statement on one line, with its arguments if it has any. */
export function formatStatement({ sql, args }: { readonly sql: string; readonly args: readonly Value[] }): string {
  return args.length > 0 ? `${formatSql(sql)} ${formatArgs(args)}` : formatSql(sql)
}
