import { literals, samples, selectOf, typeSchema } from '../postgres/types.mjs'
import { describeSharing } from './harness.mjs'

const results = Object.entries(literals).map(([type, values]) => [type, { sql: selectOf(type, values) }])
// Prisma reads neither an interval nor a nested array.
const args = Object.entries(samples)
  .filter(([, [type]]) => type !== 'interval' && type !== 'int4[]')
  .map(([name, [type, value]]) => [name, { sql: `select ?::${type} as value`, args: [value] }])
const compared = {
  sql: "select at from (select timestamptz '2020-01-01 00:00+00' as at) x where at > ?",
  args: [new Date(1e12)],
}

// Prisma sends other text than pg for these: a Date without its zone, and NULL for a number that is not finite.
function expectedMiss({ recorder, replayer, name }) {
  if ((recorder === 'prisma') === (replayer === 'prisma')) return undefined
  if (name === 'compared') return 'Argument 1 (at)'
  if (/Date|^NaN$|infinity/.test(name)) return 'Argument 1'
}

describeSharing('postgres', {
  schema: typeSchema,
  statements: { ...Object.fromEntries([...results, ...args]), compared },
  expectedMiss,
})
