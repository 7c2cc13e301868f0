import { literals, samples, selectOf, typeSchema } from '../sqlite/types.mjs'
import { describeSharing } from './harness.mjs'

const results = Object.keys(literals).map((type) => [type, { sql: selectOf(type) }])
// Prisma reads bytes only from a column that is declared to hold them.
const sqlFor = (name) => (name === 'bytes' ? 'select hex(?) as value' : 'select ? as value')
const args = Object.entries(samples).map(([name, value]) => [name, { sql: sqlFor(name), args: [value] }])

describeSharing('sqlite', { schema: typeSchema, statements: Object.fromEntries([...results, ...args]) })
