import type { Value } from './value.js'

export type Dialect = 'postgres' | 'mysql' | 'sqlite'

export const DIALECTS: readonly Dialect[] = ['postgres', 'mysql', 'sqlite']

/** One thing asked of a database. */
export interface Statement {
  readonly dialect: Dialect
  /** Tells two databases in one test apart: the adapters' `name` option. */
  readonly database?: string | undefined
  readonly sql: string
  /** The arguments as the database receives them. */
  readonly args: readonly Value[]
}
