import type { Answer } from '../../model/answer.js'
import { detailsOf, withDetails } from '../details.js'
import { ERROR_FIELDS, type ErrorFields } from './sql-errors.js'

/** Keeps the notices that came with an answer, as JSON. */
export function withNotices(answer: Answer, notices: readonly ErrorFields[]): Answer {
  if (notices.length === 0) return answer
  return withDetails(answer, { notices: JSON.stringify(notices, ['message', ...ERROR_FIELDS]) })
}

export function noticesOf(answer: Answer): Record<string, string>[] {
  const notices = detailsOf(answer)?.notices
  return typeof notices === 'string' ? JSON.parse(notices) : []
}
