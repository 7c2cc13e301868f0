import type { Result } from '../../model/answer.js'
import { memoise, shapeOf, tokenize } from '../../sql/index.js'

const TAG = /^(.*?)(?: \d+)??(?: (\d+))?$/
const COUNTED = /^(?:SELECT|INSERT|UPDATE|DELETE|MERGE|FETCH|MOVE|COPY)$/
const SYNONYMS = new Map([
  ['VALUES', 'SELECT'],
  ['TABLE', 'SELECT'],
  ['START', 'START TRANSACTION'],
  ['END', 'COMMIT'],
  ['ABORT', 'ROLLBACK'],
])

/** What the text of a statement shows. */
const outlineOf = memoise((_, sql) => {
  const verb = shapeOf('postgres', sql).verb.toUpperCase()
  const tokens = /copy|listen/i.test(sql) ? tokenize('postgres', sql) : []
  const verbs = tokens.filter((_, index) => (tokens[index - 1]?.key ?? ';') === ';')
  return {
    command: SYNONYMS.get(verb) ?? verb,
    unrecordable: verbs.find(({ key }) => key === 'copy' || key === 'listen')?.key.toUpperCase(),
  }
})

/** The command that the server is likely to report for a statement. Only another one needs to be stored. */
export function likelyCommand(sql: string): string {
  return outlineOf('postgres', sql).command
}

/** A result, with what it takes to rebuild a tag such as `INSERT 0 1` from the statement and its rows. */
export function toResult(
  columns: Result['columns'],
  rows: Result['rows'],
  tag: string | undefined,
  sql: string,
): Result {
  if (tag === undefined) return { columns, rows }
  const [, command = tag, count] = TAG.exec(tag) ?? []
  const implied = count === undefined || (command === 'SELECT' && Number(count) === rows.length)
  const details = command === likelyCommand(sql) ? undefined : { command }
  return { columns, rows, rowsAffected: implied ? undefined : Number(count), details }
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
  return outlineOf('postgres', sql).unrecordable
}
