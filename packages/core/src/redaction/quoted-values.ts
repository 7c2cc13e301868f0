import type { SqlError } from '../model/answer.js'
import type { Dialect } from '../model/statement.js'
import { isJson } from './json-secrets.js'

type Fields = Readonly<Record<string, unknown>>

// To the last quote, since the value may hold quotes itself. With no quotes, a value follows a colon.
const VALUE = /(["'])(.*)\1|: (?!["'])(.+)/s
const MYSQL_TAIL = /(?<=') for (?:column|function) .*$/s
const QUOTED = /"[^"]*"|'[^']*'/g

/**
 * The stored values that an error may quote, as that of `password::int` does. What the statement itself says, such as
 * a name or an argument, is not one.
 */
export function quotedValues(dialect: Dialect, error: SqlError, statement: string): string[] {
  const fields = fieldsOf(error)
  if (!isAboutAValue(dialect, error.message, fields)) return []
  const said = statement.toLowerCase()
  const isSaid = (text: string): boolean => said.includes(text.toLowerCase())
  return [error.message, fields.detail, fields.hint, fields.where].flatMap((text) => {
    const [found = '', , quoted, bare] = VALUE.exec(String(text ?? '').replace(MYSQL_TAIL, '')) ?? []
    const parts = bare ? [bare] : (found.match(QUOTED) ?? []).map((part) => part.slice(1, -1))
    return parts.every(isSaid) ? [] : ((quoted ?? bare) as string)
  })
}

/** A broken constraint is left out: it quotes its row in a known form, and applications read the names in it. */
function isAboutAValue(dialect: Dialect, message: string, fields: Fields): boolean {
  const code = String(fields.sqlState ?? fields.state ?? fields.originalCode ?? fields.code ?? '')
  switch (dialect) {
    case 'postgres':
      // An error with a position was found in the text, before any row was read.
      return /^(?:22|42|3F|0A|XX)/.test(code) && !fields.position
    case 'mysql':
      return code.startsWith('22') || /(?:value|error): '/.test(message)
    case 'sqlite':
      return !/constraint/i.test(`${code} ${message}`)
  }
}

/** Some clients' fields are kept together, as JSON. */
function fieldsOf({ code, details = {} }: SqlError): Fields {
  const packed = Object.values(details).filter(
    (value) => typeof value === 'string' && value[0] === '{' && isJson(value),
  )
  return Object.assign({ code }, details, ...packed.map((text) => JSON.parse(text as string)))
}
