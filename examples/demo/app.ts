// The application: each ORM adds a book and reads it back. SQL_CACHE_MODE decides whether a database is asked.
import { createCache } from 'sql-cache'
import * as Drizzle from './orms/drizzle.js'
import * as Knex from './orms/knex.js'
import * as Kysely from './orms/kysely.js'
import * as Prisma from './orms/prisma.js'

const cache = createCache()

for (const [orm, { addBook }] of Object.entries({ Knex, Prisma, Drizzle, Kysely })) {
  const book = await cache.scope(`${orm} adds a book`, () => addBook('books.db', cache))
  console.log(`  ${orm.padEnd(8)}${JSON.stringify(book)}`)
}

await cache.close()
const { hits, misses, saved, databaseHits } = cache.stats()
console.log(`  ${hits} hits, ${misses} misses, ${saved} saved, ${databaseHits} sent to the database`)
