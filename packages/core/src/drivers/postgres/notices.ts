import type { Answer, Details } from '../../model/answer.js'
import { ERROR_FIELDS, type ErrorFields } from './sql-errors.js'

/** Keeps the notices that came with an answer, as JSON in the details of its first part. */
export function withNotices(answer: Answer, notices: readonly ErrorFields[]): Answer {
  if (notices.length === 0) return answer
  const add = <T extends { details?: Details | undefined }>(part: T): T => ({
    ...part,
    details: { ...part.details, notices: JSON.stringify(notices, ['message', ...ERROR_FIELDS]) },
  })
  const [first, ...rest] = answer.results
  if (first) return { ...answer, results: [add(first), ...rest] }
  return answer.error ? { ...answer, error: add(answer.error) } : answer
}

export function noticesOf({ results, error }: Answer): Record<string, string>[] {
  const notices = (results[0] ?? error)?.details?.notices
  return typeof notices === 'string' ? JSON.parse(notices) : []
}
