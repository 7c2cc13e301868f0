import type { Awaitable } from '../model/driver.js'
import type { Script } from './scripts.js'

/** What a dialect does for one throwaway database. SQLite's methods never return a promise. */
export interface Host {
  /** Fails, and changes nothing, if the database exists. */
  create(): Awaitable<void>
  /** Runs a file on a connection of its own, so that its settings do not reach the next. */
  run(script: Script): Awaitable<void>
  /** Remembers the database's contents as the ones to restore. */
  remember?(): Awaitable<void>
  /** Puts back what was remembered. Gives false if it cannot, and the database is then emptied and loaded again. */
  restore?(): Awaitable<boolean>
  /** Removes all that is in the database, and leaves other connections to it usable. */
  empty(): Awaitable<void>
  drop(): Awaitable<void>
  /** How another process can drop the database, where it would outlive this one. */
  lastWill?(): LastWill
}

export interface LastWill {
  /** The source of an async CommonJS function, which is called with `input`. */
  readonly program: string
  readonly input: Readonly<Record<string, unknown>>
}

/** A database to create on a server. */
export interface Placement {
  /** The connection string through which databases are created and dropped. */
  readonly serverUrl: string
  readonly url: string
  readonly name: string
  readonly timeoutMs: number
}
