import type { Dialect } from '../model/statement.js'
import { Brackets, DEEP, type Span } from '../sql/brackets.js'
import { tokenize } from '../sql/lexer.js'
import { type Output, outputLists } from '../sql/outputs.js'
import { tableReferences } from '../sql/tables.js'
import { isName, keyAt, keys, nameOf, type Token } from '../sql/token.js'
import { type Alias, findAliases } from './aliases.js'
import type { JsonPlaces } from './json-secrets.js'
import type { Rules } from './rules.js'

const JSON_ARRAYS = keys('json_build_array jsonb_build_array json_array jsonb_array')
const JSON_OBJECTS = keys('json_build_object jsonb_build_object json_object jsonb_object')
const ROWS_AS_JSON = keys('to_json to_jsonb row_to_json json_agg jsonb_agg')
/** Functions and operators whose result does not hold what they were given. */
const MEASURES = keys('count exists length char_length octet_length typeof over filter')
const TESTS = keys('= == <> != < <= > >= is like ilike in between')
/** How many aliases of aliases are followed. */
const MOST_ROUNDS = 8

/** Which parts of a statement's result come from secret columns, whatever the statement calls them. */
export class SecretOutputs implements JsonPlaces {
  readonly positions: Map<number, Set<number>> = new Map()
  readonly #rules: Rules
  readonly #tokens: readonly Token[]
  readonly #brackets: Brackets
  readonly #tables: readonly string[]
  readonly #tablesByAlias = new Map<string, Set<string>>()
  /** Aliases and JSON keys that secrets go by, in lower case. */
  readonly #aliases: Set<string>
  /** In Postgres, the names that stand for a whole row with a secret in it. */
  readonly #rows: ReadonlySet<string>
  /** The lists that give the result: more than one in a UNION. */
  readonly #outermost: Output[][] = []

