import type { EventEmitter } from 'node:events'
import { markIntercepted } from '../drivers/intercepted.js'
import { wantsRealClients } from '../model/bypass.js'
import { UnsupportedError } from '../model/errors.js'
import { noteClient } from './connecting.js'

/** A driver's class or function that makes a client. */
export type Maker<Client = object> = (new (...args: unknown[]) => Client) & ((...args: unknown[]) => Client)

/** What is known of the module that has just loaded. */
export interface Loaded {
  /** Throws if its version is not supported. */
  check(): void
  /** Absent in an ES module. */
  readonly require: ((id: string) => unknown) | undefined
}

/** Makes the cached client. `real` makes the one that the application asked for, and `Class` is its class or subclass. */
type Wrap<Client> = (call: { args: unknown[]; real: () => Client; Class: Maker<Client> }) => object

/** The same class or function, but for what calling it gives. */
export function standIn<Client extends object>(
  maker: Maker<Client>,
  loaded: Loaded,
  wrap: Wrap<Client>,
): Maker<Client> {
  function make(args: unknown[], real: () => Client, Class: Maker<Client>): object {
    if (wantsRealClients()) return real()
    loaded.check()
    return noteClient(wrap({ args, real, Class }))
  }
  const proxy: Maker<Client> = new Proxy(maker, {
    apply: (_, self, args) => make(args, () => Reflect.apply(maker, self, args), maker),
    construct(_, args, target) {
      const Class = target === proxy ? maker : (target as Maker<Client>)
      return make(args, () => Reflect.construct(maker, args, Class), Class)
    },
  })
  return proxy
}

/** For a way to the database that no wrapper covers. Left alone, it would connect in an offline run. */
export function refused(maker: Maker, loaded: Loaded, what: string): Maker {
  return standIn(maker, loaded, () => {
    throw new UnsupportedError(
      `sql-cache cannot record ${what}. Use a pool in tests, or turn interception off with the option intercept: false.`,
    )
  })
}

/** A copy of a module's exports. They are not changed in place, since Jest's test files share those of a native one. */
export function replacing<Exports extends object>(exports: Exports, members: Partial<Exports>): Exports {
  return Object.create(Object.getPrototypeOf(exports), {
    ...Object.getOwnPropertyDescriptors(exports),
    ...Object.getOwnPropertyDescriptors(members),
  })
}

const LISTENING = [
  'on',
  'once',
  'off',
  'addListener',
  'removeListener',
  'prependListener',
  'removeAllListeners',
] as const

/** Marks a wrapped pool or client. An explicit wrapper gets the real one, with the application's listeners on it. */
export function intercepted<T extends EventEmitter>(wrapped: T, real: EventEmitter): T {
  let moved = false
  return markIntercepted(wrapped, () => {
    if (!moved) moveListeners(wrapped, real)
    moved = true
    return real
  })
}

function moveListeners(from: EventEmitter, to: EventEmitter): void {
  for (const event of from.eventNames()) {
    for (const listener of from.rawListeners(event)) to.on(event, listener as () => void)
  }
  from.removeAllListeners()
  for (const method of LISTENING) {
    from[method] = (...args: unknown[]) => {
      Reflect.apply(to[method], to, args)
      return from
    }
  }
}
