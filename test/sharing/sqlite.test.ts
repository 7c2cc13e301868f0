import { literals, samples, selectOf, typeSchema } from '../sqlite/types.mjs'
import { describeSharing } from './harness.mjs'

const results = Object.keys(literals).map((type) => [type, { sql: selectOf(type) }])
const args = Object.entries(samples).map(([name, value]) => [name, { sql: 'select ? as value', args: [value] }])

describeSharing('sqlite', { schema: typeSchema, statements: Object.fromEntries([...results, ...args]) })
