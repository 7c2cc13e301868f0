import type { FileReport } from '../one-line/report.js'

// What the plugin, in vitest's main process, and the runner, in a worker, tell each other.

/** The keys under which the plugin provides its packed options, its time zone, and whether this is a second attempt. */
export const OPTIONS = 'sql-cache:options'
export const ZONE = 'sql-cache:zone'
export const LIVE = 'sql-cache:live'

/** What the runner adds to a file's `meta`. */
export interface Meta {
  sqlCache?: FileReport
  sqlCacheMissed?: boolean
}
