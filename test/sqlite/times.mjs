import { createCache } from 'sql-cache'
import { openOrm, orms } from '../support/orms.mjs'
import { program } from '../support/programs.mjs'
import { selectOf } from './types.mjs'

program(async ({ url, mode, mockDir }) => {
  const cache = mode && createCache({ mode, mockDir })
  const seen = []
  for (const orm of orms) {
    const { raw, close } = await openOrm(orm, 'sqlite', url, cache)
    for (const type of ['DATE', 'DATETIME', 'TIMESTAMP']) seen.push(await raw(selectOf(type)))
    // The other two hand a Date to better-sqlite3, which refuses it.
    if (orm === 'knex' || orm === 'prisma') seen.push(await raw('select ? as at', [new Date(1704164645678)]))
    await close()
  }
  await cache?.close()
  return seen
})
