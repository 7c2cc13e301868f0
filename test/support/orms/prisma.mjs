import { openPrisma } from '../prisma.mjs'
import { givesRows, native } from './placeholders.mjs'

export async function open(dialect, url, cache, options) {
  const db = await openPrisma(dialect, url, cache, options)
  const on = (db) => ({
    db,
    async raw(sql, args) {
      const [text, values] = native(dialect, sql, args)
      return givesRows(sql) ? db.$queryRawUnsafe(text, ...values) : db.$executeRawUnsafe(text, ...values).then(() => [])
    },
  })
  return { ...on(db), transaction: (fn) => db.$transaction((tx) => fn(on(tx))), close: () => db.$disconnect() }
}
