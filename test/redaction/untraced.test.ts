import { describe, expect, test } from 'vitest'
import { dialects } from '../support/databases.mjs'
import { createApp, leaks } from './app.mjs'

const SECRET = 'hunter "2" é'
const schema = `
  create table users (id integer primary key, name varchar(40), password varchar(80), age integer check (age > 0));
  create table staging (id integer, word varchar(80));
  insert into users values (1, 'Ada', 'stored ''hunter'' "1"', 36);
  insert into staging values (1, 'plain')`
const redact = ['users.password']
const json = JSON.stringify([{ id: 2, password: SECRET }])

const writes = {
  all: [
    ['insert into users select 2, ?, ?, 1', ['Bob', SECRET]],
    ['insert into users (id, password) select * from (select 2 as a, ? as b) v', [SECRET]],
    ['insert into users (id, password) select a, b from (select 2 as a, ? as b) v', [SECRET]],
    ["insert into users (id, password) select 3, 'x' union select 2, ?", [SECRET]],
    ['insert into users (id, password) with v as (select ? as p) select 2, p from v', [SECRET]],
    ['update users set password = (select p from (select ? as p) v)', [SECRET]],
    [`insert into users (id, password) select a, b from (select 2 as a, '${SECRET}' as b) v`, []],
  ],
  postgres: [
    ['insert into users (id, password) select * from unnest($1::int[], $2::text[])', [[2], [SECRET]]],
    ['insert into users (id, password) select unnest($1::int[]), unnest($2::text[])', [[2], [SECRET]]],
    ['insert into users (id, password) (select 2, $1)', [SECRET]],
    ['insert into users as u values (2, null, $1)', [SECRET]],
    ['insert into users select * from json_populate_recordset(null::users, $1)', [json]],
    ['update users set password = v.p from (values (1, $1)) v (id, p) where users.id = v.id returning v.p', [SECRET]],
    ['update users set password = v.password from (select $1 as password) v', [SECRET]],
    ['update users set (age, password) = row(1, $1)', [SECRET]],
    ['update users set (age, password) = (select * from (values (1, $1)) v)', [SECRET]],
    [
      'with s as (insert into staging (word) values ($1) returning word) update users set password = s.word from s',
      [SECRET],
    ],
    ['insert into users (id, name) values (1, $1) on conflict (id) do update set password = excluded.name', [SECRET]],
    [
      'merge into users u using (values (1, $1)) v (id, p) on u.id = v.id when matched then update set password = p',
      [SECRET],
    ],
    [
      'merge into users u using (select $1 as p) v on false when not matched then insert values (2, null, v.p)',
      [SECRET],
    ],
    [
      'merge into users using unnest($1::text[]) p on false when not matched then insert (id, password) values (2, p)',
      [[SECRET]],
    ],
  ],
  mysql: [
    ['update users u join (select 1 as id, ? as p) v on v.id = u.id set u.password = v.p', [SECRET]],
    ['update staging s join users u on s.id = u.id set password = ?', [SECRET]],
    ['update users set name = ?, password = name', [SECRET]],
    [
      "replace into users (id, password) select id, p from json_table(?, '$[*]' columns (id int path '$.id', p text path '$.password')) j",
      [json],
    ],
  ],
  sqlite: [
    ['update users set password = v.column2 from (values (1, ?)) v where users.id = v.column1', [SECRET]],
    ['insert or replace into users (id, password) select 2, value from json_each(?)', [JSON.stringify([SECRET])]],
  ],
}

const lookUps = {
  all: [
    ['select id from users where password in (select p from (select ? as p) v)', [SECRET]],
    ['select id from users u join (select ? as p) v on u.password = v.p', [SECRET]],
    ['select id from users u join (select ? as p) v on v.p = u.password', [SECRET]],
  ],
  postgres: [['select id from users where password in (select unnest($1::text[]))', [[SECRET]]]],
}

const failures = {
  postgres: [
    'select password::int from users',
    'select password::json from users',
    'select password::uuid from users',
    'select password::text[] from users',
    'select password::regclass from users',
    'select u::text::int from users u',
    'select x::date from (select password as x from users) a',
    'insert into users (id) values (1) on conflict (id) do update set age = 0',
  ],
  mysql: [
    'update users set age = password',
    'update users set age = 1 where password = 5',
    "update users set name = str_to_date(password, '%Y')",
  ],
  sqlite: ["select json_extract('{}', password) from users"],
}

