import { describeDifference } from '../matching/describe-difference.js'
import { isControl } from '../matching/issued-statement.js'
import type { Answer } from '../model/answer.js'
import { VerifyError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import type { Execution } from '../record/execution.js'
import type { BaseScope } from '../scope/base-scope.js'

interface Steps {
  send(): Flow<Answer>
  /** Gives the error for a statement that has no recording. */
  miss(): Error
}

/** Answers a statement from the database, and fails its scope where that differs from the recording. */
export function* verify(execution: Execution<BaseScope>, { send, miss }: Steps): Flow<Answer> {
  const { statement, scope } = execution
  const match = scope.peek(statement)
  const mayGoUnrecorded =
    isControl(statement.shape) && (scope.name === undefined || statement.shape.kind.startsWith('rollback'))
  if (!match && !mayGoUnrecorded) throw miss()
  const compare = match && scope.comparison.of(match, statement)
  const answer = yield* send()
  const lines = match?.recording.abandoned ? [] : (compare?.(execution.answer ?? answer, false) ?? [])
  if (lines.length === 0) return answer
  const error = new VerifyError(
    `The database no longer agrees with this recording:\n\n${describeDifference(statement, scope.name, lines)}\n\n` +
      'If the change is meant, record again with SQL_CACHE_MODE=record.',
  )
  if (scope.name === undefined) throw error
  // The scope fails at its end. Stopping here could skip its clean-up, and so fail the next tests too.
  scope.fail(error)
  return answer
}
