import { pragmaReturnsRows, pragmaWrites } from './pragmas.js'
import type { Control } from './transaction-state.js'

/** What SQLite would say of a statement once it had compiled it, read from the text alone. */
export interface Outline {
  readonly sql: string
  /** The text without what follows its last token, so that it can be a subquery. */
  readonly body: string
  readonly statements: number
  /** The first statement's keyword, after any WITH clause, in lower case. */
  readonly verb: string
  /** Whether the first word can begin a statement. If not, it cannot compile. */
  readonly known: boolean
  readonly reader: boolean
  /** Whether it is a query, whose rows can be left unread. */
  readonly query: boolean
  readonly readonly: boolean
  readonly changesRows: boolean
  readonly inserts: boolean
  /** One for each parameter, in SQLite's numbering: its name with the prefix, or null for a bare `?`. */
  readonly parameters: readonly (string | null)[]
  readonly controls: readonly Control[]
}

const TOKEN =
  /(\s+|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$))|(?:'[^']*'?)+|(?:"[^"]*"?)+|(?:`[^`]*`?)+|\[[^\]]*\]?|\?\d*|[:@#]?[\w$\u0080-\uffff]+|[\s\S]/g
const AFTER_WITH = new Set(['select', 'values', 'insert', 'replace', 'update', 'delete'])
const OTHER_VERBS =
  /^(?:alter|analyze|attach|begin|commit|create|detach|drop|end|explain|pragma|reindex|release|rollback|savepoint|vacuum)$/
const MAX_PARAMETERS = 32_766
const MAX_REMEMBERED = 5000

const outlines = new Map<string, Outline>()

export function outlineOf(sql: string): Outline {
  let outline = outlines.get(sql)
  if (!outline) {
    if (outlines.size === MAX_REMEMBERED) outlines.clear()
    outline = read(sql)
    outlines.set(sql, outline)
  }
  return outline
}

function read(sql: string): Outline {
  const { statements, parameters, end } = scan(sql)
  const [words = []] = statements
  const verb = verbOf(words)
  const query = verb === 'select' || verb === 'values'
  const returning = AFTER_WITH.has(verb) && words.includes('returning')
  return {
    sql,
    body: sql.slice(0, end),
    statements: statements.length,
    verb,
    known: AFTER_WITH.has(verb) || OTHER_VERBS.test(verb),
    reader: query || returning || verb === 'explain' || (verb === 'pragma' && pragmaReturnsRows(...pragmaOf(words))),
    query,
    readonly: isReadonly(words),
    changesRows: AFTER_WITH.has(verb) && !query,
    inserts: statements.some((each) => /^(?:insert|replace)$/.test(verbOf(each))),
    parameters,
    controls: statements.flatMap(controlOf),
  }
}

/** Splits a script into statements, each as its tokens outside brackets, in lower case. */
function scan(sql: string): { statements: string[][]; parameters: (string | null)[]; end: number } {
  const statements: string[][] = []
  const parameters: (string | null)[] = []
  let words: string[] = []
  let depth = 0
  let end = 0
  for (const { 0: token, 1: blank, index } of sql.matchAll(TOKEN)) {
    if (blank) continue
    if (token === ';' && !insideTrigger(words)) {
      words = []
      continue
    }
    if (words.length === 0) statements.push(words)
    if (token === ')' && depth > 0) depth--
    if (depth === 0) words.push(token.toLowerCase())
    if (token === '(') depth++
    if (/^(?:\?|[:@#$].)/.test(token)) addParameter(parameters, token)
    end = index + token.length
  }
  return { statements, parameters, end }
}

function insideTrigger(words: readonly string[]): boolean {
  const trigger = /^(?:explain (?:query plan )?)?create (?:temp |temporary )?trigger /.test(words.slice(0, 7).join(' '))
  return trigger && !(words.at(-1) === 'end' && words.at(-2) === ';')
}

function addParameter(parameters: (string | null)[], token: string): void {
  if (token === '?') parameters.push(null)
  else if (token[0] === '?') {
    const number = Math.min(Number(token.slice(1)), MAX_PARAMETERS)
    while (parameters.length < number) parameters.push(null)
    if (number > 0) parameters[number - 1] ??= token
  } else if (!parameters.includes(token)) parameters.push(token)
}

function verbOf(words: readonly string[]): string {
  if (words[0] !== 'with') return words[0] ?? ''
  return words.find((word, index) => words[index - 1] === ')' && AFTER_WITH.has(word)) ?? 'with'
}

function isReadonly(words: readonly string[]): boolean {
  const verb = verbOf(words)
  if (verb === 'explain') return isReadonly(words.slice(words[1] === 'query' ? 3 : 1))
  if (verb === 'begin') return words[1] !== 'immediate' && words[1] !== 'exclusive'
  if (verb === 'pragma') return !pragmaWrites(...pragmaOf(words))
  return /^(?:select|values|commit|end|rollback|savepoint|release|attach|detach)$/.test(verb)
}

function pragmaOf(words: readonly string[]): [name: string, hasValue: boolean] {
  const at = words[2] === '.' ? 3 : 1
  return [unquote(words[at]), words.length > at + 1]
}

function controlOf(words: readonly string[]): Control[] {
  const [verb] = words
  const name = unquote(words.at(-1))
  if (verb === 'begin') return [{ type: 'begin' }]
  if (verb === 'savepoint' || verb === 'release') return [{ type: verb, name }]
  if (verb === 'rollback' && words.includes('to')) return [{ type: 'rollbackTo', name }]
  return verb === 'commit' || verb === 'end' || verb === 'rollback' ? [{ type: 'end' }] : []
}

const unquote = (word = ''): string => (/^["'`[]/.test(word) ? word.slice(1, -1) : word)
