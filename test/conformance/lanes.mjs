import { dialects } from '../support/databases.mjs'
import { orms } from '../support/orms.mjs'
import { since } from '../support/versions.mjs'

/**
 * Every ORM on every dialect, then the other drivers. `decoded` marks a client that gives only decoded values, whose
 * errors come back with their name and fields, but not their class. `endsForGood` marks one that cannot catch up after
 * it has closed.
 */
export const lanes = [
  ...orms.flatMap((orm) => dialects.map((dialect) => ({ orm, dialect }))),
  { orm: 'prisma', dialect: 'sqlite', driver: 'libsql' },
  { orm: 'prisma', dialect: 'postgres', driver: 'any' },
  { orm: 'knex', dialect: 'sqlite', driver: 'sqlite3' },
  ...(since('knex', '3.3')
    ? [{ orm: 'knex', dialect: 'mysql', driver: 'mariadb', settings: { checkDuplicate: false }, decoded: true }]
    : []),
  ...(since('kysely', '0.29') ? [{ orm: 'kysely', dialect: 'postgres', driver: 'pglite', decoded: true }] : []),
  ...dialects.map((dialect) => ({ orm: 'kysely', dialect, driver: 'any', decoded: true })),
  { orm: 'drizzle', dialect: 'postgres', driver: 'postgres-js', endsForGood: !since('postgres', '4') },
  ...dialects.map((dialect) => ({ orm: 'drizzle', dialect, driver: 'proxy', decoded: true })),
]
  .filter(({ dialect }) => dialects.includes(dialect))
  .map((lane) => ({ ...lane, title: `${lane.orm} on ${lane.dialect}${lane.driver ? ` (${lane.driver})` : ''}` }))
