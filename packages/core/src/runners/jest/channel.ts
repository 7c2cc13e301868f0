import type { Load } from '../one-line/database.js'
import type { FileReport } from '../one-line/report.js'

// What the parts of the Jest set-up tell each other. They are in three places: Jest's main process, a worker, and the
// sandbox of a test file.

/** The key of the `Settings` among a project's `globals`. */
export const SETTINGS = 'sql-cache'

export interface Settings {
  /** Packed. */
  readonly options: string
  /** What the project named before sql-cache took these places. */
  readonly runner?: string | undefined
  readonly runtime?: string | undefined
  readonly testRunner?: string | undefined
}

/** As much of Jest's resolved config for a project as is used. */
export interface ProjectConfig {
  readonly rootDir: string
  readonly globals: Readonly<Record<string, unknown>>
  readonly setupFiles: readonly string[]
  readonly setupFilesAfterEnv: readonly string[]
  readonly transformIgnorePatterns: readonly string[]
  readonly unmockedModulePathPatterns?: readonly string[] | undefined
  readonly displayName?: { readonly name: string } | undefined
  readonly testRunner: string
  readonly runtime?: string | undefined
}

export const settingsOf = (config: ProjectConfig): Settings => config.globals[SETTINGS] as Settings

/** The variable that holds a `Pass`. In the config, what changes from run to run would spoil the cache of transforms. */
export const PASS = 'SQL_CACHE_JEST_PASS'

export interface Pass {
  readonly snapshots: string
  /** Whether this is the second attempt. */
  readonly live: boolean
}

/** The key of the `Sandbox` on a test file's global object. */
export const SANDBOX: unique symbol = Symbol.for('sql-cache.jest')

export interface Sandbox {
  readonly config: ProjectConfig
  readonly testPath: string
  /** Loads a file outside the sandbox, where it outlives the test file. */
  readonly load: Load
  /** What was open before the test file began. */
  readonly handles: readonly unknown[]
  /** Set from inside. */
  attempt?: Attempt
}

/** One attempt at one test file. */
export interface Attempt {
  hasMissed(): boolean
  /** Called once Jest's globals are there. */
  scopeTests(): void
  /** Ends the file, given the text of its failures. `ran` is false if it failed to load. */
  conclude(shown: string, ran: boolean): Promise<FileReport | 'missed'>
}

/** What the worker adds to a file's result. */
export interface Result {
  sqlCache?: FileReport | 'missed' | undefined
}
