import { type Answer, PLAIN } from '../../model/answer.js'
import type { Inexact, Request } from '../../model/driver.js'
import { postgresFromPlain } from './plain.js'

/** The encoding of an answer that was asked for in Postgres's binary format. */
export const BINARY = 'postgres-binary'

/** Whether an answer fits depends on the statement's own format and parsers, so each request decides. */
export interface AdaptingRequest<Real> extends Request<Real> {
  adapt(answer: Answer): Answer | Inexact
}

/** Starts the encoding of an answer whose arguments postgres.js may have sent otherwise than pg would. */
export const POSTGRES_JS = 'postgres.js with '

/** Puts an answer into the server's own text, or into `encoding`, or says why that cannot be exact. */
export function adaptAnswer(answer: Answer, encoding?: string): Answer | Inexact {
  if (answer.encoding === encoding) return answer
  if (answer.encoding === PLAIN) return postgresFromPlain(answer)
  if (answer.encoding?.startsWith(POSTGRES_JS)) {
    return { inexact: `it was recorded through ${answer.encoding}, which may mean something else` }
  }
  // Without its type and its text, a value that another client decoded cannot be decoded again.
  const column = answer.results.flatMap(({ columns }) => columns)[0]
  if (!column) return answer
  const form = (name?: string): string =>
    name === undefined ? "in the server's text" : name === BINARY ? 'in binary' : `as ${name} decoded it`
  return { inexact: `column "${column.name}" was recorded ${form(answer.encoding)}, and is needed ${form(encoding)}` }
}
