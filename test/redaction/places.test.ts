import { randomBytes } from 'node:crypto'
import { eq, relations } from 'drizzle-orm'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { createCache } from 'sql-cache'
import { describe, expect, test } from 'vitest'
import { dialects } from '../support/databases.mjs'
import { createApp, leaks } from './app.mjs'

const SEEDED = 'seeded-secret-1'
const WRITTEN = `it's a "secret" \\ é`
const schema = `
  create table users (id integer primary key, name varchar(40) not null, email varchar(80) unique, age integer);
  create table posts (id integer primary key, user_id integer, title varchar(200));
  insert into users values (1, 'Ada', '${SEEDED}', 36), (2, 'Bob', 'seeded-secret-2', 40);
  insert into posts values (1, 1, 'Hello')`
const redact = ['users.email']
const appOn = (dialect, orm = 'kysely', rules = redact) => createApp({ dialect, orm }, schema, rules)

const reads = {
  all: [
    'select x from (select email as x from users) a',
    'with a (x) as (select email from users) select x from a',
    "select title from posts where id = 0 union select email from users where name = 'Ada'",
    'select * from (select title from posts union select email from users) a',
    'select (select max(email) from users) as x',
    'select p.*, substr(u.email, 1, 50) from posts p join users u on u.id = p.user_id',
    "select case when id = 1 then email else '' end as x from users",
    'select max(email) over () as x from users',
    "update users set email = (select max(e) from (select email as e from users where id = 1) a) where name = 'Bob'",
  ],
  postgres: [
    'select u from users u',
    'select users from users',
    'select array_agg(u.*) as x from users u',
    'select to_jsonb(u) as x, (select json_agg(v) from users v) as y from users u',
    'select row(id, email) as x, array[email] as y from users',
    'select c from users as u (a, b, c)',
    'select x from (select email from users) a (x)',
    "select json_build_object('to', email) as x, json_build_array(id, email) as y from users",
    'select json_build_array(id, json_build_array(email)) as x, json_object_agg(email, id) as y from users group by id',
    'update users set name = null where id = 1',
    'delete from users returning *',
  ],
  mysql: ["select json_object('to', email) as x, group_concat(email) from users group by id"],
  sqlite: ["select json_group_array(json_object('to', email)) from users", 'delete from users returning email as x'],
}

describe.each(dialects)('on %s', (dialect) => {
  test('a secret column is followed through aliases, expressions, JSON and errors', async () => {
    const { run, file, logs } = await appOn(dialect)
    const leaking = []
    // Each has a cache of its own, so that none is helped by having seen the secret before.
    for (const sql of [...reads.all, ...reads[dialect]]) {
      const before = logs().length
      const outcome = await run('record', ({ raw }) => raw(sql).catch((error) => [error.message, error.detail]))
      if (!/^update users set email/.test(sql)) expect(JSON.stringify(outcome), sql).toContain('seeded-secret')
      if (leaks(file() + logs().slice(before), ['seeded-secret']).length > 0) leaking.push(sql)
    }
    expect(leaking).toEqual([])
  })

  test('a secret is hidden however it is written, and wherever it is copied', async () => {
    const { run, file, logs } = await appOn(dialect)
    async function program({ raw }) {
      await raw('insert into users values (?, ?, ?, ?)', [3, 'Cy', 'unlisted-secret-3', 1])
      await raw('update users set email = lower(?) where id = 2', [WRITTEN])
      await raw('update posts set title = ?', [JSON.stringify({ sent: `to ${WRITTEN}` })])
      await raw("select id from users where email in ('listed-secret-4', ?) or ? = email", ['secret-5', 'secret-6'])
      return [await raw('select email from users where id > 1 order by id'), await raw('select title from posts')]
    }
    const live = await run('record', program)
    expect(await run('offline', program)).toEqual(live)
    expect(leaks(`${file()}\n${logs()}`, ['secret'])).toEqual([])
  })

  test('a secret that is new on every run is read back, where its column is volatile', async () => {
    const { run } = await appOn(dialect)
    async function program({ raw }) {
      const email = randomBytes(12).toString('hex')
      await raw('update users set email = ? where id = 1', [email])
      expect(await raw('select email from users where email = ?', [email])).toEqual([{ email }])
    }
    for (const mode of ['record', 'offline']) await run(mode, program, { volatile: redact })
    await expect(run('offline', program)).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
  })

  test('a replayed marker finds its recording, and never reaches the database', async () => {
    const { run } = await appOn(dialect)
    const find =
      (column) =>
      async ({ raw }) => {
        const [{ email }] = await raw('select email from users where id = 1')
        return raw(`select ${column} from users where email = ?`, [email])
      }
    await run('auto', find('name'))
    expect(await run('offline', find('name'))).toEqual([{ name: 'Ada' }])
    await expect(run('auto', find('age'))).rejects.toThrow(/marker of a redacted value.*SQL_CACHE_MODE=record/)
    expect(await run('record', find('age'))).toEqual([{ age: 36 }])
  })

  test.each([undefined, 'any'])("Prisma's models read back their secrets (driver: %s)", async (driver) => {
    const { run, file, logs } = await createApp({ dialect, orm: 'prisma', driver }, schema, redact)
    const program = async ({ db }) => [
      await db.user.update({ where: { id: 2 }, data: { email: WRITTEN } }),
      await db.user.findUnique({ where: { email: WRITTEN }, include: { posts: true } }),
      await db.user.create({ data: { id: 4, name: 'Di', email: WRITTEN } }).catch(({ code }) => code),
    ]
    const live = await run('record', program)
    expect(live).toMatchObject([{ email: WRITTEN }, { email: WRITTEN }, 'P2002'])
    expect(await run('offline', program)).toEqual(live)
    expect(leaks(`${file()}\n${logs()}`, ['secret'])).toEqual([])
  })
})

