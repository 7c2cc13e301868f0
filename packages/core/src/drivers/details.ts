import type { Answer, Details } from '../model/answer.js'

/** Keeps facts about a whole answer, in the details of its first part. */
export function withDetails(answer: Answer, details: Details): Answer {
  const add = <T extends { details?: Details | undefined }>(part: T): T => ({
    ...part,
    details: { ...part.details, ...details },
  })
  const [first, ...rest] = answer.results
  if (first) return { ...answer, results: [add(first), ...rest] }
  return answer.error ? { ...answer, error: add(answer.error) } : answer
}

export function detailsOf({ results, error }: Answer): Details | undefined {
  return (results[0] ?? error)?.details
}
