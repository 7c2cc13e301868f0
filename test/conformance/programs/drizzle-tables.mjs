import * as drizzle from 'drizzle-orm'

const builders = {
  postgres: () => import('drizzle-orm/pg-core').then((core) => [core.pgTable, core.integer, core.text, core.serial]),
  mysql: () =>
    import('drizzle-orm/mysql-core').then((core) => [
      core.mysqlTable,
      core.int,
      core.text,
      (name) => core.int(name).autoincrement(),
    ]),
  sqlite: () =>
    import('drizzle-orm/sqlite-core').then((core) => [core.sqliteTable, core.integer, core.text, core.integer]),
}

export async function tablesFor(dialect) {
  const [table, integer, text, serial] = await builders[dialect]()
  const users = table('users', {
    id: serial('id').primaryKey(),
    name: text('name'),
    email: text('email'),
    age: integer('age'),
  })
  const posts = table('posts', { id: serial('id').primaryKey(), userId: integer('user_id'), title: text('title') })
  return { users, posts }
}

/** The part of Drizzle's configuration that relates the tables, which 1.0 spells anew. */
export function relationsOf({ users, posts }) {
  if (drizzle.defineRelations) {
    const relations = drizzle.defineRelations({ users, posts }, (r) => ({
      users: { posts: r.many.posts() },
      posts: { author: r.one.users({ from: r.posts.userId, to: r.users.id }) },
    }))
    return { relations }
  }
  const usersRelations = drizzle.relations(users, ({ many }) => ({ posts: many(posts) }))
  const postsRelations = drizzle.relations(posts, ({ one }) => ({
    author: one(users, { fields: [posts.userId], references: [users.id] }),
  }))
  return { schema: { users, posts, usersRelations, postsRelations } }
}
