import { isBareAlias } from '../outputs.js'
import { keys } from '../token.js'
import type { Outline } from './outline.js'

const SIDES = keys('left right full')
const NOT_BEFORE_INNER = keys('left right full outer cross as')
const AFTER_ORDER = keys(`
  limit offset fetch for lock rows range groups separator with into order union intersect except returning on ;`)
const DIRECTIONS = keys('asc desc nulls using')

/** The indexes of the words that the statement means the same without: AS, INNER, OUTER and ASC. */
export function optionalWords(outline: Outline): number[] {
  const { dialect, tokens } = outline
  const beforeAliases = new Set([...outline.lists.values()].flat().map(({ alias = 0 }) => alias - 1))
  const isOptional = (index: number): boolean => {
    const before = outline.keyword(index - 1)
    switch (outline.keyword(index)) {
      case 'inner':
        return outline.key(index + 1) === 'join' && !NOT_BEFORE_INNER.has(before)
      case 'outer':
        return outline.key(index + 1) === 'join' && SIDES.has(before) && (before !== 'full' || dialect !== 'mysql')
      case 'as':
        return (
          (beforeAliases.has(index) || followsTable(outline, index)) &&
          isBareAlias(dialect, tokens[index - 1], tokens[index + 1])
        )
      default:
        return false
    }
  }
  return [...tokens.keys()].flatMap((index) => (isOptional(index) ? index : ascendings(outline, index)))
}

function followsTable(outline: Outline, index: number): boolean {
  const { clause } = outline.place(index)
  if (!outline.isTable(index - 1) && outline.key(index - 1) !== ')') return false
  if (clause === 'join') return true
  // SQLite needs AS after the table that a statement changes.
  if (outline.dialect === 'sqlite') return clause === 'from' && outline.verb !== 'delete'
  return clause === 'from' || clause === 'update'
}

/** Each ASC of the ORDER BY that starts at `order`, if one does. */
function ascendings(outline: Outline, order: number): number[] {
  const { brackets } = outline
  if (outline.keyword(order) !== 'order' || outline.key(order + 1) !== 'by') return []
  return brackets.items({ start: order + 2, end: brackets.find(order + 2, AFTER_ORDER) }).flatMap(({ start, end }) => {
    const index = brackets.find(start, DIRECTIONS, end)
    const isLast = index === end - 1 || (index === end - 3 && outline.key(index + 1) === 'nulls')
    return outline.key(index) === 'asc' && isLast ? index : []
  })
}
