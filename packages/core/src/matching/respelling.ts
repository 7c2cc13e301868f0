import type { Answer } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import type { Recording } from '../model/recording.js'
import type { Value } from '../model/value.js'
import { argumentOrder, columnNamesFor, holdsForAnySpelling } from '../sql/index.js'
import type { IssuedStatement } from './issued-statement.js'

/** A statement as a recording spells it, with its arguments in that order. Undefined if it is another statement. */
export function asRecorded({ sql }: Recording, statement: IssuedStatement): IssuedStatement | undefined {
  if (sql === statement.sql) return statement
  const order = argumentOrder(statement.dialect, sql, statement.sql, statement.args.length)
  return order && { ...statement, sql, args: order.map((index) => statement.args[index] ?? null) }
}

/** The arguments of a recording, in the order in which a respelling of its statement takes them. */
export function argumentsAsAsked({ sql, args }: Recording, statement: IssuedStatement): readonly Value[] {
  const order = sql === statement.sql ? undefined : argumentOrder(statement.dialect, sql, statement.sql, args.length)
  const asked = [...args]
  for (const [at, index] of order?.entries() ?? []) asked[index] = args[at] ?? null
  return asked
}

/** The answer that a respelling of a recording's statement would have got. */
export function answerAsAsked({ sql, answer }: Recording, statement: IssuedStatement): Answer | Inexact {
  if (answer.error && !holdsForAnySpelling(answer.error)) {
    return { inexact: 'its error may quote the statement, which was spelt differently' }
  }
  if (statement.dialect !== 'postgres' && (statement.shape.verb === 'create' || statement.shape.verb === 'alter')) {
    return { inexact: 'the database keeps the text of a definition, which was spelt differently' }
  }
  const results = []
  for (const result of answer.results) {
    const recorded = result.columns.map(({ name }) => name)
    const names = recorded.length > 0 ? columnNamesFor(statement.dialect, sql, statement.sql, recorded) : recorded
    if (!names) return { inexact: `this spelling may give other names to the columns ${recorded.join(', ')}` }
    results.push({ ...result, columns: result.columns.map((column, i) => ({ ...column, name: names[i] as string })) })
  }
  return { ...answer, results }
}
