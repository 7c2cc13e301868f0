import crypto from 'node:crypto'
import { callingFiles } from '../../model/call-site.js'
import { mayBePool, reservePool } from './pools.js'
import type { ScopeRandom } from './random.js'
import { type AnyFunction, replaceMethod, replacer, type Undo } from './replace.js'
import { currentSources } from './sources.js'

const PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/
const packages = new Map<string, string>()

/** The package whose code called a function, or `app`. It is the same on every machine. */
function callerOf(callee: AnyFunction): string {
  // Node's `getRandomValues` goes through one frame of its own, and `Array.from` has no file.
  const file = callingFiles(callee, 2).find((each) => each !== '' && each !== 'node:crypto') ?? ''
  let name = packages.get(file)
  if (name === undefined) {
    name = file.startsWith('node:') ? 'node' : (PACKAGE.exec(file)?.[1]?.replace('\\', '/') ?? 'app')
    packages.set(file, name)
  }
  return name
}

/** Gives the function that turns a call's real result into the scope's. It draws at once, though the result may wait. */
type Draw = (random: ScopeRandom, stream: string, args: unknown[]) => (real: never) => unknown

/** The real function is always called, so that it checks the arguments and makes the result as it always does. */
function drawing(source: string, draw: Draw): (original: AnyFunction) => AnyFunction {
  return replacer((original) => {
    return function replacement(...args: unknown[]) {
      const random = currentSources()?.random
      if (args.length === 1 && mayBePool(args[0])) reservePool(args[0], callerOf(replacement))
      if (!random) return original.apply(this, args)
      const stream = `${source} ${callerOf(replacement)}`
      const callback = args.at(-1)
      if (typeof callback !== 'function') {
        const real = original.apply(this, args)
        return draw(random, stream, args)(real as never)
      }
      const given = args.slice(0, -1)
      original.call(this, ...given, (error: unknown, real: never) =>
        error ? callback(error) : callback(error, own(real)),
      )
      const own = draw(random, stream, given)
    }
  })
}

const fraction = drawing('fraction', (random, stream) => () => random.fraction(stream))
const uuid = drawing('uuid', (random, stream) => () => random.uuid(stream))

const integer = drawing('integer', (random, stream, [first, second]) => {
  const [min, max] = (second === undefined ? [0, first] : [first, second]) as [number, number]
  const value = min + Math.floor(random.fraction(stream) * (max - min))
  return () => value
})

const bytes = drawing('bytes', (random, stream, [size]) => {
  const drawn = random.bytes(stream, Math.trunc(size as number))
  return (buffer: Buffer) => buffer.fill(drawn.length > 0 ? drawn : 0)
})

const fill = drawing('fill', (random, stream, [target, offset = 0, size]) => {
  const view = target as ArrayBufferView & { BYTES_PER_ELEMENT?: number }
  const whole = ArrayBuffer.isView(target)
    ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    : new Uint8Array(target as ArrayBuffer)
  const unit = view.BYTES_PER_ELEMENT ?? 1
  const start = (offset as number) * unit
  const drawn = random.bytes(stream, size === undefined ? whole.length - start : (size as number) * unit)
  return (real) => {
    whole.set(drawn, start)
    return real
  }
})

/** Makes `Math.random` and the random functions of `crypto` draw from the scope that is running. */
export function replaceRandomness(): Undo[] {
  // A browser-like environment has a `crypto` of its own.
  const webCryptos = new Set<object>([crypto.webcrypto, globalThis.crypto ?? crypto.webcrypto])
  return [
    replaceMethod(Math, 'random', fraction),
    replaceMethod(crypto, 'randomUUID', uuid),
    replaceMethod(crypto, 'randomBytes', bytes),
    replaceMethod(crypto, 'randomInt', integer),
    replaceMethod(crypto, 'randomFill', fill),
    replaceMethod(crypto, 'randomFillSync', fill),
    ...[...webCryptos].flatMap((web) => [
      replaceMethod(web, 'randomUUID', uuid),
      replaceMethod(web, 'getRandomValues', fill),
    ]),
  ]
}
