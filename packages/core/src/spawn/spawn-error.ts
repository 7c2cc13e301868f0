import { SqlCacheError } from '../model/errors.js'

/** A throwaway database cannot be created, loaded, reset or dropped. */
export class SpawnError extends SqlCacheError {
  override readonly name: string = 'SpawnError'

  constructor(message: string, options?: ErrorOptions) {
    super('SQL_CACHE_SPAWN', message, options)
  }
}

/** What went wrong, in a driver's words. A refused connection to `localhost` has a code, but no message. */
export function reasonOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string }
  return message || code || String(error)
}
