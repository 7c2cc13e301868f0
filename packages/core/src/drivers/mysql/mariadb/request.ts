import { isBytes, type Value } from '../../../model/value.js'
import { type MysqlRequest, type Traits, withTraits } from '../traits.js'
import { send } from './send.js'
import type { Real } from './types.js'

export function toRequest(sql: string, given: unknown[], binary: boolean): MysqlRequest<Real> {
  const values = given.map((value) =>
    isBytes(value) ? Buffer.from(value) : typeof value === 'object' ? structuredClone(value) : value,
  )
  const traits: Traits = binary ? { protocol: 'mariadb' } : {}
  return {
    sql,
    args: values.map((value) => toArgument(value, binary)),
    send: async (real) => withTraits(await send(real, { sql, values, binary }), traits),
    traits,
    streamed: false,
    readsInfo: false,
    database: undefined,
    timeText: (date) => date.toISOString().replace('T', ' ').slice(0, -1),
  }
}

// Prisma has turned times into text already. As text, mariadb writes out a list, where it would bind JSON.
function toArgument(value: unknown, binary: boolean): Value {
  if (isBytes(value)) return Uint8Array.from(value)
  return binary && typeof value === 'object' && value !== null ? JSON.stringify(value) : ((value ?? null) as Value)
}
