// biome-ignore lint/suspicious/noExplicitAny: a replacement passes on whatever it is given.
export type AnyFunction = (this: any, ...args: any[]) => any

/** Puts back what was replaced. */
export type Undo = () => void

const ORIGINAL: unique symbol = Symbol.for('sql-cache.original')

/** Fake timers, as vitest, Jest and sinon make them, keep what they have replaced on their clock. */
type Replaced = AnyFunction & { [ORIGINAL]?: AnyFunction; clock?: Record<string, AnyFunction | undefined> }

export function isFake(value: unknown): boolean {
  return typeof value === 'function' && Object.hasOwn(value, 'clock')
}

/** Makes one replacement for each original, so that one which a module has kept from an earlier time is still the same. */
export function replacer(wrap: (original: AnyFunction) => AnyFunction): (original: AnyFunction) => AnyFunction {
  const made = new WeakMap<AnyFunction, AnyFunction>()
  return (original) => {
    if (made.has(original)) return made.get(original) as AnyFunction
    const replacement = wrap(original)
    for (const key of ['name', 'length'] as const) Object.defineProperty(replacement, key, { value: original[key] })
    made.set(original, Object.defineProperty(replacement, ORIGINAL, { value: original }))
    return replacement
  }
}

/** An earlier test file in this process may have failed before it could put the original back. */
export function originalOf(value: Replaced): AnyFunction {
  return Object.hasOwn(value, ORIGINAL) ? (value[ORIGINAL] as AnyFunction) : value
}

export function replaceMethod(object: object, key: string, wrap: (original: AnyFunction) => AnyFunction): Undo {
  const found: unknown = Reflect.get(object, key)
  if (typeof found !== 'function' || isFake(found)) return () => {}
  const original = originalOf(found as Replaced)
  const replacement = wrap(original)
  const inherited = !Object.hasOwn(object, key)
  const enumerable = Object.prototype.propertyIsEnumerable.call(object, key)
  Object.defineProperty(object, key, { value: replacement, writable: true, configurable: true, enumerable })
  return () => {
    if (Reflect.get(object, key) !== replacement) return
    if (inherited) Reflect.deleteProperty(object, key)
    else Reflect.set(object, key, original)
  }
}

/**
 * Replaces a global that fake timers replace too. Theirs wins while it is there. When they put back the original,
 * which they may have kept from before this was called, the replacement takes over again.
 */
export function replaceGlobal(key: string, wrap: (original: AnyFunction) => AnyFunction): Undo {
  let value: Replaced = Reflect.get(globalThis, key)
  // Only vitest and Jest keep one. The mocks of node:test, and sinon's stubs, cannot replace an accessor.
  const isKept = isFake(value) || '__vitest_worker__' in globalThis || process.env.JEST_WORKER_ID !== undefined
  if (!isKept) return replaceMethod(globalThis, key, wrap)
  const original = originalOf((isFake(value) && value.clock?.[`_${key}`]) || value)
  const replacement = wrap(original)
  const isOurs = (): boolean => typeof value === 'function' && originalOf(value) === original
  const get = (): AnyFunction => (isOurs() ? replacement : value)
  const set = (next: Replaced): void => {
    value = next
  }
  const enumerable = Object.prototype.propertyIsEnumerable.call(globalThis, key)
  Object.defineProperty(globalThis, key, { get, set, configurable: true, enumerable })
  return () => {
    const current: Replaced = Reflect.get(globalThis, key)
    const restored = current === replacement ? original : current
    Object.defineProperty(globalThis, key, { value: restored, writable: true, configurable: true, enumerable })
  }
}