test("a secret inside Drizzle's relational query is hidden, and the rest of the row is kept", async () => {
  const users = pgTable('users', { id: integer(), name: text(), email: text() })
  const posts = pgTable('posts', { id: integer(), userId: integer('user_id') })
  const author = relations(posts, ({ one }) => ({
    author: one(users, { fields: [posts.userId], references: [users.id] }),
  }))
  const config = { schema: { users, posts, author } }
  const { run, file } = await createApp({ dialect: 'postgres', orm: 'drizzle', config }, schema, redact)
  const program = ({ db }) => db.query.posts.findFirst({ with: { author: true }, where: eq(posts.id, 1) })
  expect((await run('record', program)).author.email).toBe(SEEDED)
  expect((await run('offline', program)).author).toEqual({
    id: 1,
    name: 'Ada',
    email: expect.stringMatching(/^<redacted/),
  })
  expect(leaks(file(), [SEEDED])).toEqual([])
})

test('populated entries and the password of a new role are hidden too', async () => {
  const { run, file } = await appOn('postgres')
  const sql = 'select email from users where email = ?'
  const rows = await run('auto', async ({ cache, raw }) => {
    cache.populate({ sql, args: [WRITTEN], columns: ['email'], rows: [[WRITTEN]] })
    await expect(raw("alter role nobody_at_all password 'role-secret-7'")).rejects.toThrow('does not exist')
    return raw(sql, [WRITTEN])
  })
  expect(rows).toEqual([{ email: WRITTEN }])
  expect(leaks(file(), ['secret'])).toEqual([])
})

test('markers depend on the key, and recording again changes no byte', async () => {
  const { run, file } = await appOn('sqlite')
  const program = ({ raw }) => raw('select name from users where email = ?', [SEEDED])
  await run('record', program, { redactKey: 'one' })
  const recorded = file()
  await run('record', program, { redactKey: 'one' })
  expect(file()).toBe(recorded)
  expect(await run('offline', program, { redactKey: 'one' })).toEqual([{ name: 'Ada' }])
  await expect(run('offline', program, { redactKey: 'two' })).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
})

test.each([
  [{ redact: 'password' }, /redact/],
  [{ redact: ['users.'] }, /'users\.' cannot be redacted/],
  [{ redact: [7] }, /7 cannot be redacted/],
  [{ redact: [/x*/] }, /matches an empty string/],
  [{ redact: ['a'], redactKey: '' }, /redactKey/],
])('%o is refused', (options, message) => {
  expect(() => createCache(options)).toThrow(message)
})
