import { defaultCache, spawnDatabase } from 'sql-cache'

// Only recording needs a server: SHOP_SERVER=postgres://localhost/postgres, or mysql://root@localhost.
const url = process.env.SHOP_SERVER
export const dialect = url?.startsWith('mysql') ? 'mysql' : 'postgres'

/** A throwaway database, which is made only if a statement misses, and is reset for each test that reaches it. */
export function testDatabase() {
  return spawnDatabase({
    cache: defaultCache(),
    url,
    dialect,
    schema: `sql/${dialect}.sql`,
    fixtures: 'sql/fixtures.sql',
  })
}
