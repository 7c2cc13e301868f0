import { expect, test } from 'vitest'
import type { Dialect } from '../model/statement.js'
import { type Kind, shapeOf } from './shape.js'

const cases: Record<Kind, Partial<Record<Dialect, string[]>>> = {
  read: {
    postgres: [
      'select 1',
      '/* update */ (select a from t) union (select a from u);',
      `select 'delete from t', "update", t.insert, $$ for update $$ from t -- for update`,
      'with x (a) as (select 1), y as materialized (select 2) select * from x, y',
      'select count(*) filter (where a in (1)), pg_catalog.lower(s), a::numeric(5, 2), now() from t',
      'select jsonb_build_object(1, 2) from (values (1)) x (a)',
      'select substring(s from 1 for 2) from t',
      'values (1)',
      'table t',
      'show timezone',
    ],
    mysql: ['select /*+ no_icp(t) */ a, @@version from t force index (a) # for update', 'describe t'],
    sqlite: ['pragma table_info(t)', 'select * from json_each(?)'],
  },
  write: {
    postgres: [
      ...['update', 'no key update', 'share', 'key share'].map((lock) => `select * from t for ${lock}`),
      'select * from (select * from t for update skip locked) x',
      'with x as (delete from t returning *) select * from x',
      'with x as (update t set a = 1 returning *) select count(*) from x',
      'with x as (select 1), y as (insert into t default values) select * from x',
      'with x as (select 1) merge into t using x on true when matched then do nothing',
      "select nextval('s')",
      "select set_config('a.b', 'c', false)",
      'select pg_advisory_lock(1)',
      'select random()',
      'select transfer(1, 2)',
      'select "transfer"(1, 2)',
      'select * from transfer(1, 2) as (a int)',
      'select own.lower(s) from t',
      'select * into copy from t',
      'select 1; delete from t',
      'explain analyze delete from t',
      'commit and chain',
      'set search_path = a',
      "select 'never closed",
      '',
    ],
    mysql: [
      'select * from t lock in share mode',
      'select @n := 1',
      'select @n',
      'select last_insert_id()',
      "select get_lock('a', 1)",
      'select next value for s',
      'select s.nextval',
      'select sql_calc_found_rows a from t',
      'select a from t /*! for update */',
      'select 1--sleep(1)',
      'show warnings',
      'begin not atomic select 1; end',
    ],
    sqlite: ['select changes()', 'pragma foreign_keys = on', 'with x as (select 1) replace into t select * from x'],
  },
  begin: { postgres: ['BEGIN', 'start transaction isolation level serializable'], sqlite: ['begin immediate;'] },
  commit: { postgres: ['COMMIT;', 'end'], mysql: ['commit work'] },
  rollback: { postgres: ['rollback', 'abort'] },
  savepoint: { postgres: ['savepoint "a b"'] },
  release: { sqlite: ['release a', 'release savepoint a'] },
  rollbackTo: { mysql: ['ROLLBACK TO SAVEPOINT `a`'] },
}

const flat = Object.entries(cases).flatMap(([kind, byDialect]) =>
  Object.entries(byDialect).flatMap(([dialect, all]) => all.map((sql) => [dialect as Dialect, sql, kind] as const)),
)

test.each(flat)('on %s, %j is a %s', (dialect, sql, kind) => {
  expect(shapeOf(dialect, sql).kind).toBe(kind)
})
