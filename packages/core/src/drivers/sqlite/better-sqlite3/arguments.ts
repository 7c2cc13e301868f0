import { isRecord, type Value } from '../../../model/value.js'
import type { Outline } from '../outline.js'

/** Binds arguments as better-sqlite3 does, with its errors, and gives a value for each parameter in order. */
export function bindParameters({ parameters }: Outline, given: readonly unknown[]): Value[] {
  const args = new Array<Value>(parameters.length)
  let count = 0
  let next = 0
  let named = false
  const bindNext = (value: unknown): void => {
    while (parameters[next]) next++
    const bound = toValue(value)
    if (next >= parameters.length) throw new RangeError('Too many parameter values were provided')
    args[next++] = bound
    count++
  }

  for (const argument of given) {
    if (Array.isArray(argument)) {
      for (const value of argument) bindNext(value)
    } else if (isRecord(argument)) {
      if (named) throw new TypeError('You cannot specify named parameters in two different objects')
      named = true
      for (const [index, parameter] of parameters.entries()) {
        if (!parameter) continue
        const key = parameter.slice(1)
        if (!Object.hasOwn(argument, key)) throw new RangeError(`Missing named parameter "${key}"`)
        args[index] = toValue(argument[key])
        count++
      }
    } else if (Object(argument) === argument && !ArrayBuffer.isView(argument) && parameters.some(Boolean)) {
      throw new TypeError('Named parameters can only be passed within plain objects')
    } else bindNext(argument)
  }

  if (count === parameters.length) return args
  if (!named && parameters.some(Boolean)) throw new TypeError('Missing named parameters')
  throw new RangeError('Too few parameter values were provided')
}

/** The reverse of `bindParameters`: what to call a real statement with. */
export function realParameters({ parameters }: Outline, args: readonly Value[]): unknown[] {
  const named = parameters.flatMap((parameter, index) => (parameter ? [[parameter.slice(1), args[index]]] : []))
  // With no prototype, since better-sqlite3 13.0 takes an object of Jest's realm for a value.
  return [args.filter((_, index) => !parameters[index]), Object.setPrototypeOf(Object.fromEntries(named), null)]
}

function toValue(value: unknown): Value {
  if (typeof value === 'string' || typeof value === 'number') return value
  if (value === null || value === undefined) return null
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) !== value) throw new RangeError('The bound string, buffer, or bigint is too big')
    return value
  }
  if (ArrayBuffer.isView(value)) return Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
  throw new TypeError('SQLite3 can only bind numbers, strings, bigints, buffers, and null')
}
