import type { Mode } from '../model/settings.js'

export interface Counters {
  /** Statements answered from the file. */
  hits: number
  /** Statements that were looked for in the file, and that it could not answer. */
  misses: number
  /** Recordings made or replaced. */
  saved: number
  /** Statements sent to a database, those of catching up included. */
  databaseHits: number
  /** Failures other than a miss or an SQL error: a lost connection, stale recordings, a file that cannot be saved. */
  errors: number
}

export interface Stats extends Counters {
  mode: Mode
  /** How many recordings the cache holds. */
  recordings: number
  /** `hits / (hits + misses)`, from 0 to 1. */
  hitRate: number
}
