import { eq } from 'drizzle-orm'
import * as postgres from 'drizzle-orm/pg-core'
import { drizzle as proxy } from 'drizzle-orm/pg-proxy'
import * as sqliteCore from 'drizzle-orm/sqlite-core'

async function databaseOn({ pool, sqlite, cache }) {
  if (sqlite) return (await import('drizzle-orm/better-sqlite3')).drizzle(await sqlite())
  if (!pool) return proxy(async () => ({ rows: [] }))
  const { drizzle } = await import('drizzle-orm/node-postgres')
  return drizzle(cache ? (await import('sql-cache/drizzle')).cachedClient(pool, cache) : pool)
}

export async function open(backend) {
  const db = await databaseOn(backend)
  const { integer, text, pgTable, sqliteTable: table = pgTable } = backend.sqlite ? sqliteCore : postgres
  const users = table('users', { id: integer(), name: text(), email: text(), age: integer() })
  const posts = table('posts', { id: integer(), user_id: integer(), title: text() })
  return {
    addUser: (user) => db.insert(users).values(user),
    user: (id) => db.select().from(users).where(eq(users.id, id)),
    userByEmail: (email) => db.select({ id: users.id, name: users.name }).from(users).where(eq(users.email, email)),
    rename: (id, name) => db.update(users).set({ name }).where(eq(users.id, id)),
    addPost: (id, user_id, title) => db.insert(posts).values({ id, user_id, title }),
    post: (id) => db.select().from(posts).where(eq(posts.id, id)),
    postsOf: (id) =>
      db.select({ id: posts.id, title: posts.title }).from(posts).where(eq(posts.user_id, id)).orderBy(posts.id),
    removePost: (id) => db.delete(posts).where(eq(posts.id, id)),
    close: () => backend.pool?.end(),
  }
}
