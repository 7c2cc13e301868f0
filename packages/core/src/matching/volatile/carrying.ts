import type { Answer } from '../../model/answer.js'
import type { IssuedStatement } from '../issued-statement.js'
import type { Renames } from './renames.js'

/** Why this run's renamed values cannot be carried into an answer exactly, if they cannot. */
export function uncarried(_statement: IssuedStatement, _answer: Answer, _trial: Renames): string | undefined {
  return undefined
}
