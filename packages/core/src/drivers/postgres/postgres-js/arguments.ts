import { isDate, SentTime, type Value } from '../../../model/value.js'
import { postgresType } from '../type-names.js'
import type { Built, Sql } from './types.js'

const LOOKALIKES: readonly [oid: number, text: RegExp][] = [
  [postgresType('jsonb').oid, /^\s*(?:[[{"]|(?:-?\d[\d.e+-]*|true|false|null)\s*$)/i],
  [postgresType('timestamptz').oid, /^\d{4}-\d\d-\d\d(?:$|[T ])/],
  [postgresType('bytea').oid, /\\/],
  [postgresType('bool').oid, /^(?:t|true|y|yes|on|1)$/i],
]

export function toArgument(value: Value): Value {
  return isDate(value) ? new SentTime(value.toISOString(), value.getTime()) : value
}

/**
 * postgres.js writes a value by the type that the server expects for it: the string `{}` becomes a JSON string, where
 * pg would send an object. So where equal arguments could mean different things, this names what was given, and an
 * answer is shared only among statements for which it says the same.
 */
export function ambiguityOf(sql: Sql, { values, oids }: Built): string | undefined {
  const isRewritten = (text: string): boolean =>
    LOOKALIKES.some(([oid, pattern]) => pattern.test(text) && rewrite(sql, oid, text) !== text)
  const notes = values.flatMap((value, index) => {
    if (oids[index]) return `$${index + 1} as type ${oids[index]}`
    return typeof value === 'string' && isRewritten(value) ? `$${index + 1} as a string` : []
  })
  return notes.length > 0 ? notes.join(', ') : undefined
}

function rewrite(sql: Sql, oid: number, text: string): unknown {
  try {
    return sql.options.serializers[oid]?.(text) ?? text
  } catch {
    return undefined
  }
}
