import { createMock, sqlErrors } from 'sql-cache'
import { beforeAll, describe, expect, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { orms } from '../support/orms.mjs'
import { failureOf, fullMessage, open } from './support.mjs'

const schema = `
  create table users (id integer primary key, name varchar(20), email varchar(20), age integer,
    constraint users_email_key unique (email));
  create table posts (id integer primary key, user_id integer, title varchar(20),
    constraint posts_user_id_fkey foreign key (user_id) references users (id));
  insert into users values (1, 'Ann', 'ann', 1), (2, 'Bob', 'bob', 1)`

const FIELDS = ['name', 'code', 'errno', 'sqlState', 'severity', 'table', 'constraint', 'routine', 'hint']

/** All that an application tells errors apart by. A deadlock's detail names processes. */
function outline(error, texts = ['message', 'detail', 'sqlMessage', 'meta']) {
  if (!error) return undefined
  const fields = Object.fromEntries([...FIELDS, ...texts].map((field) => [field, error[field]]))
  let json = JSON.stringify({ ...fields, class: error.constructor.name, cause: outline(error.cause, texts) })
  // The ready-made text is MariaDB's. MySQL adds the table to a key's name, and Prisma reads it from there.
  const qualified = "for key 'users."
  if (json.includes(qualified)) json = json.replaceAll(qualified, "for key '").replace(',"table":"users"', '')
  return JSON.parse(json.replace(/sql_cache_test_\w+/g, 'database').replace(/\(conn:.*?, /g, '('))
}

describe.each(dialects)('on %s', (dialect) => {
  let database: Awaited<ReturnType<typeof createDatabase>>
  beforeAll(async () => {
    database = await createDatabase(dialect, schema)
    return database.drop
  })

  describe.each(orms)('through %s', (orm) => {
    async function scripted(error, work) {
      const mock = createMock()
      mock.expectExec().willReturnError(error)
      const client = await open(orm, dialect, mock)
      return failureOf(() => work(client))
    }

    async function expectAsLive(error, work) {
      const client = await open(orm, dialect, undefined, database.url)
      const live = await failureOf(() => work(client))
      const answered = await scripted(error, work)
      expect(outline(answered)).toEqual(outline(live))
      return answered
    }

    test('a unique violation is the real one', async () => {
      const error = await expectAsLive(
        sqlErrors.uniqueViolation({ table: 'users', columns: ['email'], values: ['ann'] }),
        async ({ db, raw }) =>
          await (orm === 'prisma'
            ? db.user.createMany({ data: { id: 3, name: 'Ann', email: 'ann' } })
            : raw("insert into users values (3, 'Ann', 'ann', 1)")),
      )
      if (orm === 'prisma') expect(error.code).toBe('P2002')
    })

    test('a foreign key violation is the real one', async () => {
      const error = await expectAsLive(
        sqlErrors.foreignKeyViolation({ table: 'posts', columns: ['user_id'], values: [9], references: 'users' }),
        async ({ db, raw }) =>
          await (orm === 'prisma'
            ? db.post.createMany({ data: { id: 1, userId: 9, title: 'Hi' } })
            : raw("insert into posts values (1, 9, 'Hi')")),
      )
      if (orm === 'prisma') expect(error.code).toBe('P2003')
    })

    const touch = async ({ db, raw }, id = 1) =>
      await (orm === 'prisma'
        ? db.user.updateMany({ where: { id }, data: { age: 2 } })
        : raw('update users set age = 2 where id = ?', [id]))

    if (dialect !== 'sqlite') {
      test('a deadlock is the real one', async () => {
        const client = await open(orm, dialect, undefined, database.url)
        const signals = [0, 1].map(() => {
          let resolve = () => {}
          return Object.assign(new Promise((given) => (resolve = given)), { resolve })
        })
        const outcomes = await Promise.allSettled(
          [0, 1].map((own) =>
            client.transaction(async (tx) => {
              await touch(tx, own + 1)
              signals[own].resolve()
              await signals[1 - own]
              await touch(tx, 2 - own)
            }),
          ),
        )
        const live = outcomes.find(({ status }) => status === 'rejected').reason
        expect(outline(await scripted(sqlErrors.deadlock(), touch), [])).toEqual(outline(live, []))
      })
    }

    test('a lost connection fails the statement', async () => {
      const error = await scripted(sqlErrors.lostConnection(), touch)
      if (orm === 'prisma' && dialect === 'postgres') expect(error.code).toBe('P1017')
      else expect(fullMessage(error)).toContain(dialect === 'sqlite' ? 'disk I/O error' : 'ECONNRESET')
    })
  })
})
