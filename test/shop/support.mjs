import { readFileSync } from 'node:fs'
import { onTestFinished } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'

export const createShop = () => createSuite({ copyOf: 'examples/shop' })

export async function shopDatabase(dialect) {
  const schema = readFileSync(new URL(`../../examples/shop/sql/${dialect}.sql`, import.meta.url), 'utf8')
  const database = await createDatabase(dialect, schema)
  onTestFinished(database.drop)
  return database
}
