import { expect, test } from 'vitest'
import type { Dialect } from '../model/statement.js'
import { mentionsTable } from './tables.js'

test.each<[Dialect, string]>([
  ['postgres', 'select * from a, b x, public."users" y'],
  ['postgres', 'select * from a join b on a.id = b.id, users'],
  ['postgres', 'select * from (a join only USERS using (id))'],
  ['postgres', 'select * from (select 1) x, lateral (select * from users) y'],
  ['postgres', 'select extract(year from (select at from users)), a is distinct from b'],
  ['postgres', 'select * from a join b using (id), users'],
  ['postgres', 'select * from a join b on b.tags = array[1, 2] join users on true'],
  ['postgres', 'with x as (select * from users) select * from x'],
  ['postgres', 'select 1 union table users'],
  ['postgres', 'update a set b = 1 from c, users'],
  ['postgres', 'truncate a, users'],
  ['postgres', 'create index i on users (a)'],
  ['postgres', 'create table a (b int references users)'],
  ['postgres', 'drop table if exists a, users'],
  ['postgres', 'copy users from stdin'],
  ['postgres', 'select 1; lock table users'],
  ['mysql', 'update low_priority a, `shop`.`users` set b = 1'],
  ['mysql', 'select * from a use index for order by (b), users'],
  ['mysql', 'select * from a force index for join (b), users'],
  ['mysql', 'insert ignore users (a) values (1)'],
  ['mysql', 'delete a from a straight_join users'],
  ['mysql', 'select 1 /*!50000 from users */'],
  ['sqlite', 'insert or replace into main.[users] values (1)'],
  ['sqlite', 'update or ignore users set a = 1'],
  ['sqlite', 'select 1 where 1 in users'],
  ['sqlite', "pragma table_info('users')"],
])('on %s, %s names users and not user', (dialect, sql) => {
  expect([mentionsTable(dialect, sql, 'users'), mentionsTable(dialect, sql, 'user')]).toEqual([true, false])
})

test.each([
  'select users, a as users from users_old users order by a, users',
  "select 'from users', $$ from users $$ /* from users */ from a",
  'select extract(year from users), a is distinct from users from a join b using (users)',
  'select * from users.accounts',
  'insert into a (b, users) values (1, 2) on conflict (b) do update set b = 1, users = 2',
])('%s does not name the table users', (sql) => {
  expect(mentionsTable('postgres', sql, 'users')).toBe(false)
})

test('a schema narrows the search, where the statement has one too', () => {
  const statements = ['select * from shop.users', 'select * from users', 'select * from audit.users']
  expect(statements.map((sql) => mentionsTable('postgres', sql, '"shop".users'))).toEqual([true, true, false])
})
