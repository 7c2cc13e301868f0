import { AsyncLocalStorage } from 'node:async_hooks'
import { runInThisContext } from 'node:vm'

interface Entry {
  readonly key: unknown
  readonly value: unknown
  readonly outer: Entry | undefined
}

// One storage for every purpose, for the ESM and the CommonJS copy of this package, and for all of Jest's sandboxes:
// before Node 24, each AsyncLocalStorage slows every promise for the rest of the process.
const KEY = Symbol.for('sql-cache.context')
const shared: { [KEY]?: AsyncLocalStorage<Entry> } = runInThisContext('globalThis')
shared[KEY] ??= new AsyncLocalStorage()
const storage = shared[KEY]

/** Runs work, and all that it starts, with a value under a key. */
export function withContextValue<T>(key: unknown, value: unknown, work: () => T): T {
  return storage.run({ key, value, outer: storage.getStore() }, work)
}

export function contextValue(key: unknown): unknown {
  let entry = storage.getStore()
  while (entry && entry.key !== key) entry = entry.outer
  return entry?.value
}

/** A value that follows async work, as an `AsyncLocalStorage`'s does. Every copy of this package sees the same. */
export class ContextVariable<Value> {
  readonly #key: symbol

  constructor(name: string) {
    this.#key = Symbol.for(`sql-cache.${name}`)
  }

  get value(): Value | undefined {
    return contextValue(this.#key) as Value | undefined
  }

  run<T>(value: Value, work: () => T): T {
    return withContextValue(this.#key, value, work)
  }
}
