import Database from 'better-sqlite3'
import { Kysely } from 'kysely'
import { CachedSqliteDialect } from 'sql-cache/kysely'

export async function addBook(filename, cache) {
  const db = new Kysely({ dialect: new CachedSqliteDialect({ database: async () => new Database(filename), cache }) })
  const insert = db.insertInto('books').values({ title: 'Neuromancer', year: 1984 })
  const { id } = await insert.returning('id').executeTakeFirstOrThrow()
  const book = await db.selectFrom('books').selectAll().where('id', '=', id).executeTakeFirstOrThrow()
  await db.destroy()
  return book
}
