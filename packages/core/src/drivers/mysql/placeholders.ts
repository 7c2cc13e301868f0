import { tokenize } from '../../sql/index.js'
import { keyAt, keys, nameOf } from '../../sql/token.js'

/**
 * Where a placeholder stands. As an `operand` its value is only compared or stored, so that its type cannot show in
 * the result as it can in an `expression`.
 */
export type Place = 'operand' | 'limit' | 'expression'

const BEFORE_OPERAND = keys('= <=> <> != < <= > >= like between')
const BEFORE_LIST = keys('in value values')
const SEPARATORS = keys(', ) ;')
const OPERATOR_WORDS = keys('div mod collate')

export function placeholdersOf(sql: string): Place[] {
  const tokens = tokenize('mysql', sql)
  const places: Place[] = []
  // For each open bracket, whether it holds a list of values.
  const lists: boolean[] = []
  let closedList = false
  for (const [index, { type, key }] of tokens.entries()) {
    const back = (steps: number): string => keyAt(tokens, index - steps)
    if (key === '(') lists.push(BEFORE_LIST.has(back(1)) || (closedList && back(2) + back(1) === '),'))
    else if (key === ')') closedList = lists.pop() ?? false
    if (type !== 'placeholder') continue

    const next = tokens[index + 1]
    const limits = back(1) === 'limit' || back(1) === 'offset' || (back(3) === 'limit' && back(1) === ',')
    const compared = BEFORE_OPERAND.has(back(1)) || (back(3) === 'between' && back(1) === 'and')
    const listed = lists.at(-1) === true && (back(1) === '(' || back(1) === ',')
    const alone = !next || SEPARATORS.has(next.key) || (next.type === 'word' && !OPERATOR_WORDS.has(next.key))
    places.push(limits ? 'limit' : (compared || listed) && alone ? 'operand' : 'expression')
  }
  return places
}

/** Replaces the first part of each qualified name where it is `from`, in backticks as Prisma writes it. */
export function requalify(sql: string, from: string, to: string): string {
  if (!sql.includes(`\`${from}\`.`)) return sql
  const tokens = tokenize('mysql', sql)
  let renamed = ''
  let copied = 0
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'quoted' || nameOf(token) !== from) continue
    if (keyAt(tokens, index - 1) === '.' || keyAt(tokens, index + 1) !== '.') continue
    renamed += `${sql.slice(copied, token.start)}\`${to.replaceAll('`', '``')}\``
    copied = token.end
  }
  return renamed + sql.slice(copied)
}
