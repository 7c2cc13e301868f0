import { createRequire } from 'node:module'
import type { Dialect } from '../../model/statement.js'
import { NAME } from './terms.js'

interface Parser {
  astify(sql: string, options: { database: string }): unknown
}

const BUILDS: Readonly<Record<Dialect, string>> = { postgres: 'postgresql', mysql: 'mysql', sqlite: 'sqlite' }
// The parser backtracks, so its time grows exponentially with nesting.
const MOST_DEPTH = 3
const MOST_TERMS = 1000

const parsers = new Map<Dialect, Parser>()

/**
 * How node-sql-parser groups a statement's terms. Its tree loses case, quoting and digits, so it is asked only about
 * statements whose terms are equal, and is given stand-ins for names and values.
 */
export function treeOf(dialect: Dialect, terms: readonly string[]): string | undefined {
  if (terms.length > MOST_TERMS || depthOf(terms) > MOST_DEPTH) return undefined
  let count = 0
  const words = terms.map((term) => (term.startsWith(NAME) ? `n${count++}` : /^['?\d]/.test(term) ? count++ : term))
  const parser = parserFor(dialect)
  try {
    const tree = parser.astify(words.join(' ').replaceAll(' . ', '.'), { database: BUILDS[dialect] })
    return JSON.stringify(tree, (key, value) => (key === 'parentheses' ? undefined : value))
  } catch {
    return undefined
  }
}

function parserFor(dialect: Dialect): Parser {
  const parser: Parser =
    parsers.get(dialect) ?? new (createRequire(import.meta.url)(`node-sql-parser/build/${BUILDS[dialect]}`).Parser)()
  parsers.set(dialect, parser)
  return parser
}

function depthOf(terms: readonly string[]): number {
  let depth = 0
  let deepest = 0
  for (const term of terms) {
    if (term === '(' || term === '[' || term === 'case') deepest = Math.max(deepest, ++depth)
    else if (term === ')' || term === ']' || term === 'end') depth = Math.max(0, depth - 1)
  }
  return deepest
}