  constructor(rules: Rules, dialect: Dialect, sql: string, sources: Iterable<string>) {
    const tokens = tokenize(dialect, sql)
    this.#rules = rules
    this.#tokens = tokens
    this.#aliases = new Set(sources)
    this.#brackets = new Brackets(tokens)
    const references = tableReferences(tokens)
    this.#tables = [...new Set(references.map(({ name }) => name))]
    // With a CTE about, a name may stand for any table.
    for (const { name, alias = name } of tokens.some(({ key }) => key === 'with') ? [] : references) {
      const key = alias.toLowerCase()
      this.#tablesByAlias.set(key, (this.#tablesByAlias.get(key) ?? new Set<string>()).add(name))
    }
    const withSecrets = dialect === 'postgres' ? references.filter(({ name }) => rules.touches([name])) : []
    this.#rows = new Set(withSecrets.map(({ name, alias = name }) => alias.toLowerCase()))
    const lists = outputLists(dialect, tokens, this.#brackets)
    for (let index = 0; index < tokens.length; index++) {
      const list = lists.get(index)
      if (list) this.#outermost.push(list)
      if (!/^(?:|union|all|intersect|except)$/.test(index ? keyAt(tokens, index - 1) || '?' : '')) {
        index = Math.max(index, this.#brackets.partner(index))
      }
    }
    const aliases = findAliases({ tokens, brackets: this.#brackets, references, lists })
    for (let round = 0, known = -1; round < MOST_ROUNDS && known < this.#aliases.size; round++) {
      known = this.#aliases.size
      this.#follow(aliases)
    }
  }

  isSecretKey(key: string): boolean {
    return this.#aliases.has(key.toLowerCase()) || this.#rules.covers(this.#tables, key)
  }

  /** Whether the statement reads a secret anywhere, so that the database could quote it in an error. */
  readsSecret(): boolean {
    const touches = this.#rules.touches(this.#tables)
    return this.#tokens.some((token, index) =>
      isName(token) ? this.#isSecretRow(index) || this.#isSecretColumn(index) : touches && token.key === '*',
    )
  }

  /** For each column of a result, whether it is secret. */
  columns(names: readonly string[]): boolean[] {
    const lists = this.#outermost.filter((list) => list.length === names.length && !list.some(isStar))
    const isCertain = lists.length > 0 && lists.length === this.#outermost.length
    return names.map((name, position) => {
      const outputs = lists.map((list) => list[position] as Output)
      if (outputs.some((output) => this.#holdsSecret(output))) return true
      if (isCertain && outputs.every(({ form, alias }) => form === 'column' && alias === undefined)) return false
      return this.isSecretKey(name) || (!isCertain && this.#mayBeUnnamed(position, names.length))
    })
  }

  /** Beside a star, an expression is placed by counting from the nearer end. */
  #mayBeUnnamed(position: number, width: number): boolean {
    return this.#outermost.some((list) => {
      const fromEnd = list.length - width + position
      const output = position < list.findIndex(isStar) ? list[position] : list[fromEnd]
      const isPlaced = position < list.findIndex(isStar) || fromEnd > list.findLastIndex(isStar)
      return output !== undefined && isPlaced && this.#holdsSecret(output)
    })
  }

  #follow(aliases: readonly Alias[]): void {
    const tokens = this.#tokens
    const add = (index: number): unknown => this.#aliases.add(nameOf(tokens[index] as Token).toLowerCase())
    for (const { name, output } of aliases) {
      if (output ? this.#holdsSecret(output) : this.#rules.touches(this.#tables)) add(name)
    }
    tokens.forEach(({ key }, index) => {
      if (!JSON_ARRAYS.has(key) && !JSON_OBJECTS.has(key)) return
      const items = this.#brackets.itemsIn(index + 1)
      for (const [position, item] of items.entries()) {
        if (!this.#holdsSecret(item)) continue
        if (JSON_OBJECTS.has(key)) add((items[position - 1] ?? item).start)
        else this.positions.set(items.length, (this.positions.get(items.length) ?? new Set<number>()).add(position))
      }
    })
  }

  #holdsSecret({ start, end }: Span): boolean {
    const tokens = this.#tokens
    if (this.#brackets.depth > DEEP) return this.#rules.touches(this.#tables)
    if (this.#brackets.find(start, TESTS, end) < end) return false
    for (let index = start; index < end; index++) {
      const token = tokens[index] as Token
      const next = keyAt(tokens, index + 1)
      if (next === '(' && [MEASURES, JSON_ARRAYS, JSON_OBJECTS].some((names) => names.has(token.key))) {
        index = this.#brackets.partner(index + 1)
      } else if (token.key === 'from' && keyAt(tokens, index - 1) !== 'distinct') index = this.#endOfSubquery(index)
      else if (this.#isSecretRow(index)) return true
      else if (isName(token) && next !== '(' && next !== '.' && this.#isSecretColumn(index)) return true
    }
    return false
  }

  /** A subquery gives only what it selects, so the rest of it is passed over. */
  #endOfSubquery(from: number): number {
    return this.#brackets.find(from, keys('union')) - 1
  }

  /** `u` or `f(u.*)`. As JSON a row keeps its names, and its secrets are found by those. */
  #isSecretRow(index: number): boolean {
    const token = this.#tokens[index] as Token
    if (!isName(token) || !this.#rows.has(nameOf(token).toLowerCase())) return false
    const key = (offset: number): string => keyAt(this.#tokens, index + offset)
    const isWhole = key(1) === '.' ? key(2) === '*' && key(3) === ')' : key(1) !== '(' && key(-1) !== '.'
    return isWhole && !ROWS_AS_JSON.has(key(-2))
  }

  #isSecretColumn(index: number): boolean {
    const name = nameOf(this.#tokens[index] as Token)
    const qualifier = keyAt(this.#tokens, index - 1) === '.' ? this.#tokens[index - 2] : undefined
    const tables = qualifier && this.#tablesByAlias.get(nameOf(qualifier).toLowerCase())
    return tables ? this.#rules.covers([...tables], name) : this.isSecretKey(name)
  }
}

function isStar({ form }: Output): boolean {
  return form === 'star'
}
