import { db, prisma } from './db.js'

export const LOAN_MS = 14 * 24 * 60 * 60 * 1000

export function lend(title: string, reader: string) {
  return prisma.$transaction(async (tx) => {
    const book = await tx.book.update({ where: { title }, data: { copies: { decrement: 1 } } })
    if (book.copies < 0) throw new Error(`No copy of ${title} is left`)
    return tx.loan.create({ data: { bookId: book.id, reader, due: new Date(Date.now() + LOAN_MS) } })
  })
}

export function loansDueBy(date: Date) {
  return db
    .selectFrom('loans')
    .innerJoin('books', 'books.id', 'loans.book_id')
    .select(['loans.id', 'title', 'reader'])
    .where('due', '<=', date)
    .orderBy('reader')
    .execute()
}
