import { disagreementError } from '../matching/describe-difference.js'
import { isControl } from '../matching/issued-statement.js'
import type { Answer } from '../model/answer.js'
import type { Flow } from '../model/flow.js'
import type { Execution } from '../record/execution.js'
import type { BaseScope } from '../scope/base-scope.js'

interface Actions {
  send(): Flow<Answer>
  /** Gives the error for a statement that has no recording. */
  miss(): Error
}

/** Answers a statement from the database, and fails its scope where that differs from the recording. */
export function* verify(execution: Execution<BaseScope>, { send, miss }: Actions): Flow<Answer> {
  const { statement, scope } = execution
  const mayGoUnrecorded =
    isControl(statement.shape) && (scope.name === undefined || statement.shape.kind.startsWith('rollback'))
  const { reseeded } = scope
  if (reseeded) {
    if (!reseeded.expect(statement) && !mayGoUnrecorded && !statement.shape.constant) throw miss()
    const answer = yield* send()
    reseeded.answered(statement, execution.answer ?? answer)
    return answer
  }
  const match = scope.peek(statement)
  if (!match && !mayGoUnrecorded) throw miss()
  const compare = match && scope.comparison.of(match, statement)
  const answer = yield* send()
  const lines = match?.recording.abandoned ? [] : (compare?.(execution.answer ?? answer, false) ?? [])
  if (lines.length === 0) return answer
  const error = disagreementError(statement, scope.name, lines)
  if (scope.name === undefined) throw error
  // The scope fails at its end. Stopping here could skip its clean-up, and so fail the next tests too.
  scope.fail(error)
  return answer
}
