import { AsyncLocalStorage } from 'node:async_hooks'

interface Entry {
  readonly key: unknown
  readonly value: unknown
  readonly outer: Entry | undefined
}

// One storage for every purpose, and for the ESM and the CommonJS copy of this package: before Node 24, each
// AsyncLocalStorage slows every promise for the rest of the process.
const KEY = Symbol.for('sql-cache.context')
const shared: typeof globalThis & { [KEY]?: AsyncLocalStorage<Entry> } = globalThis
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
