import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { sqlCache } from 'sql-cache/prisma'
import { PrismaClient } from '../generated/index.js'

export async function addBook(filename, cache) {
  const adapter = new PrismaBetterSqlite3({ url: `file:${filename}` })
  const prisma = new PrismaClient({ adapter }).$extends(sqlCache(cache))
  const { id } = await prisma.book.create({ data: { title: 'Solaris', year: 1961 } })
  const book = await prisma.book.findUnique({ where: { id } })
  await prisma.$disconnect()
  return book
}
