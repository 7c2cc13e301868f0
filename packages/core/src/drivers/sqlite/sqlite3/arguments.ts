import { RealDate } from '../../../model/real-sources.js'
import { isBytes, isDate, isRecord, type Value } from '../../../model/value.js'
import type { Outline } from '../outline.js'

/** Arguments as sqlite3 binds them, and a copy of them that binds the same way. */
export function bindParameters({ parameters }: Outline, given: readonly unknown[]): { args: Value[]; real: unknown } {
  const [first] = given
  if (isRecord(first)) {
    const named = Object.entries(first).map(([key, value]) => [key, toValue(value)] as const)
    const args: Value[] = parameters.map(() => null)
    for (const [key, value] of named) {
      const index = /^\d+$/.test(key) ? Number(key) - 1 : parameters.indexOf(key)
      // An unknown name is an error, so it must not match the recording of a statement that succeeded.
      if (index >= 0 && index < parameters.length) args[index] = value
      else args.push(key)
    }
    return { args, real: Object.fromEntries(named.map(([key, value]) => [key, toReal(value, first[key])])) }
  }
  const values: readonly unknown[] = Array.isArray(first) ? first : given
  const args = Array.from(values, toValue)
  return { args, real: args.map((value, index) => toReal(value, values[index])) }
}

// Unlike better-sqlite3, it binds a 32-bit whole number as an INTEGER, and refuses nothing.
function toValue(value: unknown): Value {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return (value | 0) === value ? BigInt(value) : value
  if (typeof value === 'boolean') return BigInt(value)
  if (isBytes(value)) return Buffer.from(value)
  if (isDate(value)) return value.getTime()
  if (Object.prototype.toString.call(value) === '[object RegExp]') return String(value)
  return Object(value) === value ? '[object Object]' : null
}

function toReal(value: Value, given: unknown): unknown {
  if (isDate(given)) return new RealDate(given)
  // It skips what it cannot bind, where a null could be out of range.
  if (value === null && given !== null) return undefined
  return typeof value === 'bigint' ? Number(value) : value
}
