import type { Result } from '../../model/answer.js'
import { shapeOf, tokenize } from '../../sql/index.js'

const TAG = /^(.*?)(?: \d+)??(?: (\d+))?$/
const COUNTED = /^(?:SELECT|INSERT|UPDATE|DELETE|MERGE|FETCH|MOVE|COPY)$/
const SYNONYMS = new Map([
  ['VALUES', 'SELECT'],
  ['TABLE', 'SELECT'],
  ['START', 'START TRANSACTION'],
  ['END', 'COMMIT'],
  ['ABORT', 'ROLLBACK'],
])

/** The command that the server is likely to report for a statement. Only another one needs to be stored. */
export function likelyCommand(sql: string): string {
  const word = shapeOf('postgres', sql).verb.toUpperCase()
  return SYNONYMS.get(word) ?? word
}

/** What must be stored of a tag such as `INSERT 0 1`, to rebuild it from the statement and its rows. */
export function storedTag(tag: string, sql: string, rows: number): Pick<Result, 'rowsAffected' | 'details'> {
  const [, command = tag, count] = TAG.exec(tag) ?? []
  const implied = count === undefined || (command === 'SELECT' && Number(count) === rows)
  return {
    ...(!implied && { rowsAffected: Number(count) }),
    ...(command !== likelyCommand(sql) && { details: { command } }),
  }
}

export function commandOf(result: Result, sql: string): string {
  const command = result.details?.command
  return typeof command === 'string' ? command : likelyCommand(sql)
}

/** The number in a result's tag, where its command has one. */
export function countOf(result: Result, command: string): number | undefined {
  return COUNTED.test(command) ? (result.rowsAffected ?? result.rows.length) : undefined
}

/** A result's tag, as the server writes it. */
export function tagOf(result: Result, sql: string): string {
  const command = commandOf(result, sql)
  const count = countOf(result, command)
  return count === undefined ? command : `${command}${command === 'INSERT' ? ' 0' : ''} ${count}`
}

/** Names a statement whose effect lies outside its answer, and which therefore cannot be recorded. */
export function unrecordable(sql: string): string | undefined {
  if (!/copy|listen/i.test(sql)) return undefined
  const verbs = tokenize('postgres', sql).filter((_, index, tokens) => (tokens[index - 1]?.key ?? ';') === ';')
  return verbs.find(({ key }) => key === 'copy' || key === 'listen')?.key.toUpperCase()
}
