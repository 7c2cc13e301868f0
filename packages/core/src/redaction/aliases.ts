import type { Brackets } from '../sql/brackets.js'
import type { Output } from '../sql/outputs.js'
import type { TableReference } from '../sql/tables.js'
import { isName, keyAt, keys, type Token } from '../sql/token.js'

/** Another name for a value. With no `output`, it stands for some column that the text does not show. */
export interface Alias {
  /** The index of the name's token. */
  readonly name: number
  readonly output: Output | undefined
}

export interface Sources {
  readonly tokens: readonly Token[]
  readonly brackets: Brackets
  readonly references: readonly TableReference[]
  readonly lists: ReadonlyMap<number, readonly Output[]>
}

const BRANCH_ENDS = keys('union select ;')
const BEFORE_BRANCH = keys('all distinct (')
const NOT_ALIASES = keys('in and or on where select union all except intersect join using having by when then else')
const BEFORE_BODY = keys('as not materialized')

/** Every name that a statement gives to a value: with AS, through a UNION, or in a list of columns. */
export function findAliases(sources: Sources): Alias[] {
  const own = [...sources.lists.values()]
    .flat()
    .flatMap((output) => (output.alias ? { name: output.alias, output } : []))
  return [...own, ...inUnions(sources), ...inColumnLists(sources)]
}

/** The first branch of a UNION names the columns of the others. */
function inUnions({ tokens, brackets, lists }: Sources): Alias[] {
  const firsts = new Map<number, readonly Output[]>()
  return [...lists].flatMap(([index, list]) => {
    const first = firsts.get(index)
    let next = brackets.find(index + 1, BRANCH_ENDS)
    if (keyAt(tokens, next++) === 'union') {
      while (BEFORE_BRANCH.has(keyAt(tokens, next))) next++
      firsts.set(next, first ?? list)
    }
    return list.flatMap((output, position) => {
      const named = first?.[position]
      const name = named?.alias ?? (named?.form === 'column' ? named.end - 1 : undefined)
      return name === undefined ? [] : { name, output }
    })
  })
}

/** `x (a, b) AS (SELECT …)`, `(SELECT …) x (a, b)` and `users x (a, b)`. */
function inColumnLists({ tokens, brackets, references, lists }: Sources): Alias[] {
  const aliased = new Set(references.flatMap(({ alias, index }) => (alias === undefined ? [] : index)))
  return tokens.flatMap(({ key }, open) => {
    if (key !== '(' || !isName(tokens[open - 1])) return []
    const before = open - (keyAt(tokens, open - 2) === 'as' ? 3 : 2)
    let body = brackets.partner(open) + 1
    const isCte = keyAt(tokens, body) === 'as'
    while (BEFORE_BODY.has(keyAt(tokens, body))) body++
    const subquery = keyAt(tokens, before) === ')' && !NOT_ALIASES.has(keyAt(tokens, open - 1))
    const source = subquery ? brackets.partner(before) : isCte ? body : undefined
    const list = source === undefined ? undefined : lists.get(source + 1)
    if (!list && !aliased.has(before)) return []
    const placed = list?.some(({ form }) => form === 'star') ? undefined : list
    return brackets.itemsIn(open).map(({ start }, at) => ({ name: start, output: placed?.[at] }))
  })
}
