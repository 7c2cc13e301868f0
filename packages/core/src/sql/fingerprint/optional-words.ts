import { isBareAlias } from '../outputs.js'
import { keys } from '../token.js'
import type { Outline } from './outline.js'

const SIDES = keys('left right full')

/** The indexes of the words that the statement means the same without: AS, INNER, OUTER and ASC. */
export function optionalWords(outline: Outline): number[] {
  const { dialect, tokens } = outline
  const beforeAliases = new Set([...outline.lists.values()].flat().map(({ alias = 0 }) => alias - 1))
  const isOptional = (index: number): boolean => {
    const { clause } = outline.place(index)
    const before = outline.keyword(index - 1)
    switch (outline.keyword(index)) {
      case 'inner':
        return outline.key(index + 1) === 'join' && !SIDES.has(before) && before !== 'cross' && before !== 'as'
      case 'outer':
        return outline.key(index + 1) === 'join' && SIDES.has(before) && (before !== 'full' || dialect !== 'mysql')
      case 'asc':
        return clause === 'order' && before !== 'desc' && before !== 'asc'
      case 'as':
        return (
          (beforeAliases.has(index) || namesTable(outline, clause)) &&
          isBareAlias(dialect, tokens[index - 1], tokens[index + 1])
        )
      default:
        return false
    }
  }
  return [...tokens.keys()].filter(isOptional)
}

// SQLite needs AS after the table that a statement changes.
function namesTable({ dialect, verb }: Outline, clause: string): boolean {
  if (clause === 'join') return true
  return dialect === 'sqlite' ? clause === 'from' && verb !== 'delete' : clause === 'from' || clause === 'update'
}
