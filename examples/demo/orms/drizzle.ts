import Database from 'better-sqlite3'
import { eq } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/better-sqlite3'
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { Cache } from 'sql-cache'
import { cachedClient } from 'sql-cache/drizzle'
import type { Book } from '../book.js'

const books = sqliteTable('books', { id: integer().primaryKey(), title: text().notNull(), year: integer().notNull() })

export async function addBook(filename: string, cache: Cache): Promise<Book> {
  const db = drizzle(cachedClient(() => new Database(filename), cache))
  const [{ id }] = await db.insert(books).values({ title: 'Kindred', year: 1979 }).returning({ id: books.id })
  const [book] = await db.select().from(books).where(eq(books.id, id))
  db.$client.close()
  return book
}
