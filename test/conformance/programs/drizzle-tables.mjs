import { relations } from 'drizzle-orm'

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
  return {
    users,
    posts,
    usersRelations: relations(users, ({ many }) => ({ posts: many(posts) })),
    postsRelations: relations(posts, ({ one }) => ({
      author: one(users, { fields: [posts.userId], references: [users.id] }),
    })),
  }
}
