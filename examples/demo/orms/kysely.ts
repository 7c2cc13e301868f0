import Database from 'better-sqlite3'
import { type Generated, Kysely } from 'kysely'
import type { Cache } from 'sql-cache'
import { CachedSqliteDialect } from 'sql-cache/kysely'
import type { Book } from '../book.js'

interface Tables {
  books: { id: Generated<number>; title: string; year: number }
}

export async function addBook(filename: string, cache: Cache): Promise<Book> {
  const db = new Kysely<Tables>({
    dialect: new CachedSqliteDialect({ database: async () => new Database(filename), cache }),
  })
  const insert = db.insertInto('books').values({ title: 'Neuromancer', year: 1984 })
  const { id } = await insert.returning('id').executeTakeFirstOrThrow()
  const book = await db.selectFrom('books').selectAll().where('id', '=', id).executeTakeFirstOrThrow()
  await db.destroy()
  return book
}
