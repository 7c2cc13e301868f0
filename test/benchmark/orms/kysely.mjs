import * as kysely from 'kysely'

const idle = {
  createAdapter: () => new kysely.PostgresAdapter(),
  createDriver: () => new kysely.DummyDriver(),
  createIntrospector: (db) => new kysely.PostgresIntrospector(db),
  createQueryCompiler: () => new kysely.PostgresQueryCompiler(),
}

async function dialectOn({ pool, sqlite, cache }) {
  if (cache) return new (await import('sql-cache/kysely')).CachedPostgresDialect({ pool, cache })
  if (pool) return new kysely.PostgresDialect({ pool })
  return sqlite ? new kysely.SqliteDialect({ database: await sqlite() }) : idle
}

export async function open(backend) {
  const db = new kysely.Kysely({ dialect: await dialectOn(backend) })
  return {
    addUser: (user) => db.insertInto('users').values(user).execute(),
    user: (id) => db.selectFrom('users').selectAll().where('id', '=', id).execute(),
    userByEmail: (email) => db.selectFrom('users').select(['id', 'name']).where('email', '=', email).execute(),
    rename: (id, name) => db.updateTable('users').set({ name }).where('id', '=', id).execute(),
    addPost: (id, user_id, title) => db.insertInto('posts').values({ id, user_id, title }).execute(),
    post: (id) => db.selectFrom('posts').selectAll().where('id', '=', id).execute(),
    postsOf: (id) => db.selectFrom('posts').select(['id', 'title']).where('user_id', '=', id).orderBy('id').execute(),
    removePost: (id) => db.deleteFrom('posts').where('id', '=', id).execute(),
    addEvents: (count, at) =>
      db
        .insertInto('events')
        .values(Array.from({ length: count }, (_, id) => ({ id, at })))
        .returningAll()
        .execute(),
    raw: async (sql) => (await kysely.sql.raw(sql).execute(db)).rows,
    close: () => db.destroy(),
  }
}
