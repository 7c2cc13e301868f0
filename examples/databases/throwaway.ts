// Records two tests against a throwaway database, each from the same fixtures, and replays them without one.
// It uses SQLite, unless it is given a server: postgres://localhost/postgres, or mysql://root@localhost.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import knex, { type Knex } from 'knex'
import { createCache, spawnDatabase } from 'sql-cache'
import { cachedKnex } from 'sql-cache/knex'

const CLIENTS = { postgres: 'pg', mysql: 'mysql2', sqlite: 'better-sqlite3' }
const server = process.argv[2]
const mockDir = mkdtempSync(join(tmpdir(), 'sql-cache-databases-'))

async function sell(db: Knex, quantity: number): Promise<number> {
  await db('products').where({ sku: 'mug' }).decrement('stock', quantity)
  return (await db('products').where({ sku: 'mug' }).first()).stock
}

for (const run of ['First', 'Second']) {
  console.log(`\n${run} run:`)
  const cache = createCache({ mockDir, mode: 'auto' })
  const database = spawnDatabase({
    cache,
    ...(server ? { url: server } : { dialect: 'sqlite' }),
    schema: new URL('schema.sql', import.meta.url),
    fixtures: new URL('fixtures.sql', import.meta.url),
  })
  const { dialect, connection } = database
  const db = knex(cachedKnex({ client: CLIENTS[dialect], connection, useNullAsDefault: true }, cache))

  for (const quantity of [3, 4]) {
    console.log(`Selling ${quantity} leaves ${await cache.scope(`sells ${quantity}`, () => sell(db, quantity))}.`)
  }
  const { hits, databaseHits } = cache.stats()
  console.log(`${databaseHits} statements went to ${dialect}, and ${hits} were replayed.`)

  await db.destroy()
  await cache.close()
  await database.drop()
}

rmSync(mockDir, { recursive: true })
