import { CompiledQuery, sql } from 'kysely'
import { since } from '../../support/versions.mjs'
import { collect, collectUntilFailure, failure } from '../outcomes.mjs'
import { failsMidway, setUp } from '../schema.mjs'

// The migrator has had an entry point of its own since Kysely 0.29.
const { Migrator } = await import('kysely/migration').catch(() => import('kysely'))

const names = (db) => db.selectFrom('users').select('name').orderBy('id').execute()
const add = (db, name) => db.insertInto('users').values({ name, email: `${name.toLowerCase()}@example.com` })

const migrations = {
  '1-create-tags': {
    up: (db) => db.schema.createTable('tags').addColumn('label', 'varchar(20)').execute(),
    down: (db) => db.schema.dropTable('tags').execute(),
  },
  '2-add-colour': {
    up: (db) => db.schema.alterTable('tags').addColumn('colour', 'varchar(20)').execute(),
    down: (db) => db.schema.alterTable('tags').dropColumn('colour').execute(),
  },
}

export const cases = ({ dialect, driver }) => ({
  async 'create, read, update and delete'({ db }) {
    const carol = db.selectFrom('users').selectAll().where('name', '=', 'Carol')
    return [
      await (dialect === 'mysql' ? add(db, 'Carol') : add(db, 'Carol').returningAll()).executeTakeFirst(),
      await carol.executeTakeFirst(),
      await db.updateTable('users').set({ age: 27 }).where('name', '=', 'Carol').executeTakeFirst(),
      await carol.executeTakeFirst(),
      await db.deleteFrom('users').where('name', '=', 'Carol').executeTakeFirst(),
      await carol.executeTakeFirst(),
      await db.insertInto('posts').values({ user_id: 3, title: 'Fourth' }).executeTakeFirst(),
    ]
  },

  'joins and aggregates': ({ db }) =>
    db
      .selectFrom('users')
      .leftJoin('posts', 'posts.user_id', 'users.id')
      .select(({ fn }) => ['users.name', fn.count('posts.id').as('posts')])
      .groupBy('users.name')
      .orderBy('users.name')
      .execute(),

  'empty results': async ({ db }) => [
    await db.selectFrom('users').selectAll().where('id', '=', -1).execute(),
    await db.deleteFrom('users').where('id', '=', -1).execute(),
  ],

  'duplicate column names': ({ db }) =>
    db.selectFrom('users').innerJoin('posts', 'posts.user_id', 'users.id').selectAll().orderBy('posts.id').execute(),

  async commit({ db }) {
    const inside = await db.transaction().execute(async (trx) => {
      await add(trx, 'Dan').execute()
      return names(trx)
    })
    return [inside, await names(db)]
  },

  ...(since('kysely', '0.28') && {
    async rollback({ db }) {
      const trx = await db.startTransaction().execute()
      await add(trx, 'Erin').execute()
      const inside = await names(trx)
      await trx.rollback().execute()
      return [inside, await names(db)]
    },

    async 'nested transactions'({ db }) {
      const trx = await db.startTransaction().execute()
      await trx.savepoint('kept').execute()
      await add(trx, 'Frank').execute()
      await trx.releaseSavepoint('kept').execute()
      await trx.savepoint('undone').execute()
      await add(trx, 'Grace').execute()
      const error = await failure(() => add(trx, 'Frank').execute())
      await trx.rollbackToSavepoint('undone').execute()
      await trx.commit().execute()
      return [error, await names(db)]
    },
  }),

  'a unique violation': ({ db }) => failure(() => add(db, 'Alice').execute()),

  // Postgres ends the transaction, and Kysely then refuses the commit. The others go on.
  'a commit after a swallowed error': ({ db }) =>
    db
      .transaction()
      .execute((trx) => failure(() => add(trx, 'Bob').execute()).then(() => 'committed'))
      .catch((error) => error),

  async 'a compiled query'({ db }) {
    const query = db.selectFrom('posts').select('title').where('user_id', '=', 1).orderBy('id').compile()
    const results = [await db.executeQuery(query), await db.executeQuery(query)]
    // `cachedDialect` leaves out a field whose value is undefined.
    return driver ? results.map(({ rows }) => rows) : results
  },

  async 'the migrator'({ db }) {
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } })
    const steps = [await migrator.migrateToLatest(), await migrator.migrateToLatest(), await migrator.migrateDown()]
    for (const { error } of steps) if (error) throw error
    const state = (await migrator.getMigrations()).map(({ name, executedAt }) => [name, executedAt instanceof Date])
    return [steps, state, await db.selectFrom('tags').selectAll().execute()]
  },

  ...(driver !== 'pglite' && {
    'a stream': ({ db }) => collect(db.selectFrom('users').selectAll().orderBy('id').stream(2)),

    'a stream that stops early': async ({ db }) => [
      await collect(db.selectFrom('posts').selectAll().orderBy('id').stream(1), 1),
      await names(db),
    ],

    async 'a stream with an error midway'({ db }) {
      const query = db.selectFrom(sql.raw(`(${failsMidway[dialect]})`).as('t')).selectAll()
      const { rows, error } = await collectUntilFailure(query.stream(1))
      // mysql2 destroys its stream at the error, with whatever rows it still holds.
      return [dialect === 'mysql' || rows, error, await names(db)]
    },

    async 'connection set-up'({ open }) {
      const [statement, query] = setUp[dialect]
      const onCreateConnection = (connection) => connection.executeQuery(CompiledQuery.raw(statement))
      const { raw } = await open({ config: { onCreateConnection } })
      return raw(query)
    },

    ...(dialect !== 'sqlite' && {
      'isolation levels': ({ db }) => db.transaction().setIsolationLevel('serializable').execute(names),
    }),

    ...(dialect !== 'sqlite' &&
      since('kysely', '0.28') && {
        'access modes': ({ db }) =>
          failure(() =>
            db
              .transaction()
              .setIsolationLevel('serializable')
              .setAccessMode('read only')
              .execute((trx) => names(trx).then(() => trx.deleteFrom('posts').execute())),
          ),
      }),
  }),

  ...(dialect === 'sqlite' && {
    // They share the one connection, and must take turns.
    async 'concurrent transactions'({ db }) {
      const touch = (id) =>
        db.transaction().execute(async (trx) => {
          await trx
            .updateTable('posts')
            .set({ title: `Post ${id}` })
            .where('id', '=', id)
            .execute()
          return trx.selectFrom('posts').select('title').where('id', '=', id).execute()
        })
      return Promise.all([1, 2, 3].map(touch))
    },

    async 'an error that ends the transaction'({ db }) {
      const error = await failure(() =>
        db.transaction().execute(async (trx) => {
          await add(trx, 'Heidi').execute()
          await sql`insert or rollback into users (name, email) values ('Alice', 'alice@example.com')`.execute(trx)
        }),
      )
      return [error, await names(db)]
    },
  }),
})
