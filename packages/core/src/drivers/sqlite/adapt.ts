import { type Answer, PLAIN } from '../../model/answer.js'
import type { Inexact } from '../../model/driver.js'
import { fromPlain } from './plain.js'

/** An answer in storage classes, for a caller that will read up to `limit` rows. */
export function adaptAnswer(answer: Answer, limit: number): Answer | Inexact {
  if (answer.encoding === PLAIN) return fromPlain(answer)
  const [result] = answer.results
  if (answer.encoding !== undefined) {
    const column = result?.columns[0]
    const subject = column ? `column "${column.name}"` : 'the answer'
    return { inexact: `${subject} was recorded as ${answer.encoding} decoded it, not as SQLite stores it` }
  }
  if (result?.details?.partial && result.rows.length < limit) {
    const rows = result.rows.length === 1 ? 'row was' : `${result.rows.length} rows were`
    return { inexact: `only the first ${rows} read when it was recorded` }
  }
  return answer
}
