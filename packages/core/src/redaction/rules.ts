import { inspect, types } from 'node:util'
import { ConfigError } from '../model/errors.js'

/** `'column'` or `'table.column'`, where `*` stands for any characters, or a pattern for the secrets themselves. */
export type RedactRule = string | RegExp

interface ColumnRule {
  readonly table: RegExp | undefined
  readonly column: RegExp
}

const EXAMPLE = "as in redact: ['users.password', '*_token', /sk_live_\\w+/]"

/** What the user asked to have hidden. */
export class Rules {
  readonly patterns: readonly RegExp[]
  readonly #columns: readonly ColumnRule[]

  constructor(rules: readonly RedactRule[]) {
    if (!Array.isArray(rules)) throw new ConfigError(`The redact option must be an array, ${EXAMPLE}.`)
    this.patterns = rules.filter(types.isRegExp).map(toPattern)
    this.#columns = rules.filter((rule) => !types.isRegExp(rule)).map(toColumnRule)
  }

  /** Whether a column of one of these tables is secret. */
  covers(tables: readonly string[], column: string): boolean {
    return this.#columns.some((rule) => rule.column.test(column) && appliesTo(rule, tables))
  }

  /** Whether one of these tables may have a secret column. */
  touches(tables: readonly string[]): boolean {
    return this.#columns.some((rule) => appliesTo(rule, tables))
  }
}

function appliesTo({ table }: ColumnRule, tables: readonly string[]): boolean {
  return !table || tables.some((name) => table.test(name))
}

function toPattern(rule: RegExp): RegExp {
  const pattern = new RegExp(rule.source, `${rule.flags.replace(/[gy]/g, '')}g`)
  if (''.search(pattern) === 0) {
    throw new ConfigError(`The redact pattern ${rule} matches an empty string. Make it match at least one character.`)
  }
  return pattern
}

function toColumnRule(rule: unknown): ColumnRule {
  const parts = typeof rule === 'string' ? rule.split('.').map((part) => part.trim().replace(/^["`]|["`]$/g, '')) : []
  if (parts.length < 1 || parts.length > 3 || parts.includes('')) {
    throw new ConfigError(`${inspect(rule)} cannot be redacted. Give 'column', 'table.column' or a RegExp, ${EXAMPLE}.`)
  }
  // A schema is allowed, and ignored: hiding too much is the lesser fault.
  const [column, table] = parts.reverse().map(toGlob)
  return { table, column: column as RegExp }
}

function toGlob(name: string): RegExp {
  return new RegExp(`^${name.replace(/[\\^$+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*')}$`, 'is')
}
