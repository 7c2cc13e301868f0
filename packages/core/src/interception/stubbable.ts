import type { Maker } from './stand-ins.js'

// Tests stub a driver's class, as in `spyOn(Pool.prototype, 'query')`. So the application is given a subclass of it: a
// stub there runs above the cache, on every run, and never sees what sql-cache sends through the driver's own class.

type Methods = Record<string, (...args: unknown[]) => unknown>

/** The methods of the wrappers that only pass for instances of such a class. */
const wrappers = new WeakMap<object, Methods>()

/** A subclass that looks like `Base`, and has each of `methods` only to pass the call on. */
export function stubbable<Client extends object>(
  Base: Maker<Client>,
  methods: string[] = methodsOf(Base),
): Maker<Client> {
  // Not a class, since better-sqlite3's may be called without `new`.
  function Class(...args: unknown[]): Client {
    return Reflect.construct(Base, args, new.target ?? Class)
  }
  const { prototype: _, ...statics } = Object.getOwnPropertyDescriptors(Base)
  Object.setPrototypeOf(Object.defineProperties(Class, statics), Base)
  Object.setPrototypeOf(Class.prototype, Base.prototype)
  for (const name of methods) {
    function value(this: object, ...args: unknown[]): unknown {
      return (wrappers.get(this)?.[name] ?? Object.getPrototypeOf(Class.prototype)[name]).apply(this, args)
    }
    Object.defineProperty(Class.prototype, name, { value, writable: true, configurable: true })
  }
  return Class as Maker<Client>
}

/** Makes a wrapper, which knows nothing of the driver's class, an instance of `stubbable(Base)` or of its subclass. */
export function passFor<T extends object>(wrapped: T, Class: Maker, Base: Maker): T {
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(wrapped))
  const own: Methods = {}
  Object.defineProperties(wrapped, { ...members, ...Object.getOwnPropertyDescriptors(wrapped) })
  for (const name of methodsOf(Base).filter((name) => Object.hasOwn(wrapped, name))) {
    own[name] = Reflect.get(wrapped, name) as Methods[string]
    Reflect.deleteProperty(wrapped, name)
  }
  wrappers.set(wrapped, own)
  return Object.setPrototypeOf(wrapped, Class.prototype)
}

function methodsOf({ prototype }: Maker): string[] {
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  return members
    .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
    .map(([name]) => name)
}
