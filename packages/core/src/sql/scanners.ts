import type { Dialect } from '../model/statement.js'
import type { TokenType } from './token.js'

/** What starts at some index, and the index at which it ends. */
export type Lexeme = readonly [type: TokenType | 'comment', end: number]

type Scanner = (sql: string, start: number) => Lexeme

const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y
// Letters that touch a number stay with it: `0x1f`, `1_000`, and whatever else a server makes of them.
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]\d+)?[\w$\u0080-\uffff]*/y
const LINE = /[^\n]*/y

const POSTGRES_LINE = /[^\n\r]*/y
const POSTGRES_PREFIX = /(?:[eEbBxXnN]|[uU]&)(?=')/y
const POSTGRES_PLACEHOLDER = /\$\d+/y
const POSTGRES_DOLLAR_QUOTE = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y
// No real operator is longer than a name, 63 characters.
const POSTGRES_OPERATOR = /::|:=|(?:(?!--|\/\*)[-+*/<>=~!@#%^&|`?]){1,64}/y

const MYSQL_PREFIX = /[bBxXnN](?=')/y
const MYSQL_WORD = /[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/y
const MYSQL_VARIABLE = /@@?[\w$.\u0080-\uffff]*/y
const MYSQL_OPERATOR = /<=>|->>|->|<<|>>|<=|>=|<>|!=|:=|&&|\|\|/y

const SQLITE_PLACEHOLDER = /\?\d*|[:@$#][\w$\u0080-\uffff]+/y
const SQLITE_OPERATOR = /->>|->|<<|>>|<=|>=|<>|!=|==|\|\|/y

export const SCANNERS: Readonly<Record<Dialect, Scanner>> = { postgres, mysql, sqlite }

function postgres(sql: string, start: number): Lexeme {
  const char = sql[start]
  if (char === '"') return quoted('quoted', sql, start, false)
  if (char === "'") return quoted('string', sql, start, false)
  if (char === ',' || char === '(' || char === ')') return ['symbol', start + 1]
  if (char === '$') return match('placeholder', POSTGRES_PLACEHOLDER, sql, start) ?? dollarQuoted(sql, start)
  if (sql.startsWith('--', start)) return match('comment', POSTGRES_LINE, sql, start) as Lexeme
  if (sql.startsWith('/*', start)) return nestedComment(sql, start)
  const prefix = match('string', POSTGRES_PREFIX, sql, start)
  if (prefix) return quoted('string', sql, prefix[1], char === 'e' || char === 'E')
  return match('word', WORD, sql, start) ?? match('number', NUMBER, sql, start) ?? postgresOperator(sql, start)
}

function mysql(sql: string, start: number): Lexeme {
  const char = sql[start]
  if (char === '`') return quoted('quoted', sql, start, false)
  if (char === "'" || char === '"') return quoted('string', sql, start, true)
  if (char === '?') return ['placeholder', start + (sql[start + 1] === '?' ? 2 : 1)]
  // `1--1` is a subtraction.
  if (char === '#' || (sql.startsWith('--', start) && !(sql.charCodeAt(start + 2) > 32))) {
    return match('comment', LINE, sql, start) as Lexeme
  }
  if (sql.startsWith('/*', start)) return flatComment(sql, start, /^(?:[!+]|M!)/.test(sql.slice(start + 2, start + 4)))
  if (match('string', MYSQL_PREFIX, sql, start)) return quoted('string', sql, start + 1, true)
  return (
    match('word', MYSQL_WORD, sql, start) ??
    match('number', NUMBER, sql, start) ??
    match('variable', MYSQL_VARIABLE, sql, start) ??
    match('symbol', MYSQL_OPERATOR, sql, start) ?? ['symbol', start + 1]
  )
}

function sqlite(sql: string, start: number): Lexeme {
  const char = sql[start]
  if (char === '"' || char === '`') return quoted('quoted', sql, start, false)
  if (char === "'") return quoted('string', sql, start, false)
  if (char === '[') return until('quoted', ']', sql, start + 1)
  if (sql.startsWith('--', start)) return match('comment', LINE, sql, start) as Lexeme
  if (sql.startsWith('/*', start)) return flatComment(sql, start, false)
  if ((char === 'x' || char === 'X') && sql[start + 1] === "'") return quoted('string', sql, start + 1, false)
  return (
    match('word', WORD, sql, start) ??
    match('number', NUMBER, sql, start) ??
    match('placeholder', SQLITE_PLACEHOLDER, sql, start) ??
    match('symbol', SQLITE_OPERATOR, sql, start) ?? ['symbol', start + 1]
  )
}

function match(type: Lexeme[0], pattern: RegExp, sql: string, start: number): Lexeme | undefined {
  pattern.lastIndex = start
  return pattern.test(sql) ? [type, pattern.lastIndex] : undefined
}

function until(type: Lexeme[0], closer: string, sql: string, from: number): Lexeme {
  const index = sql.indexOf(closer, from)
  return index < 0 ? ['broken', sql.length] : [type, index + closer.length]
}

// A loop, because a regular expression for this runs out of stack on a long string.
function quoted(type: TokenType, sql: string, open: number, backslashes: boolean): Lexeme {
  const quote = sql.charCodeAt(open)
  for (let index = open + 1; index < sql.length; index++) {
    const code = sql.charCodeAt(index)
    if (code === 92 && backslashes) index++
    else if (code === quote && sql.charCodeAt(++index) !== quote) return [type, index]
  }
  return ['broken', sql.length]
}

function dollarQuoted(sql: string, start: number): Lexeme {
  const tag = match('string', POSTGRES_DOLLAR_QUOTE, sql, start)
  return tag ? until('string', sql.slice(start, tag[1]), sql, tag[1]) : ['symbol', start + 1]
}

function flatComment(sql: string, start: number, isHint: boolean): Lexeme {
  return until(isHint ? 'hint' : 'comment', '*/', sql, start + 2)
}

function nestedComment(sql: string, start: number): Lexeme {
  let depth = 0
  for (let index = start; index < sql.length; index++) {
    const step = sql.startsWith('/*', index) ? 1 : sql.startsWith('*/', index) ? -1 : 0
    if (step === 0) continue
    index++
    depth += step
    if (depth === 0) return [sql[start + 2] === '+' ? 'hint' : 'comment', index + 1]
  }
  return ['broken', sql.length]
}

function postgresOperator(sql: string, start: number): Lexeme {
  let end = match('symbol', POSTGRES_OPERATOR, sql, start)?.[1] ?? start + 1
  // `=-1` is two operators, but `@-1` is one.
  if (!/[~!@#%^&|`?]/.test(sql.slice(start, end))) {
    while (end > start + 1 && (sql[end - 1] === '+' || sql[end - 1] === '-')) end--
  }
  return ['symbol', end]
}