describe.each(dialects.flatMap((dialect) => [false, true].map((repeatable) => [dialect, repeatable])))(
  'on %s (repeatable: %s)',
  (dialect, repeatable) => {
    const casesOf = (cases) => [...cases.all, ...(cases[dialect] ?? [])]

    test('a secret that reaches its column by a roundabout way is hidden, and reads back', async () => {
      const { database, run, file, logs } = await createApp({ dialect, repeatable, orm: 'kysely' }, schema, redact)
      for (const [sql, args] of casesOf(writes)) {
        await database.query("delete from users; insert into users (id, name, age) values (1, 'Ada', 36)")
        const program = async ({ raw }) => [await raw(sql, args), await raw('select password from users order by id')]
        const live = await run('record', program)
        expect(live[1], sql).toContainEqual({ password: SECRET })
        expect(await run('offline', program), sql).toEqual(live)
        expect(leaks(`${file()}\n${logs()}`, ['hunter']), sql).toEqual([])
      }
    })

    test('so is one that is looked up by such a way, and another one misses', async () => {
      const { run, file, logs } = await createApp({ dialect, repeatable, orm: 'kysely' }, schema, redact)
      for (const [sql, args] of casesOf(lookUps)) {
        await run('record', ({ raw }) => raw(sql, args))
        expect(await run('offline', ({ raw }) => raw(sql, args))).toEqual([])
        const other = args.map((arg) => (Array.isArray(arg) ? ['hunter3'] : 'hunter3'))
        await expect(run('offline', ({ raw }) => raw(sql, other))).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
        expect(leaks(`${file()}\n${logs()}`, ['hunter']), sql).toEqual([])
      }
    })

    test('values that plainly go elsewhere stay readable', async () => {
      const { run, file } = await createApp({ dialect, repeatable, orm: 'kysely' }, schema, redact)
      await run('record', async ({ raw }) => {
        await raw('insert into users (id, name, password) values (2, ?, lower(?))', ['open-1', SECRET])
        await raw('update users set password = coalesce(?, password), name = ? where id = 2', [SECRET, 'open-2'])
        await raw('update users set password = (select p from (select ? as p) v) where name = ?', [SECRET, 'open-3'])
        await raw("select 'open-4' as x from users u join staging s on s.word = u.password where s.word <> ?", [
          'open-5',
        ])
        await raw('insert into staging select id, ? from users', ['open-6'])
      })
      expect(file().match(/open-\d/g)).toEqual([1, 2, 3, 4, 5, 6].map((number) => `open-${number}`))
    })

    test.each([{ orm: 'kysely' }, { orm: 'prisma', driver: 'any' }])(
      'an error does not give away a stored secret (%o)',
      async (client) => {
        const { run, file, logs } = await createApp({ dialect, repeatable, ...client }, schema, redact)
        for (const sql of failures[dialect]) {
          const program = ({ raw }) =>
            raw(sql).then(
              () => ['no error'],
              ({ code, message }) => [code, message],
            )
          const [code] = await run('record', program)
          expect(code, sql).not.toBe('no error')
          expect((await run('offline', program))[0], sql).toBe(code)
          expect(leaks(`${file()}\n${logs()}`, ['hunter', 'stored']), sql).toEqual([])
        }
      },
    )

    test('an error replays word for word where the test knows all that it quotes', async () => {
      const { run, file } = await createApp({ dialect, repeatable, orm: 'kysely' }, schema, redact)
      async function program({ raw }) {
        await raw('update users set password = ?', ['pin'])
        const statements = [
          failures[dialect][0],
          'select password, nothing_here from users',
          'select * from users, nowhere',
        ]
        const messages = []
        for (const sql of statements) messages.push(await raw(sql).catch(({ message }) => message))
        return messages
      }
      const live = await run('record', program)
      expect(live[0]).toContain('pin')
      expect(await run('offline', program)).toEqual(live)
      expect(file()).not.toMatch(/\bpin\b/)
    })
  },
)
