import { literals, samples, selectOf, typeSchema } from '../postgres/types.mjs'
import { describeSharing } from './harness.mjs'

const results = Object.entries(literals).map(([type, values]) => [type, { sql: selectOf(type, values) }])
// Prisma reads neither an interval nor a nested array.
const args = Object.entries(samples)
  .filter(([, [type]]) => type !== 'interval' && type !== 'int4[]')
  .map(([name, [type, value]]) => [name, { sql: `select ?::${type} as value`, args: [value] }])

describeSharing('postgres', {
  schema: typeSchema,
  statements: Object.fromEntries([...results, ...args]),
  // Prisma sends other text than pg for these: a Date without its zone, and NULL for a number that is not finite.
  expectedMiss: ({ recorder, replayer, name }) =>
    (recorder === 'prisma') !== (replayer === 'prisma') && /Date|^NaN$|infinity/.test(name) ? 'Argument 1' : undefined,
})
