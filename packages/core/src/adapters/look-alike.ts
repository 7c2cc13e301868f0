/**
 * An object of the class of `real`, with all its properties but `members`. Inherited methods and getters are called on
 * `real`, since they may need its private fields.
 */
export function lookAlike<T extends object>(real: T, members: Partial<T>): T {
  const copy: T = Object.create(Object.getPrototypeOf(real))
  for (const key of keysOf(real)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(real, key)
    Object.defineProperty(copy, key, {
      enumerable,
      configurable: true,
      get() {
        const value: unknown = Reflect.get(real, key)
        return typeof value === 'function' && !Object.hasOwn(real, key) ? value.bind(real) : value
      },
      set: (value) => void Object.defineProperty(copy, key, { value, writable: true }),
    })
  }
  return Object.assign(copy, members)
}

/** The keys of an object and of its classes, short of `Object`. */
function keysOf(object: object): PropertyKey[] {
  const parent: object | null = Object.getPrototypeOf(object)
  const inherited = parent && Object.getPrototypeOf(parent) ? keysOf(parent) : []
  return [...Reflect.ownKeys(object).filter((key) => key !== 'constructor'), ...inherited]
}
