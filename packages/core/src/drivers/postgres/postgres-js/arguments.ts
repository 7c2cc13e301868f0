import { isDeepStrictEqual } from 'node:util'
import { isAnyArrayBuffer } from 'node:util/types'
import { fresh, snapshotArgs } from '../../../decoded/values.js'
import { UnsupportedError } from '../../../model/errors.js'
import { formatValue } from '../../../model/format.js'
import { isBytes, isDate, SentTime, type Value } from '../../../model/value.js'
import { postgresType } from '../type-names.js'
import type { Built, Sql } from './types.js'

const LOOKALIKES: readonly [oid: number, text: RegExp][] = [
  [postgresType('jsonb').oid, /^\s*(?:[[{"]|(?:-?\d[\d.e+-]*|true|false|null)\s*$)/i],
  [postgresType('timestamptz').oid, /^\d{4}-\d\d-\d\d(?:$|[T ])/],
  [postgresType('bytea').oid, /\\/],
  [postgresType('bool').oid, /^(?:t|true|y|yes|on|1)$/i],
]

/** One value of a query. */
export interface Argument {
  readonly recorded: Value
  /** Set where it is, or holds, something that cannot be copied, such as an instance of a class. */
  readonly opaque: boolean
  /** Gives what to hand to postgres.js. */
  toSend(): unknown
}

export function toArgument(value: unknown, sql: Sql): Argument {
  const copy = attempt(() => snapshotArgs([value])[0] as Value)
  if (copy !== undefined) {
    const recorded = isDate(copy) ? new SentTime(copy.toISOString(), copy.getTime()) : copy
    return { recorded, opaque: false, toSend: () => fresh(copy) }
  }
  const recorded = formsOf(value, sql)
  function toSend(): unknown {
    if (isDeepStrictEqual(formsOf(value, sql), recorded)) return value
    throw new UnsupportedError(
      `An argument changed before its statement reached the database: ${formatValue(recorded)}. Pass a copy of it.`,
    )
  }
  return { recorded, opaque: true, toSend }
}

/** All that postgres.js might write for a value. The server's choice of type decides which, so each of them counts. */
function formsOf(value: unknown, sql: Sql): Value {
  if (isAnyArrayBuffer(value)) return { bytes: Buffer.from(value).toString('hex') }
  const custom = Object.entries(sql.options.types).map(([name, type]) => [`as ${name}`, () => type.serialize?.(value)])
  const writers = [['text', () => asText(value)], ['json', () => JSON.stringify(value)], ...custom]
  const forms: Record<string, Value> = {}
  for (const [name, write] of writers as [string, () => unknown][]) {
    const written = attempt(write)
    if (written !== undefined) forms[name] = isBytes(written) ? Uint8Array.from(written) : String(written)
  }
  if (Array.isArray(value)) forms.items = Array.from(value, (item) => formsOf(item, sql))
  // What `sql.json` and `sql.typed` give, as an item of an array.
  if (value?.constructor?.name === 'Parameter') forms.value = formsOf((value as { value: unknown }).value, sql)
  return forms
}

/**
 * postgres.js writes a value by the type that the server expects for it: the string `{}` becomes a JSON string, where
 * pg would send an object. So where equal arguments could mean different things, this names what was given, and an
 * answer is shared only among statements for which it says the same.
 */
export function ambiguityOf(sql: Sql, { values, oids }: Built, args: readonly Argument[]): string | undefined {
  const isRewritten = (text: string): boolean =>
    LOOKALIKES.some(
      ([oid, pattern]) => pattern.test(text) && attempt(() => sql.options.serializers[oid]?.(text) ?? text) !== text,
    )
  const notes = values.flatMap((value, index) => {
    if (oids[index]) return `$${index + 1} as type ${oids[index]}${args[index]?.opaque ? ' from an instance' : ''}`
    if (args[index]?.opaque) return `$${index + 1} as an instance`
    return typeof value === 'string' && isRewritten(value) ? `$${index + 1} as a string` : []
  })
  return notes.length > 0 ? notes.join(', ') : undefined
}

/** What postgres.js writes where a type has no serializer. */
export function asText(value: unknown): string {
  // biome-ignore lint/style/useTemplate: a template prefers `toString` to `valueOf`, and postgres.js does not.
  return '' + value
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
