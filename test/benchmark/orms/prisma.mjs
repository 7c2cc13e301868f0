import { prismaClient } from '../../support/prisma.mjs'
import { schemas } from '../workload.mjs'

const clients = { postgres: await prismaClient('postgres'), sqlite: await prismaClient('sqlite') }

const about = { provider: 'postgres', adapterName: 'idle' }
const queryable = {
  ...about,
  queryRaw: async () => ({ columnNames: [], columnTypes: [], rows: [] }),
  executeRaw: async () => 1,
}
const transaction = { ...queryable, options: { usePhantomQuery: false }, async commit() {}, async rollback() {} }
const idle = {
  ...about,
  connect: async () => ({ ...queryable, startTransaction: async () => transaction, async dispose() {} }),
}

async function clientOn({ pool, sqlite, cache }) {
  if (sqlite) {
    const { PrismaBetterSqlite3 } = await import('@prisma/adapter-better-sqlite3')
    const client = new clients.sqlite.PrismaClient({ adapter: new PrismaBetterSqlite3({ url: ':memory:' }) })
    for (const statement of schemas.sqlite.split(';')) await client.$executeRawUnsafe(statement)
    return client
  }
  const adapter = pool ? new (await import('@prisma/adapter-pg')).PrismaPg(pool, { disposeExternalPool: true }) : idle
  const client = new clients.postgres.PrismaClient({ adapter })
  return cache ? client.$extends((await import('sql-cache/prisma')).sqlCache(cache)) : client
}

// The `Many` methods are the ones that take an empty answer from the idle driver.
export async function open(backend) {
  const db = await clientOn(backend)
  return {
    addUser: (data) => db.user.createMany({ data }),
    user: (id) => db.user.findMany({ where: { id } }),
    userByEmail: (email) => db.user.findMany({ where: { email }, select: { id: true, name: true } }),
    rename: (id, name) => db.user.updateMany({ where: { id }, data: { name } }),
    addPost: (id, userId, title) => db.post.createMany({ data: { id, userId, title } }),
    post: (id) => db.post.findMany({ where: { id } }),
    postsOf: (userId) =>
      db.post.findMany({ where: { userId }, select: { id: true, title: true }, orderBy: { id: 'asc' } }),
    removePost: (id) => db.post.deleteMany({ where: { id } }),
    close: () => db.$disconnect(),
  }
}
