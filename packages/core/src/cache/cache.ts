import type { CacheHooks } from '../hooks/events.js'
import type { Mode, ScopeOptions } from '../model/settings.js'
import type { Execute, Query, QueryResult } from './direct.js'
import type { CacheLike } from './engine-of.js'
import type { PopulatedError, PopulatedExec, PopulatedRows } from './populate.js'
import type { Stats } from './stats.js'

export type { CacheLike }

/** Records SQL responses into a mocks file, and replays them. */
export interface Cache extends CacheLike {
  stats(): Stats
  /** Scopes that are running keep the mode that they began with. */
  setMode(mode: Mode): void
  /** Sets the seconds after which a recording expires. 0 is never. */
  setTtl(seconds: number): void

  /**
   * Gives a statement rows, with no database. The entry answers any number of times, in any scope.
   *
   * @example
   * ```ts
   * cache.populate({ sql: 'select name from users where id = ?', args: [1], columns: ['name'], rows: [['Alice']] })
   * ```
   */
  populate(entry: PopulatedRows): void
  /** Like `populate`, for a write that returns no rows. */
  populateExec(entry: PopulatedExec): void
  /** Like `populate`, for a statement that fails. */
  populateError(entry: PopulatedError): void

  /** Removes the recordings of a statement, whatever their arguments, and returns how many there were. */
  invalidateByQuery(sql: string): number
  /** Removes the recordings that read or write a table, and returns how many there were. */
  invalidateByTable(table: string): number
  /** Removes the recordings whose SQL matches a glob or RegExp, and returns how many there were. */
  invalidateByPattern(pattern: string | RegExp): number
  /** Removes every recording, and returns how many there were. */
  invalidateAll(): number

  /**
   * Runs a test's statements apart from all others, and resolves to what the function returns.
   *
   * @example
   * ```ts
   * await cache.scope('renames a user', async () => {
   *   await db.updateTable('users').set({ name: 'Bob' }).where('id', '=', 1).execute()
   * })
   * ```
   */
  scope<T>(name: string, work: () => T, options?: ScopeOptions): Promise<Awaited<T>>

  /**
   * Answers one statement from the file, or through `execute`. It is all that a new adapter needs.
   *
   * @example
   * ```ts
   * const { rows } = await cache.query({ dialect: 'postgres', sql, args }, (sql, args) => client.run(sql, args))
   * ```
   */
  query(query: Query, execute?: Execute): Promise<QueryResult>

  /** Installs hooks, and returns a function that removes them. */
  addHooks(hooks: CacheHooks): () => void

  /** Writes what has changed. A process that just exits does this too. */
  save(): Promise<void>
  /** Saves, and puts back the clock and random functions that `repeatable` replaced. It holds no connection. */
  close(): Promise<void>
}
