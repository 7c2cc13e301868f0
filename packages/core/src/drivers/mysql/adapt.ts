import { type Answer, PLAIN } from '../../model/answer.js'
import type { Inexact, Request } from '../../model/driver.js'
import { fromPlain } from './plain.js'
import { acrossProtocols } from './protocols.js'
import { namesDatabase } from './sql-errors.js'
import { type MysqlRequest, recordedTraits } from './traits.js'

const OPTIONS = ['charset', 'foundRows', 'multipleStatements'] as const

/** `Driver.adapt`, for both MySQL drivers. */
export function adapt<Real>(answer: Answer, asked: Request<Real>): Answer | Inexact {
  const request = asked as MysqlRequest<Real>
  if (answer.encoding === PLAIN) return fromPlain(answer, request)
  if (answer.encoding !== undefined) {
    const name = answer.results[0]?.columns[0]?.name
    const what = name === undefined ? 'the outcome' : `column "${name}"`
    return { inexact: `${what} was recorded as another driver decoded it, not as the server sent it` }
  }
  const recorded = recordedTraits(answer)
  for (const option of OPTIONS) {
    if (recorded[option] !== request.traits[option]) {
      return { inexact: `it was recorded on a connection with another ${option} setting` }
    }
  }
  if (recorded.times !== request.traits.times) {
    const argument = recorded.times ?? request.traits.times
    return { inexact: `execute() binds a Date (argument ${argument}) as a time, which may not act as its text does` }
  }
  if (request.readsInfo && answer.results.some(({ details }) => details?.info === null)) {
    return { inexact: 'it was recorded by a driver that does not report changedRows' }
  }
  if (answer.error?.details?.rowsLost && request.streamed) {
    return { inexact: 'it was recorded by a driver that does not report the rows before an error' }
  }
  if (!request.database && answer.error && namesDatabase(answer.error)) {
    return { inexact: "its error names the database, and this client's is not known" }
  }
  return recorded.protocol === request.traits.protocol ? answer : acrossProtocols(answer, request)
}
