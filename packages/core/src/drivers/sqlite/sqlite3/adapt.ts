import { type Answer, PLAIN } from '../../../model/answer.js'
import type { Inexact } from '../../../model/driver.js'
import { adaptAnswer } from '../adapt.js'
import type { Outline } from '../outline.js'
import { ENCODING, ROWS_READ } from './send.js'
import type { Method } from './types.js'

const ERRNO: Readonly<Record<string, number>> = { ERROR: 1, BUSY: 5, LOCKED: 6, READONLY: 8, CONSTRAINT: 19 }

export function adapt(answer: Answer, method: Method, outline: Outline): Answer | Inexact {
  if (answer.encoding === PLAIN) return withDriverError(adaptAnswer(answer, 0) as Answer)
  // better-sqlite3 is built with other defaults, such as foreign keys, and scripts run whole there but not here.
  if (answer.encoding === undefined && (answer.error || outline.verb === 'pragma' || outline.statements > 1)) {
    return { inexact: 'it was recorded through better-sqlite3, whose settings and errors are not those of sqlite3' }
  }
  const [result] = answer.results
  const uncounted =
    (outline.changesRows && result?.rowsAffected === undefined) ||
    (outline.inserts && result?.lastInsertId === undefined)
  if (method === 'run' && !answer.error && uncounted) return { inexact: 'its changes and last id were not recorded' }
  return adaptAnswer(answer.encoding === ENCODING ? { ...answer, encoding: undefined } : answer, ROWS_READ[method])
}

function withDriverError(answer: Answer): Answer {
  if (!answer.error) return answer
  const [, kind = 'ERROR'] = answer.error.code?.split('_') ?? []
  const code = kind in ERRNO ? `SQLITE_${kind}` : answer.error.code
  return {
    ...answer,
    error: { message: `${code}: ${answer.error.message}`, code, details: { errno: ERRNO[kind] ?? 1 } },
  }
}
