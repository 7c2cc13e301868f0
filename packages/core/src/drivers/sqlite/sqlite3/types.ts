// The parts of sqlite3 that the wrapper uses. Nothing is imported from it.

export type Method = 'all' | 'get' | 'run' | 'exec'

export interface RunContext {
  lastID?: number
  changes?: number
}

export type Callback = (this: RunContext, error: Error | null, value?: unknown) => void

export interface Sqlite3Database
  extends Record<Exclude<Method, 'exec'>, (...args: [string, unknown, Callback]) => unknown> {
  readonly filename?: string
  exec(sql: string, callback: Callback): unknown
  close(callback: (error: Error | null) => void): unknown
}
