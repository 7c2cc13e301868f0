import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import type { Cache } from 'sql-cache'
import { sqlCache } from 'sql-cache/prisma'
import type { Book } from '../book.js'
import { PrismaClient } from '../generated/index.js'

export async function addBook(filename: string, cache: Cache): Promise<Book> {
  const adapter = new PrismaBetterSqlite3({ url: `file:${filename}` })
  const prisma = new PrismaClient({ adapter }).$extends(sqlCache(cache))
  const { id } = await prisma.book.create({ data: { title: 'Solaris', year: 1961 } })
  const book = await prisma.book.findUniqueOrThrow({ where: { id } })
  await prisma.$disconnect()
  return book
}
