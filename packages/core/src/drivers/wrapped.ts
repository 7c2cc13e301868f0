// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const WRAPPED = Symbol.for('sql-cache.wrapped')

/** Marks a pool, connection or database that answers from a cache. */
export function markWrapped<T extends object>(client: T): T {
  return Object.defineProperty(client, WRAPPED, { value: true })
}

/** Whether a value is a pool, connection or database that one of the wrappers made. */
export function isWrapped(client: unknown): boolean {
  return WRAPPED in Object(client)
}
