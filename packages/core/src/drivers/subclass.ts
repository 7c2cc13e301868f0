import { ContextVariable } from '../model/async-context.js'
import { isIntercepted } from './intercepted.js'

// A subclass of a driver's class is the application's code, so it belongs above the cache: its methods run on every
// run, and what they ask of `super` is answered by the wrapper.

type Method = (...args: unknown[]) => unknown

/** A wrapped client, and its members from before a subclass's were laid over them. */
interface Wrapper {
  readonly wrapped: object
  readonly members: object
}

// As written, or as TypeScript, Babel and esbuild compile it.
const USES_PRIVATE_MEMBER = /\.#|_(?:class)?private/i

const wrappers = new WeakMap<object, Wrapper>()
const routers = new WeakSet<object>()
/** Holds a real client while one of its methods runs on behalf of its wrapper. */
const onBehalf = new ContextVariable<{ readonly real: object; readonly wrapper: Wrapper }>('onBehalf')

/** The prototype of the driver's own class, which is the first to have `method`. */
export function basePrototype<T extends object>(real: T, method: string): T {
  let prototype: T = Object.getPrototypeOf(real)
  while (method in (Object.getPrototypeOf(prototype) ?? {})) prototype = Object.getPrototypeOf(prototype)
  return prototype
}

/** The real client as the driver's own class has it, for sending what a subclass has already seen. */
export function withoutSubclass<T extends object>(real: T, base: object): T {
  if (!isExtended(real, base)) return real
  return new Proxy(real, {
    get: (_, key, self) => Reflect.get(Object.hasOwn(real, key) ? real : base, key, self),
    getPrototypeOf: () => base,
  })
}

/** Gives a wrapper the class of `real`, with the methods and fields that it adds to `base`. */
export function withSubclass<T extends object>(wrapped: T, real: object, base: object): T {
  const layers = layersOf(real, base)
  if (layers.length === 0) return wrapped
  const wrapper = { wrapped, members: Object.create(base, Object.getOwnPropertyDescriptors(wrapped)) }
  const onReal =
    (method: Method): Method =>
    (...args) => {
      const result = onBehalf.run({ real, wrapper }, () => method.apply(real, args))
      return result === real ? wrapped : result
    }
  // Private members exist on the real client alone. Any other method is better off seeing the wrapper's state.
  const adopt = (method: Method): Method => {
    if (!USES_PRIVATE_MEMBER.test(String(method))) return method
    // An intercepted client is wrapped as `super()` returns, so the constructor puts them on the wrapper.
    return (...args) => (isIntercepted(wrapped) ? method : onReal(method)).apply(wrapped, args)
  }

  const fields = Object.keys(real).filter((key) => !Object.hasOwn(wrapped, key))
  for (const key of fields) {
    const get = (): unknown => {
      const value: unknown = Reflect.get(real, key)
      return isBound(value) ? onReal(value) : value
    }
    const set = (value: unknown): boolean => Reflect.set(real, key, value)
    Object.defineProperty(wrapped, key, { get, set, enumerable: true, configurable: true })
  }
  for (const layer of layers.toReversed()) {
    for (const [key, member] of membersOf(layer)) {
      if (fields.includes(key as string)) continue
      const adopted = mapMethods(member, adopt)
      // A method is left to its class where it can be, so that a later stub there is called.
      if (member.value && adopted.value === member.value && !Object.hasOwn(real, key))
        Reflect.deleteProperty(wrapped, key)
      else Object.defineProperty(wrapped, key, adopted)
    }
  }
  if (isExtended(real, base) || fields.some((key) => isBound(Reflect.get(real, key)))) {
    routeSuper(layers.findLast((layer) => membersOf(layer).length > 0) ?? (layers[0] as object))
  }
  wrappers.set(wrapped, wrapper)
  return Object.setPrototypeOf(wrapped, real)
}

/** `super` is fixed to a class's prototype chain, so the way to the wrapper has to be put into that chain. */
function routeSuper(layer: object): void {
  const parent: object = Object.getPrototypeOf(layer)
  if (routers.has(parent)) return
  const router: object = Object.create(parent)
  for (const above of layersOf(layer, Object.prototype).toReversed()) {
    for (const [key, member] of membersOf(above)) {
      const route = (method: Method): Method =>
        function (this: object, ...args) {
          const wrapper = wrappers.get(this) ?? (onBehalf.value?.real === this && onBehalf.value.wrapper)
          if (!wrapper || method === member.set) return method.apply(this, args)
          const own: unknown = Reflect.get(wrapper.members, key, wrapper.wrapped)
          return method === member.get ? own : (own as Method).apply(wrapper.wrapped, args)
        }
      Object.defineProperty(router, key, mapMethods(member, route))
    }
  }
  routers.add(router)
  Object.setPrototypeOf(layer, router)
}

function isExtended(real: object, base: object): boolean {
  return layersOf(real, base).some((layer) => membersOf(layer).length > 0)
}

/** The prototypes of an object, nearest first, as far as `base`. */
function layersOf(object: object, base: object): object[] {
  const layer: object | null = Object.getPrototypeOf(object)
  // Under Jest, Node's own classes end in another realm's Object.
  if (layer === null || layer === base || Object.getPrototypeOf(layer) === null) return []
  return routers.has(layer) ? layersOf(layer, base) : [layer, ...layersOf(layer, base)]
}

function membersOf(layer: object): [PropertyKey, PropertyDescriptor][] {
  const keys = Reflect.ownKeys(layer).filter((key) => key !== 'constructor')
  return keys.map((key) => [key, Object.getOwnPropertyDescriptor(layer, key) as PropertyDescriptor])
}

function mapMethods(member: PropertyDescriptor, map: (method: Method) => Method): PropertyDescriptor {
  const parts = Object.entries(member).map(([name, part]) => [name, typeof part === 'function' ? map(part) : part])
  return { ...Object.fromEntries(parts), configurable: true }
}

/** An arrow function or a bound one, which keeps its `this` wherever it is put. */
function isBound(value: unknown): value is Method {
  return typeof value === 'function' && !Object.hasOwn(value, 'prototype')
}
