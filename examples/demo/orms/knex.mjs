import knex from 'knex'
import { cachedKnex } from 'sql-cache/knex'

export async function addBook(filename, cache) {
  const db = knex(cachedKnex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true }, cache))
  const [id] = await db('books').insert({ title: 'Dune', year: 1965 })
  const book = await db('books').where({ id }).first()
  await db.destroy()
  return book
}
