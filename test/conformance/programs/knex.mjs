import { collect, collectUntilFailure, failure } from '../outcomes.mjs'
import { failsMidway, setUp } from '../schema.mjs'

const names = (db) => db('users').orderBy('id').pluck('name')
const user = (name) => ({ name, email: `${name.toLowerCase()}@example.com` })

const migrations = {
  '1-create-tags': {
    up: (db) =>
      db.schema.createTable('tags', (table) => {
        table.increments()
        table.string('label').notNullable().unique()
      }),
    down: (db) => db.schema.dropTable('tags'),
  },
  '2-add-colour': {
    up: (db) => db.schema.alterTable('tags', (table) => table.string('colour').defaultTo('red')),
    down: (db) => db.schema.alterTable('tags', (table) => table.dropColumn('colour')),
  },
}

const migrationSource = {
  getMigrations: async () => Object.keys(migrations),
  getMigrationName: (name) => name,
  getMigration: async (name) => migrations[name],
}

export const cases = ({ dialect, driver }) => ({
  async 'create, read, update and delete'({ db }) {
    const insert = db('users').insert({ ...user('Carol'), age: 25 })
    return [
      await (dialect === 'mysql' ? insert : insert.returning(['id', 'name'])),
      await db('users').where({ name: 'Carol' }).first(),
      await db('users').where({ name: 'Carol' }).increment('age', 2),
      await db('users').where({ name: 'Carol' }).first(),
      await db('users').where({ name: 'Carol' }).del(),
      await db('users').where({ name: 'Carol' }).first(),
      await db('posts')
        .insert({ user_id: 3, title: 'Fourth' })
        .then((result) => result.rowCount ?? result),
    ]
  },

  'joins and aggregates': ({ db }) =>
    db('users')
      .leftJoin('posts', 'posts.user_id', 'users.id')
      .select('users.name')
      .count({ posts: 'posts.id' })
      .groupBy('users.name')
      .orderBy('users.name'),

  'empty results': async ({ db }) => [await db('users').where({ id: -1 }), await db('users').where({ id: -1 }).del()],

  'duplicate column names': ({ db }) => db('users').join('posts', 'posts.user_id', 'users.id').orderBy('posts.id'),

  async commit({ db }) {
    const inside = await db.transaction(async (trx) => {
      await trx('users').insert(user('Dan'))
      return names(trx)
    })
    return [inside, await names(db)]
  },

  async rollback({ db }) {
    const trx = await db.transaction()
    await trx('users').insert(user('Erin'))
    const inside = await names(trx)
    await trx.rollback()
    return [inside, await names(db)]
  },

  async 'nested transactions'({ db }) {
    const error = await db.transaction(async (trx) => {
      await trx.transaction((inner) => inner('users').insert(user('Frank')))
      return failure(() =>
        trx.transaction(async (inner) => {
          await inner('users').insert(user('Grace'))
          await inner('users').insert(user('Frank'))
        }),
      )
    })
    return [error, await names(db)]
  },

  'a unique violation': ({ db }) => failure(() => db('users').insert(user('Alice'))),

  'a stream': ({ db }) => collect(db('users').orderBy('id').stream()),

  'a stream that stops early': async ({ db }) => [
    await collect(db('posts').orderBy('id').stream(), 1),
    await names(db),
  ],

  // How many rows come before the error is a race in Knex's own pipe, live too.
  'a stream with an error midway': async ({ db }) => [
    (await collectUntilFailure(db.raw(failsMidway[dialect]).stream({ batchSize: 1 }))).error,
    await names(db),
  ],

  async 'the migrator'({ db }) {
    const steps = [await db.migrate.latest({ migrationSource })]
    // MySQL lists the columns in no fixed order.
    steps.push(Object.entries(await db('tags').columnInfo()).sort(([one], [other]) => one.localeCompare(other)))
    steps.push(await db.migrate.latest({ migrationSource }), await db.migrate.currentVersion({ migrationSource }))
    return [...steps, await db.migrate.rollback({ migrationSource }), await db.schema.hasTable('tags')]
  },

  async 'connection set-up'({ open }) {
    const [statement, query] = setUp[dialect]
    const afterCreate = (connection, done) => {
      if (dialect !== 'sqlite') connection.query(statement, (error) => done(error, connection))
      else if (driver) connection.run(statement, (error) => done(error, connection))
      else done(null, connection.exec(statement))
    }
    const { raw } = await open({ config: { pool: { min: 0, afterCreate } } })
    return raw(query)
  },

  ...(dialect !== 'sqlite' && {
    'isolation levels': async ({ db }) => [
      await db.transaction(names, { isolationLevel: 'serializable' }),
      await failure(() => db.transaction((trx) => trx('posts').del(), { readOnly: true })),
    ],

    'the server version': async ({ db }) => [await names(db), db.client.version],

    async 'a script'({ open }) {
      const { db } = await open({ settings: dialect === 'mysql' ? { multipleStatements: true } : {} })
      const response = await db.raw('update users set age = 7 where id = 2; select age from users where id = 2')
      if (dialect === 'mysql') return [response[0][0].affectedRows, [...response[0][1]]]
      return response.map(({ command, rowCount, rows }) => ({ command, rowCount, rows }))
    },
  }),

  ...(dialect === 'postgres' && {
    async 'a named statement'({ db }) {
      const byId = (id) => db('users').where({ id }).options({ name: 'user-by-id' })
      return [await byId(1), await byId(2)]
    },

    async 'a search path'({ open }) {
      const { raw } = await open({ config: { searchPath: ['information_schema', 'public'] } })
      return raw('select current_schema() as name')
    },
  }),
})
