import type { Brackets } from '../sql/brackets.js'
import type { Slot } from '../sql/slots.js'
import type { TableReference } from '../sql/tables.js'
import { isName, keyAt, keys, nameOf, type Token } from '../sql/token.js'

/** Where the values of secret columns come from, when they are not written out in their own place. */
export interface Origins {
  /** The columns that are copied into a secret one or compared with it, in lower case. */
  readonly names: ReadonlySet<string>
  /** Whether one of them belongs to rows that the statement makes itself, so that any value in it may be a secret. */
  readonly untraced: boolean
}

interface Parsed {
  readonly tokens: readonly Token[]
  readonly brackets: Brackets
  readonly references: readonly TableReference[]
}

const NOT_COLUMNS = keys(`
  null default true false unknown case when then else end and or not is in like between as array row select distinct
  from where interval collate escape binary current_timestamp current_date current_time`)
const BEFORE_TYPE = keys(':: as collate')
const ROW_MAKERS = keys('select values table')

/** Follows each secret slot one step back. */
export function findOrigins(parsed: Parsed, slots: readonly Slot[]): Origins {
  const { tokens, brackets, references } = parsed
  const key = (index: number): string => keyAt(tokens, index)
  const hasCte = tokens.some((token) => token.key === 'with')
  const isCall = ({ index }: TableReference): boolean => key(index + 1) === '(' && !hasColumnList(parsed, index)
  const makesRows =
    hasCte ||
    references.some(isCall) ||
    tokens.some((token, index) => ROW_MAKERS.has(token.key) && key(index - 1) === '(')
  const tables = hasCte ? [] : references.filter((reference) => !isCall(reference))
  const stored = new Set(['excluded', ...tables.map(({ name, alias = name }) => alias.toLowerCase())])

  const names = new Set<string>()
  let untraced = false
  let done = 0
  for (const { start, end } of slots.toSorted((a, b) => a.start - b.start)) {
    for (let index = Math.max(start, done); index < end; index++) {
      const token = tokens[index] as Token
      if (token.type === 'variable') untraced = true
      if (BEFORE_TYPE.has(key(index - 1))) index = endOfType(tokens, brackets, index)
      else if (isName(token) && !NOT_COLUMNS.has(token.key) && key(index + 1) !== '(' && key(index + 1) !== '.') {
        const qualifier = key(index - 1) === '.' ? tokens[index - 2] : undefined
        names.add(nameOf(token).toLowerCase())
        untraced ||= makesRows && !(qualifier && stored.has(nameOf(qualifier).toLowerCase()))
      }
    }
    done = Math.max(done, end)
  }
  return { names, untraced }
}

/** `INTO users (a, b)`, which looks like a call. */
function hasColumnList({ tokens }: Parsed, name: number): boolean {
  let lead = name - 1
  while (keyAt(tokens, lead) === '.') lead -= 2
  return /^(?:into|insert|replace|ignore)$/.test(keyAt(tokens, lead))
}

function endOfType(tokens: readonly Token[], brackets: Brackets, start: number): number {
  const last = keyAt(tokens, start + 1) === '.' ? start + 2 : start
  return keyAt(tokens, last + 1) === '(' ? brackets.partner(last + 1) : last
}
