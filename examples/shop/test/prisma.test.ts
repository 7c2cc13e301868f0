import { createRequire } from 'node:module'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import type * as Generated from '../generated/postgres/client/index.js'
import { prismaStore } from '../src/stores/prisma.ts'
import { dialect, url } from './database.ts'
import { describeShop } from './suite.ts'

const { PrismaClient }: typeof Generated = createRequire(import.meta.url)(`../generated/${dialect}/client`)
const db = new PrismaClient({
  adapter: dialect === 'mysql' ? new PrismaMariaDb(url) : new PrismaPg(url),
  // Prisma's own limits, of 2 s and 5 s, are too short for a busy machine.
  transactionOptions: { maxWait: 60_000, timeout: 60_000 },
})

describeShop(prismaStore(db), () => db.$disconnect())
