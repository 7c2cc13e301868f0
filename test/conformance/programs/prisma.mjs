import { since } from '../../support/versions.mjs'
import { failure } from '../outcomes.mjs'

const names = (db) => db.user.findMany({ select: { name: true }, orderBy: { id: 'asc' } })
const add = (db, name) => db.user.create({ data: { name, email: `${name.toLowerCase()}@example.com` } })

// Otherwise a message quotes the stack, which is not the same in every run.
export const options = () => ({ config: { errorFormat: 'minimal' } })

export const cases = ({ dialect }) => ({
  async 'create, read, update and delete'({ db }) {
    const where = { email: 'carol@example.com' }
    return [
      await add(db, 'Carol'),
      await db.user.findUnique({ where }),
      await db.user.update({ where, data: { age: 27 } }),
      await db.user.updateMany({ where, data: { age: { increment: 1 } } }),
      await db.user.upsert({ where, update: { name: 'Caroline' }, create: { ...where, name: 'Carol' } }),
      await db.user.delete({ where }),
      await db.user.findUnique({ where }),
      await db.post.createMany({ data: ['Fourth', 'Fifth'].map((title) => ({ userId: 3, title })) }),
    ]
  },

  'relation queries and aggregates': async ({ db }) => [
    await db.user.findMany({ include: { posts: { orderBy: { id: 'asc' } }, _count: true }, orderBy: { id: 'asc' } }),
    await db.post.findUnique({ where: { id: 3 } }).user(),
    await db.user.aggregate({ _avg: { age: true }, _count: true, where: { posts: { some: {} } } }),
    await db.post.groupBy({ by: ['userId'], _count: true, orderBy: { userId: 'asc' } }),
  ],

  'a nested write': ({ db }) =>
    db.user.create({
      data: { name: 'Ivan', email: 'ivan@example.com', posts: { create: [{ title: 'Sixth' }, { title: 'Seventh' }] } },
      include: { posts: { orderBy: { id: 'asc' } } },
    }),

  'findUnique calls that Prisma merges': ({ db }) =>
    Promise.all([2, 404, 1].map((id) => db.user.findUnique({ where: { id } }))),

  'empty results': async ({ db }) => [
    await db.user.findMany({ where: { id: -1 } }),
    await db.user.deleteMany({ where: { id: -1 } }),
    await failure(() => db.user.findUniqueOrThrow({ where: { id: -1 } })),
  ],

  'tagged raw queries': async ({ db }) => [
    await db.$executeRaw`update posts set title = ${'Renamed'} where user_id = ${1}`,
    await db.$queryRaw`select title, count(*) as n from posts where user_id = ${1} group by title`,
  ],

  async commit({ db }) {
    const inside = await db.$transaction((tx) => add(tx, 'Dan').then(() => names(tx)))
    return [inside, await names(db)]
  },

  async rollback({ db }) {
    const error = await failure(() => db.$transaction((tx) => add(tx, 'Erin').then(() => add(tx, 'Erin'))))
    return [error, await names(db)]
  },

  'batch transactions': async ({ db }) => [
    await db.$transaction([add(db, 'Judy'), db.user.count(), db.$queryRaw`select name from users where id = 1`]),
    await failure(() => db.$transaction([add(db, 'Ken'), add(db, 'Judy')])),
    await names(db),
  ],

  ...(since('@prisma/client', '7.5') && {
    async 'nested transactions'({ db }) {
      const error = await db.$transaction(async (tx) => {
        await tx.$transaction((kept) => add(kept, 'Frank'))
        return failure(() => tx.$transaction((undone) => add(undone, 'Grace').then(() => add(undone, 'Frank'))))
      })
      return [error, await names(db)]
    },
  }),

  'a unique violation': ({ db }) => failure(() => add(db, 'Alice')),

  'a foreign key violation': ({ db }) => failure(() => db.post.create({ data: { userId: 404, title: 'Orphan' } })),

  'isolation levels': ({ db }) =>
    db.$transaction((tx) => (dialect === 'postgres' ? tx.$queryRaw`show transaction_isolation` : names(tx)), {
      isolationLevel: 'Serializable',
    }),
})
