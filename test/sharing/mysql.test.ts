import mysql from 'mysql2'
import { createTable, insertInto, names, rows } from '../mysql/types.mjs'
import { describeSharing } from './harness.mjs'

// Prisma reads no date that has a zero in place of its month.
const valid = rows.map((row) => row.map((value) => (String(value).startsWith('0000-') ? null : value)))
const inserts = valid.map((row, id) => mysql.format(insertInto('typed'), [id, ...row]))

const results = names.map((name) => [name, { sql: `select ${name} from typed order by id` }])
const args = names.map((name, index) => [
  `${name} as an argument`,
  { sql: `select id from typed where ${name} = ? order by id`, args: [rows[0][index]] },
])
const computed = {
  computed: {
    sql: "select count(*) as n, sum(whole) as total, 1 as one, 1.5 as half, 'a' as a, null as no from typed",
  },
  geometry: { sql: 'select point(1, 2) as place' },
  'text in an expression': { sql: 'select concat(?, code) as joined from typed order by id', args: ['é'] },
  limited: { sql: 'select id from typed where id in (?, ?) order by id limit ?', args: [1, 2, 1] },
}

// Prisma prepares its statements and the other three do not.
function expectedMiss({ recorder, replayer, name }) {
  if ((recorder === 'prisma') === (replayer === 'prisma')) return undefined
  // Prisma binds these as doubles or as text, where the others write an exact number into the SQL.
  const [, column] = /^(positive|huge|single|fixed|wide) as an argument$/.exec(name) ?? []
  if (column) return `column "${column}"`
  if (replayer === 'prisma' && (name === 'single' || name === 'fixed')) return `column "${name}"`
}

describeSharing('mysql', {
  schema: [createTable('typed'), ...inserts].join('; '),
  statements: { ...Object.fromEntries([...results, ...args]), ...computed },
  expectedMiss,
})
