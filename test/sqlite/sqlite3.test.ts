import { existsSync, rmSync } from 'node:fs'
import { createCache } from 'sql-cache'
import { expect, test } from 'vitest'
import { openOrm } from '../support/orms.mjs'
import { project } from './compare.mjs'

async function through(driver, { file, mockDir, afterCreate }, mode, use) {
  const cache = mode && createCache({ mockDir, mode })
  const config = afterCreate ? { pool: { afterCreate } } : {}
  const { db, close } = await openOrm('knex', 'sqlite', file, cache, { driver, config })
  try {
    return await use(db)
  } finally {
    await close()
    await cache?.close()
  }
}

const failure = (query) => query.catch((error) => ({ ...error, message: error.message }))

test('Knex on sqlite3 binds, counts and fails as it does live', async () => {
  const values = [1, 2 ** 31, -0, 1.5, true, null, 'é😀', Buffer.from([1]), new Date(5)]
  const use = async (db) => [
    await db('users').insert({ name: 'Di' }),
    await db('users').insert({ name: 'Ed' }).returning('id'),
    await db('users').update({ score: 3 }).where('id', '>', 3),
    await db('users').del().where({ id: 99 }),
    await db('users').orderBy('id'),
    await db.raw('select 9007199254740993 as big, 1 as "2", 2 as "1", 3 as twice, 4 as twice'),
    await Promise.all(values.map((value) => db.raw('select ? as value, typeof(?) as type', [value, value]))),
    await failure(db('users').insert({ name: 'Ada' })),
    await failure(db('posts').insert({ user_id: 99 })),
    await failure(db('nowhere')),
  ]
  const app = { ...project(), afterCreate: (connection, done) => connection.run('pragma foreign_keys = on', done) }
  const live = await through('sqlite3', app, undefined, use)
  expect(live.at(-2)).toMatchObject({ code: 'SQLITE_CONSTRAINT', errno: 19 })
  app.reset()
  expect(await through('sqlite3', app, 'auto', use)).toStrictEqual(live)
  rmSync(app.file)
  expect(await through('sqlite3', app, 'offline', use)).toStrictEqual(live)
  expect(existsSync(app.file)).toBe(false)
})

test('recordings cross between the two drivers only where they are exact', async () => {
  const app = project()
  const miss = { code: 'SQL_CACHE_MISS' }
  const users = (db) => db('users').orderBy('id')
  const posts = (db) => db('posts').select('id')
  const setting = (db) => db.raw('pragma cache_size')
  await through('better-sqlite3', app, 'auto', (db) => Promise.all([users(db), setting(db)]))
  await through('sqlite3', app, 'auto', posts)

  expect(await through('sqlite3', app, 'offline', users)).toStrictEqual(await through('sqlite3', app, undefined, users))
  await expect(through('sqlite3', app, 'offline', setting)).rejects.toMatchObject(miss)
  await expect(through('better-sqlite3', app, 'offline', posts)).rejects.toThrow(/column "id"/)
})
