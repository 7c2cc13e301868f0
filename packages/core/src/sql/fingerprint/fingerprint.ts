import type { Dialect } from '../../model/statement.js'
import { tokenize } from '../lexer.js'
import { memoise } from '../memo.js'
import { sortColumns } from './column-order.js'
import { isDoubtful } from './doubts.js'
import { findGroups } from './groups.js'
import { optionalWords } from './optional-words.js'
import { Outline } from './outline.js'
import { needlessQualifiers } from './qualifiers.js'
import { termsOf } from './terms.js'
import { treeOf } from './tree.js'

/** A statement without all that cannot change its answer. */
export interface Fingerprint {
  /** Equal for two statements that mean the same. */
  readonly text: string
  /** The same without the brackets that only a parser can judge. Statements that differ here are different. */
  readonly ungrouped: string
  /** The argument of each placeholder, in the order in which `text` has them. */
  readonly arguments: readonly number[]
  /** The columns that an INSERT names only to give them their defaults. */
  readonly defaulted: readonly string[]
  /** Parses the statement, once. Undefined where the parser refuses it. */
  tree(): string | undefined
}

export const fingerprintOf: (dialect: Dialect, sql: string) => Fingerprint = memoise((dialect, sql) => {
  const tokens = tokenize(dialect, sql)
  if (isDoubtful(dialect, sql, tokens)) {
    const text = `as written ${sql}`
    return { text, ungrouped: text, arguments: [], defaulted: [], tree: () => undefined }
  }
  if (tokens.at(-1)?.key === ';') tokens.pop()
  const outline = new Outline(dialect, tokens)
  const terms = termsOf(outline)
  const isUnderstood = outline.verbIndex !== undefined
  const { redundant, doubtful } = isUnderstood ? findGroups(outline) : { redundant: [], doubtful: [] }
  const needless = new Set(
    isUnderstood ? [...optionalWords(outline), ...needlessQualifiers(outline, terms), ...redundant] : [],
  )
  const { indexes, defaulted } = sortColumns(outline, terms)
  const kept = indexes.filter((index) => !needless.has(index))
  const undecided = new Set(doubtful)
  const textOf = (some: readonly number[]): string => JSON.stringify(some.map((index) => terms[index]))
  const text = textOf(kept)
  return {
    text,
    ungrouped: undecided.size === 0 ? text : textOf(kept.filter((index) => !undecided.has(index))),
    arguments: kept.flatMap((index) => tokens[index]?.argument ?? []),
    defaulted,
    tree: lazyTree(dialect, text),
  }
})

// A function of its own, so that what is remembered holds on to no tokens.
function lazyTree(dialect: Dialect, text: string): () => string | undefined {
  let parsed: { readonly tree: string | undefined } | undefined
  return () => {
    parsed ??= { tree: treeOf(dialect, JSON.parse(text)) }
    return parsed.tree
  }
}
