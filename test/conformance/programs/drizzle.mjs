import { fileURLToPath } from 'node:url'
import { count, eq, sql } from 'drizzle-orm'
import { since } from '../../support/versions.mjs'
import { collect, collectUntilFailure, failure } from '../outcomes.mjs'
import { failsMidway } from '../schema.mjs'
import { relationsOf, tablesFor } from './drizzle-tables.mjs'

const v1 = since('drizzle-orm', '1')
const migrationsFolder = fileURLToPath(new URL(`../drizzle-migrations/${v1 ? 'v1' : 'v0'}`, import.meta.url))
const usual = { postgres: 'node-postgres', mysql: 'mysql2', sqlite: 'better-sqlite3' }

export const options = async ({ dialect }) => ({ config: relationsOf(await tablesFor(dialect)) })

// The filter and order of a relational query.
const withId = (table, id) => (v1 ? { id } : eq(table.id, id))
const inOrder = (table) => (v1 ? { id: 'asc' } : table.id)

/** Runs a transaction's steps, given as a generator, on a synchronous driver or an asynchronous one. */
function transact(db, steps, config) {
  return db.transaction((tx) => {
    const running = steps(tx)
    if (db.resultKind !== 'sync') return finishLater(running)
    let step = running.next()
    while (!step.done) step = running.next(step.value.execute ? step.value.prepare().execute().sync() : step.value)
    return step.value
  }, config)
}

async function finishLater(running) {
  let step = running.next()
  while (!step.done)
    step = await Promise.resolve(step.value).then(running.next.bind(running), running.throw.bind(running))
  return step.value
}

export async function cases({ dialect, driver = usual[dialect] }) {
  const { users, posts } = await tablesFor(dialect)
  const names = (db) => db.select({ name: users.name }).from(users).orderBy(users.id)
  const add = (db, name) => db.insert(users).values({ name, email: `${name.toLowerCase()}@example.com` })
  // pg's result names its tables by OID, which is not the same in any two databases.
  const outcome = (result) => (driver === 'node-postgres' ? [result.command, result.rowCount] : [result, result.count])

  return {
    async 'create, read, update and delete'({ db }) {
      const isCarol = eq(users.name, 'Carol')
      return [
        await (dialect === 'mysql' ? add(db, 'Carol').$returningId() : add(db, 'Carol').returning()),
        await db.select().from(users).where(isCarol),
        outcome(await db.update(users).set({ age: 27 }).where(isCarol)),
        await db.select().from(users).where(isCarol),
        outcome(await db.delete(users).where(isCarol)),
        await db.select().from(users).where(isCarol),
        outcome(await db.insert(posts).values({ userId: 3, title: 'Fourth' })),
      ]
    },

    'joins and aggregates': ({ db }) =>
      db
        .select({ name: users.name, posts: count(posts.id) })
        .from(users)
        .leftJoin(posts, eq(posts.userId, users.id))
        .groupBy(users.name)
        .orderBy(users.name),

    // On MySQL these are lateral joins, which MariaDB lacks.
    ...(dialect !== 'mysql' && {
      'relation queries': async ({ db }) => [
        await db.query.users.findMany({ with: { posts: { orderBy: inOrder(posts) } }, orderBy: inOrder(users) }),
        await db.query.posts.findFirst({ with: { author: true }, where: withId(posts, 3) }),
      ],
    }),

    'empty results': async ({ db }) => [
      await db.select().from(users).where(eq(users.id, -1)),
      await db.query.users.findFirst({ where: withId(users, -1) }),
    ],

    'duplicate column names': ({ db }) =>
      db.select().from(users).innerJoin(posts, eq(posts.userId, users.id)).orderBy(posts.id),

    'a unique violation': ({ db }) => failure(() => add(db, 'Alice')),

    async 'a prepared statement'({ db }) {
      const byId = db
        .select()
        .from(users)
        .where(eq(users.id, sql.placeholder('id')))
        .prepare('user_by_id')
      return [await byId.execute({ id: 1 }), await byId.execute({ id: 2 })]
    },

    ...((driver !== 'proxy' || dialect === 'sqlite') && {
      async commit({ db }) {
        const inside = await transact(db, function* (tx) {
          yield add(tx, 'Dan')
          return yield names(tx)
        })
        return [inside, await names(db)]
      },

      async rollback({ db }) {
        let inside
        const error = await failure(() =>
          transact(db, function* (tx) {
            yield add(tx, 'Erin')
            inside = yield names(tx)
            tx.rollback()
          }),
        )
        return [inside, error, await names(db)]
      },

      async 'nested transactions'({ db }) {
        const error = await transact(db, function* (tx) {
          yield transact(tx, function* (inner) {
            return [yield add(inner, 'Frank')]
          })
          try {
            yield transact(tx, function* (inner) {
              yield add(inner, 'Grace')
              yield add(inner, 'Frank')
            })
          } catch (error) {
            return error
          }
        })
        return [error, await names(db)]
      },

      'isolation levels': ({ db }) =>
        transact(
          db,
          function* (tx) {
            return yield names(tx)
          },
          dialect === 'sqlite'
            ? { behavior: 'immediate' }
            : { isolationLevel: 'serializable', accessMode: 'read only' },
        ),
    }),

    ...(driver !== 'proxy' && {
      async 'the migrator'({ db, raw }) {
        const { migrate } = await import(`drizzle-orm/${driver}/migrator`)
        await migrate(db, { migrationsFolder })
        await migrate(db, { migrationsFolder })
        return raw('select * from tags')
      },
    }),

    ...(driver === 'mysql2' && {
      'a stream': ({ db }) => collect(db.select().from(users).orderBy(users.id).iterator()),

      'a stream that stops early': async ({ db }) => [
        await collect(db.select().from(posts).orderBy(posts.id).iterator(), 1),
        await names(db),
      ],

      async 'a stream with an error midway'({ db }) {
        const query = db.select({ n: sql`n` }).from(sql.raw(`(${failsMidway.mysql}) t`))
        return [(await collectUntilFailure(query.iterator())).error, await names(db)]
      },
    }),

    ...(driver === 'better-sqlite3' && {
      'the client’s iterate': async ({ db }) => [
        await collect(db.$client.prepare('select id from posts order by id').iterate(), 2),
        await collectUntilFailure(db.$client.prepare(failsMidway.sqlite).iterate()),
      ],

      async 'a script'({ db }) {
        db.$client.exec('update users set age = 7 where id = 2; update users set age = age * 2 where id = 2')
        return db.select().from(users).where(eq(users.id, 2))
      },
    }),

    ...(driver === 'proxy' &&
      dialect === 'sqlite' && {
        'a batch': ({ db }) =>
          db.batch([add(db, 'Ivan').returning(), names(db), db.query.users.findFirst(), db.delete(posts)]),

        'a batch that fails': async ({ db }) => [
          await failure(() => db.batch([add(db, 'Judy'), add(db, 'Alice')])),
          await names(db),
        ],
      }),
  }
}
