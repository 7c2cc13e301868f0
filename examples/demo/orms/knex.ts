import knex from 'knex'
import type { Cache } from 'sql-cache'
import { cachedKnex } from 'sql-cache/knex'
import type { Book } from '../book.js'

export async function addBook(filename: string, cache: Cache): Promise<Book> {
  const db = knex(cachedKnex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true }, cache))
  const [id] = await db('books').insert({ title: 'Dune', year: 1965 })
  const book = await db('books').where({ id }).first()
  await db.destroy()
  return book
}
