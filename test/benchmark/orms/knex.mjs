import knex from 'knex'
import SqliteClient from 'knex/lib/dialects/better-sqlite3/index.js'
import PostgresClient from 'knex/lib/dialects/postgres/index.js'

const idle = { query: (_, done) => done(null, { command: 'SELECT', rows: [] }) }

/** Knex's own client, on a connection that is already made. */
const on = (Client, connection) =>
  class extends Client {
    _driver() {}
    acquireRawConnection = connection
    destroyRawConnection = async (made) => made.release?.()
  }

async function configOn({ pool, settings, sqlite, cache }) {
  const own = { client: 'pg', connection: settings }
  if (cache) return (await import('sql-cache/knex')).cachedKnex(own, cache)
  if (settings) return own
  if (sqlite) return { client: on(SqliteClient, sqlite), connection: { filename: ':memory:' }, useNullAsDefault: true }
  return { client: on(PostgresClient, async () => pool?.connect() ?? idle), connection: {} }
}

export async function open(backend) {
  const db = knex(await configOn(backend))
  return {
    addUser: (user) => db('users').insert(user),
    user: (id) => db('users').where({ id }),
    userByEmail: (email) => db('users').select('id', 'name').where({ email }),
    rename: (id, name) => db('users').update({ name }).where({ id }),
    addPost: (id, user_id, title) => db('posts').insert({ id, user_id, title }),
    post: (id) => db('posts').where({ id }),
    postsOf: (id) => db('posts').select('id', 'title').where({ user_id: id }).orderBy('id'),
    removePost: (id) => db('posts').where({ id }).delete(),
    close: () => db.destroy(),
  }
}
