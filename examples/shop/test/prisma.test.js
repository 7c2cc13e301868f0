import { createRequire } from 'node:module'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import { sqlCache } from 'sql-cache/prisma'
import { prismaStore } from '../src/stores/prisma.js'
import { describeShop } from './suite.js'

describeShop(({ dialect, connection }) => {
  const { PrismaClient } = createRequire(import.meta.url)(`../generated/${dialect}/client`)
  const adapter = dialect === 'mysql' ? new PrismaMariaDb(connection) : new PrismaPg(connection)
  // The extension is all that a test adds to the production client.
  const db = new PrismaClient({ adapter }).$extends(sqlCache())
  return { store: prismaStore(db), close: () => db.$disconnect() }
})
