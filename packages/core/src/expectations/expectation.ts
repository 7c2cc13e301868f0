import { isRegExp } from 'node:util/types'
import type { StatementOperation } from '../hooks/events.js'
import { callSite } from '../model/call-site.js'
import { ConfigError } from '../model/errors.js'
import { formatSql, formatValue } from '../model/format.js'
import type { Statement } from '../model/statement.js'
import { sameStatement } from '../sql/index.js'
import { argumentMatches, formatExpected } from './arguments.js'
import type { Script, ScriptedError } from './script.js'

/** A string matches any spelling of that statement. A RegExp or a function sees the SQL as it was sent. */
export type SqlMatcher = string | RegExp | ((sql: string) => boolean)

export type Kind = StatementOperation | 'prepare' | 'close'

/** Something that reached a mock. */
export interface Received extends Statement {
  /** The kinds of expectation that it can meet. `insert … returning` is both a query and an exec. */
  readonly kinds: readonly [Kind, ...Kind[]]
}

/** One thing that a mock waits for, and how far it has been met. */
export class Expectation {
  readonly kind: Kind
  readonly sql: SqlMatcher | undefined
  readonly script: Script = {}
  readonly #site = callSite()
  /** Its place among its mock's expectations, from 1. */
  readonly #number: number
  args: readonly unknown[] | undefined
  comment: string | undefined
  times = 1
  met = 0
  /** For a prepare: whether its statements must be closed, how many were, and what closing one throws. */
  mustClose = false
  closed = 0
  closeError: ScriptedError | undefined

  constructor(number: number, kind: Kind, sql?: SqlMatcher) {
    if (sql !== undefined && typeof sql !== 'string' && typeof sql !== 'function' && !isRegExp(sql)) {
      throw new ConfigError(`The expected SQL must be a string, a RegExp or a function: ${formatValue(sql)}`)
    }
    this.#number = number
    this.kind = kind
    this.sql = sql
  }

  get pending(): boolean {
    return this.met < this.times
  }

  get unclosed(): boolean {
    return (this.mustClose || this.closeError !== undefined) && this.closed < this.met
  }

  /** The first way in which an received differs, or undefined if it fits. */
  difference(received: Received): Difference | undefined {
    if (!received.kinds.includes(this.kind)) return { in: 'kind' }
    if (!this.matchesSql(received)) return { in: 'sql' }
    const { args } = this
    if (!args) return undefined
    if (args.length !== received.args.length) return { in: 'count' }
    const index = received.args.findIndex((value, at) => !argumentMatches(received.dialect, args[at], value))
    return index < 0 ? undefined : { in: 'argument', index }
  }

  matchesSql({ dialect, sql }: Statement): boolean {
    if (this.sql === undefined) return true
    if (typeof this.sql === 'string') return sameStatement(dialect, this.sql, sql, { portable: true })
    // `search`, since `test` remembers its place in a global RegExp.
    return typeof this.sql === 'function' ? Boolean(this.sql(sql)) : sql.search(this.sql) >= 0
  }

  /** Such as `#3 commit (second order), set at orders.test.ts:12:8`. */
  toString(): string {
    const sql = typeof this.sql === 'string' ? formatSql(this.sql) : this.sql && formatExpected(this.sql)
    const what = [
      `#${this.#number} ${this.kind}`,
      sql,
      this.args && `[${this.args.map(formatExpected).join(', ')}]`,
      this.comment !== undefined && `(${this.comment})`,
    ]
    return [
      what.filter(Boolean).join(' '),
      this.times > 1 && `met ${this.met} of ${this.times} times`,
      this.#site && `set at ${this.#site}`,
    ]
      .filter(Boolean)
      .join(', ')
  }
}

export type Difference = { readonly in: 'kind' | 'sql' | 'count' } | { readonly in: 'argument'; readonly index: number }
