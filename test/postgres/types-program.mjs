import { inspect } from 'node:util'
import pg from 'pg'
import { createCache } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { program } from '../support/programs.mjs'
import { beyondPrisma, literals, samples, selectOf } from './types.mjs'

const tagged = { getTypeParser: (oid) => (oid < 16384 ? (text) => ({ oid, text }) : String) }

async function run(pool) {
  const outcomes = {}
  const note = async (name, config) => {
    const { rows } = await pool.query(config)
    outcomes[name] = inspect(rows, { depth: null })
  }
  for (const [type, values] of Object.entries({ ...literals, ...beyondPrisma })) {
    await note(type, { text: selectOf(type, values) })
    await note(`${type} through a custom parser`, { text: selectOf(type, values), types: tagged })
  }
  for (const [name, [type, value]] of Object.entries(samples)) {
    await note(name, { text: `select $1::${type} as value`, values: [value] })
  }
  await pool.query('delete from moments')
  await pool.query(
    'insert into moments (zoned, plain, day) values ($1, $2, $3)',
    Array(3).fill(new Date('2002-03-04T20:06:07.890Z')),
  )
  await note('Dates that were written', { text: 'select * from moments' })
  await pool.end()
  return outcomes
}

program(async ({ url, runs }) => {
  const outcomes = []
  for (const options of runs) {
    const pool = new pg.Pool({ connectionString: url })
    const cache = options && createCache(options)
    outcomes.push(await (cache ? cache.scope('types', () => run(cachedPg(pool, cache))) : run(pool)))
    await cache?.close()
  }
  return outcomes
})
