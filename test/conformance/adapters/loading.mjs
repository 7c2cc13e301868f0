// Uses the three adapters with one driver, and tells which drivers the process then holds.
import { createRequire } from 'node:module'
import { createCache } from 'sql-cache'
import { openOrm } from '../../support/orms.mjs'
import { program } from '../../support/programs.mjs'

program(async ({ dialect, url, mockDir }) => {
  const cache = createCache({ mockDir, mode: 'offline' })
  cache.populate({ sql: 'select 1 as n', columns: ['n'], rows: [[1]] })
  for (const orm of ['knex', 'kysely', 'drizzle']) {
    const { raw, close } = await openOrm(orm, dialect, url, cache)
    await raw('select 1 as n')
    await close()
  }
  const files = Object.keys(createRequire(import.meta.url).cache).map((path) => path.replaceAll('\\', '/'))
  const drivers = ['pg', 'mysql2', 'mariadb', 'better-sqlite3', 'sqlite3', 'postgres']
  return drivers.filter((driver) => files.some((path) => path.includes(`/node_modules/${driver}/`)))
})
