/**
 * Where a placeholder stands. As an `operand` its value is only compared or stored, so that its type cannot show in
 * the result as it can in an `expression`.
 */
export type Place = 'operand' | 'limit' | 'expression'

const TOKEN =
  /\/\*[\s\S]*?(?:\*\/|$)|(?:#|--\s).*|'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*"|(?:`[^`]*`)+|[@\w$]+|[<=>!:]+|\S/g
const COMMENT = /^(?:\/\*|#|--\s)/
const BEFORE_OPERAND = /^(?:[<=>!]+|like|between)$/
const AFTER_OPERAND = /^(?:[,);]|(?!div$|mod$|collate$)[a-z]+|)$/

export function placeholdersOf(sql: string): Place[] {
  const tokens = (sql.toLowerCase().match(TOKEN) ?? []).filter((token) => !COMMENT.test(token))
  const places: Place[] = []
  // For each open bracket, whether it holds a list of values.
  const lists: boolean[] = []
  let closedList = false
  tokens.forEach((token, index) => {
    const back = (steps: number): string => tokens[index - steps] ?? ''
    if (token === '(') lists.push(/^(?:in|values?)$/.test(back(1)) || (closedList && back(2) + back(1) === '),'))
    else if (token === ')') closedList = lists.pop() ?? false
    if (token !== '?') return
    if (/^(?:limit|offset)$/.test(back(1)) || (back(3) === 'limit' && back(1) === ',')) {
      places.push('limit')
      return
    }
    const compared = BEFORE_OPERAND.test(back(1)) || (back(3) === 'between' && back(1) === 'and')
    const listed = lists.at(-1) === true && /^[(,]$/.test(back(1))
    places.push((compared || listed) && AFTER_OPERAND.test(back(-1)) ? 'operand' : 'expression')
  })
  return places
}

/** Replaces the first part of each qualified name where it is `from`, in backticks. */
export function requalify(sql: string, from: string, to: string): string {
  const quoted = `\`${from}\``
  if (!sql.includes(quoted)) return sql
  return sql.replace(TOKEN, (token, at: number) =>
    token === quoted && sql[at - 1] !== '.' && sql[at + token.length] === '.' ? `\`${to}\`` : token,
  )
}
