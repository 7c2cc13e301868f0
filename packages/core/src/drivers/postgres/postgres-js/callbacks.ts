import type { Answer } from '../../../model/answer.js'
import { detailsOf, withDetails } from '../../details.js'
import { noticesOf } from '../notices.js'
import { FIRST_USER_OID } from '../type-names.js'
import { asText } from './arguments.js'
import { toFields } from './errors.js'
import { isVersion3 } from './library.js'
import type { Built, Query, Sql } from './types.js'

/** Keeps the types that the server chose for a query's values, which `debug` is told. */
export function withParameterTypes(answer: Answer, { statement }: Query): Answer {
  const types = statement?.types?.map((oid) => (oid < FIRST_USER_OID ? oid : 0)) ?? []
  return types.length > 0 ? withDetails(answer, { parameterTypes: types.join() }) : answer
}

/** Calls `debug` and `onnotice` for a statement that no real connection has seen, as that would have. */
export function replayCallbacks(answer: Answer, built: Built, sql: Sql): void {
  const { debug, onnotice } = sql.options
  if (typeof debug === 'function') {
    const types = detailsOf(answer)?.parameterTypes?.toString().split(',').map(Number) ?? [...built.oids]
    const texts = built.values.map((value, index) => serialise(value, types[index] ?? 0, sql))
    if (isVersion3(sql)) {
      // It calls first, and then fills the same two arrays in.
      const [values, oids] = [[...built.values], [...built.oids]]
      debug(0, built.text, values, oids)
      Object.assign(values, texts)
      Object.assign(oids, types)
    } else debug(0, built.text, texts, types)
  }
  if (!onnotice) return
  for (const { message = '', code, ...details } of noticesOf(answer)) onnotice(toFields({ message, code, details }))
}

function serialise(value: unknown, oid: number, { options }: Sql): unknown {
  return value === null ? null : (options.serializers[oid] ?? asText)(value)
}
