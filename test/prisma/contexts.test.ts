import { withHooks } from 'sql-cache'
import { describe, expect, test } from 'vitest'
import { since } from '../support/versions.mjs'
import { lanes, setUp } from './lanes.mjs'

const canNest = since('@prisma/client', '7.5')

const find = (db, id) => db.user.findUnique({ where: { id } }).then(({ name }) => name)

describe.each(lanes)('$title', (lane) => {
  test('concurrent scopes each record their own statements, and replay alone', async () => {
    const { using, drop } = await setUp(lane)
    const works = {
      one: (db) => find(db, 1),
      merged: (db) => Promise.all([find(db, 2), find(db, 3)]),
      post: async (db) => (await db.post.findUnique({ where: { id: 3 } })).title,
      batch: (db) => db.$transaction([db.user.count(), db.post.count()]),
      interactive: (db) => db.$transaction(async (tx) => [await find(tx, 3), await tx.post.count()]),
      nested: (db) => db.$transaction((tx) => (canNest ? tx.$transaction((inner) => find(inner, 2)) : find(tx, 2))),
    }
    const expected = ['Alice', ['Bob', 'Zoë'], 'Third', [3, 3], ['Zoë', 3], 'Bob']
    const together = (db, cache) =>
      Promise.all(Object.entries(works).map(([name, work]) => cache.scope(name, () => work(db))))

    expect(await using('auto', together)).toEqual(expected)
    await drop()
    await using('offline', async (db, cache) => {
      const alone = []
      for (const [name, work] of Object.entries(works)) alone.push(await cache.scope(name, () => work(db)))
      expect(alone).toEqual(expected)
      expect(await together(db, cache)).toEqual(expected)
    })
  })

  test("hooks see their own context's statements, with the calls of one context still merged", async () => {
    const { using } = await setUp(lane)
    await using('auto', async (db) => {
      await db.$connect()
      const watch = async (ids) => {
        const seen = []
        const hooks = { afterQuery: ({ args }) => seen.push(args.slice(0, ids.length).map(Number)) }
        await withHooks(hooks, () => Promise.all(ids.map((id) => find(db, id))))
        return seen
      }
      expect(await Promise.all([watch([1]), watch([2, 3])])).toEqual([[[1]], [[2, 3]]])
    })
  })

  test('a miss has its code, its statement and the line that caused it, however it was sent', async () => {
    const { using, drop } = await setUp(lane)
    await drop()
    await using('offline', async (db) => {
      for (const call of [
        async () => await db.user.findMany(),
        async () => await db.user.findUnique({ where: { id: 1 } }),
        async () => await db.$queryRaw`select name from users`,
        async () => await db.$transaction(async (tx) => await tx.user.deleteMany()),
        async () => await db.$transaction([db.user.count(), db.post.count()]),
        async () => await db.user.create({ data: { name: 'A', email: 'a', posts: { create: { title: 'B' } } } }),
      ]) {
        const error = await call().catch((error) => error)
        expect.soft(error.code, String(call)).toBe('SQL_CACHE_MISS')
        expect.soft(error.message, String(call)).toContain('users')
        expect.soft(error.message, String(call)).toMatch(/contexts\.test\.ts:\d+/)
      }
    })
  })
})

test.each(lanes)('$title: a transaction that could not begin does not hold up the next', async (lane) => {
  const { using, drop } = await setUp(lane)
  const count = (db) => db.$transaction((tx) => tx.user.count())
  await using('auto', (db, cache) => cache.scope('recorded', () => count(db)))
  await drop()
  await using('offline', async (db, cache) => {
    await expect(cache.scope('new', () => count(db))).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
    expect(await cache.scope('recorded', () => count(db))).toBe(3)
  })
})
