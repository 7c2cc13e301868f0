import { expect, test } from 'vitest'
import { prisma } from '../src/db.js'
import { LOAN_MS, lend, loansDueBy } from '../src/library.js'

test('a loan is due in two weeks', async () => {
  const { id } = await lend('Dune', 'Ada')
  expect(await loansDueBy(new Date())).toEqual([])
  expect(await loansDueBy(new Date(Date.now() + LOAN_MS))).toEqual([{ id, title: 'Dune', reader: 'Ada' }])
})

test('the last copy is lent only once', async () => {
  await lend('Solaris', 'Ada')
  await expect(lend('Solaris', 'Bob')).rejects.toThrow('No copy of Solaris is left')
  expect(await prisma.book.findUnique({ where: { title: 'Solaris' } })).toMatchObject({ copies: 0 })
})

test('each test starts from the seed', async () => {
  expect(await prisma.loan.count()).toBe(0)
})
