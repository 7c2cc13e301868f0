import { SqlCacheError, UnsupportedError } from '../model/errors.js'
import type { Statement } from '../model/statement.js'
import { isBytes, isRecord, type Value } from '../model/value.js'
import { MARKER } from './vault.js'

/** Keeps a marker that was replayed in place of a secret from reaching the database, which would take it as a value. */
export function refuseMarkers({ sql, args }: Pick<Statement, 'sql' | 'args'>): void {
  if (!holdsMarker(sql) && !holdsMarker(args)) return
  throw new UnsupportedError(
    'A statement holds the marker of a redacted value that was replayed from the file, so the database cannot answer ' +
      'it. Run again with SQL_CACHE_MODE=record.',
  )
}

function holdsMarker(value: Value): boolean {
  if (typeof value === 'string') return value.search(MARKER) !== -1
  if (isBytes(value)) return holdsMarker(Buffer.from(value).toString('latin1'))
  return (Array.isArray(value) || isRecord(value)) && Object.values(value).some(holdsMarker)
}

/** Keeps one of the cache's own messages as it is: Knex would put the statement, secrets and all, in front of it. */
export function sealMessage(error: unknown): void {
  if (!(error instanceof SqlCacheError)) return
  const { message } = error
  Object.defineProperty(error, 'message', { get: () => message, set: () => {}, configurable: true })
}
