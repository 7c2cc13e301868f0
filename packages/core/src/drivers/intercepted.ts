// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const ORIGINAL = Symbol.for('sql-cache.original')

type Marked = { readonly [ORIGINAL]?: () => unknown }

/** Marks a client that was wrapped unasked. `original` gives what a wrapper can take in its place. */
export function markIntercepted<T extends object>(client: T, original: () => unknown): T {
  return Object.defineProperty(client, ORIGINAL, { value: original, configurable: true })
}

export function isIntercepted(client: unknown): boolean {
  return ORIGINAL in Object(client)
}

/**
 * Takes the wrapper off an intercepted client, so that an explicit one can take its place. For a SQLite database the
 * result is a function that opens it. Anything else comes back as it is.
 */
export function withoutInterception<T>(client: T): T {
  return ((client as Marked | null | undefined)?.[ORIGINAL]?.() as T | undefined) ?? client
}
