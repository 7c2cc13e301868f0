import Database from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { since } from '../support/versions.mjs'
import { attempt, sameAsLive } from './compare.mjs'

const ENDLESS = 'with recursive n(i) as (select 1 union all select i + 1 from n) select i from n'
const FAILS_AT = `with recursive n(i) as (select 1 union all select i + 1 from n)
  select case when i < ? then i else json('{') end as i from n`

function take(rows, count) {
  const taken = []
  for (const row of rows) if (taken.push(row) === count) break
  return taken
}

const CHECKED_COLUMNS = ['alter table users add a check (a > 0)', 'alter table users add a as (id + 1) not null']

describe('the drop-in equals better-sqlite3', () => {
  test('in every row shape', async () => {
    const [flat] = await sameAsLive((db) => {
      const joined = () => db.prepare('select *, 1 + 1, u.id as who from users u join posts p on p.user_id = u.id')
      return [
        db.prepare('select * from users').all(),
        db.prepare('select * from users').expand().get(),
        db.prepare('select * from users where id = 9').get(),
        db.prepare('select * from users where id = 9').all(),
        joined().all(),
        joined().raw().all(),
        joined().pluck().all(),
        joined().expand().all(),
        joined().raw().pluck(false).get(),
        joined().raw().raw(false).get(),
        joined().safeIntegers().all(),
        db.defaultSafeIntegers().prepare('select id, score from users').all(),
        db.prepare('select id from users').safeIntegers(false).all(),
      ]
    })
    expect(flat[0]).toStrictEqual({ id: 1, name: 'Ada', score: 1.5, photo: Buffer.from([0, 255]) })
  })

  test('in its columns, before and after a statement runs', () =>
    sameAsLive((db) => {
      const select = db.prepare('select name as who, u.id, title, 1 from users u, posts where u.id = ?')
      const insert = db.prepare('insert into users (name) values (?) returning id, name;')
      const table = db.prepare('select * from users')
      const before = [select.columns(), insert.columns(), db.prepare('select count(*) from users').get()]
      return [before, select.all(9), select.columns(), insert.get('Di'), insert.columns(), table.all(), table.columns()]
    }))

  test('in what it knows of a statement that has not run', () =>
    sameAsLive((db) =>
      [
        "/* select */ -- select\n insert into users (name) values ('returning')",
        'insert into users (name) select 1 as "returning"',
        'update users set name = name returning *',
        'with a as (select 1), replace as not materialized (select 2) select * from a',
        'with a(b) as (select 1) delete from users where id in a',
        'with a as (select 1) delete from users returning id',
        'values (1), (2);;',
        'explain query plan delete from users',
        'create table copy as select * from users',
        'create trigger t after insert on users begin select case when 1 then 2 end; delete from posts; end;',
        'begin',
        'begin immediate',
        '\ufeffdelete from posts /* never closed',
        'alter table users add a not null default 1',
        // Recent releases of SQLite no longer take these for readers, which replay cannot know.
        ...(since('better-sqlite3', '13.1') ? [] : CHECKED_COLUMNS),
        'alter table users add a references posts on delete set null',
        'savepoint a',
        'pragma main.table_info(users)',
        'pragma user_version = 3',
        'pragma no_such_pragma',
      ].map((sql) => {
        const { reader, readonly, source, busy, database } = db.prepare(sql)
        return { reader, readonly, source, busy, own: database === db }
      }),
    ))

  test.each(CHECKED_COLUMNS)('in running %s the way that `reader` tells an ORM to', (sql) =>
    sameAsLive((db) => {
      const statement = db.prepare(sql)
      statement[statement.reader ? 'all' : 'run']()
      return db.prepare('select a from users').all()
    }),
  )

  test('in which pragmas return rows', () => {
    const scratch = new Database()
    const statements = scratch
      .pragma('pragma_list')
      .flatMap(({ name }) => [`pragma ${name}`, `pragma ${name} = 0`])
      // A pragma can act when it is compiled, and this one is process-wide.
      .filter((sql) => !sql.includes('temp_store_directory ='))
      .map((sql) => [sql, attempt(() => scratch.prepare(sql).reader)])
      .filter(([, reader]) => typeof reader === 'boolean')
    expect(statements.length).toBeGreaterThan(100)
    return sameAsLive((db) => statements.map(([sql]) => [sql, db.prepare(sql).reader]))
  })

  test('with positional, named and bound parameters', () =>
    sameAsLive((db) => {
      const mixed = db.prepare("select ?, :a, @b, $c, :a, ?, ':no' -- ?")
      const types = db.prepare('select typeof(?) as type')
      const bytes = new Uint8Array([1, 2, 3])
      const bound = db.prepare('select ? as bytes').bind(bytes)
      bytes.fill(0)
      return [
        mixed.raw().get(1, { a: 'a', b: 2n, c: null, unused: {} }, [3]),
        mixed.raw().get([4, 3], { c: null, b: 2n, a: 'a' }),
        db.prepare('select ?2, ?1, ?').raw().get({ 1: 'one', 2: 'two' }, 'three'),
        [1, 1n, '1', undefined, Number.NaN, new Float32Array([1])].map((value) => types.get(value)),
        bound.get(),
        bound.all(),
      ]
    }))

  test('in how it refuses misuse', () =>
    sameAsLive((db) => {
      const one = db.prepare('select ?')
      const named = db.prepare('select :a')
      const write = db.prepare('delete from posts')
      return [
        () => one.get(),
        () => one.get(1, 2),
        () => one.get(true),
        () => one.get(new Date(0)),
        () => one.get(2n ** 63n),
        () => named.get(),
        () => named.get(1),
        () => named.get({ b: 1 }),
        () => named.get({ a: 1 }, { a: 2 }),
        () => named.get(new Map()),
        () => one.pluck(1),
        () => one.bind(1).bind(1),
        () => one.get(1),
        ...['get', 'all', 'iterate', 'pluck', 'raw', 'expand', 'columns'].map((method) => () => write[method]()),
        () => db.prepare(1),
        () => db.prepare(' -- nothing'),
        () => db.prepare('select 1; select 2'),
        () => db.prepare('selec 1'),
        () => db.pragma('user_version', { simple: 1 }),
        () => db.transaction(),
        () => db.transaction(async () => {})(),
        () => db.close().close().open,
        () => db.prepare('select 1'),
        () => named.get({ a: 1 }),
      ].map(attempt)
    }))

  test('in changes and lastInsertRowid', () =>
    sameAsLive((db) => {
      const run = (sql) => attempt(() => db.prepare(sql).run())
      return [
        run('update users set score = 0'),
        run("insert into users (name) values ('Di')"),
        run("insert into posts (id, title) values (4, 'Same rowid')"),
        run('delete from posts where id = 99'),
        run("insert or ignore into users (name) values ('Di')"),
        run("insert into users (name) values ('Ada') on conflict do update set score = 9"),
        run("insert into users (name) values ('Ed'), ('Flo') returning id"),
        run("insert into users (name) values ('Gus'), ('Ada')"),
        run('create table notes (text)'),
        run('select * from users'),
        db.exec("insert into users (id, name) values (9007199254740993, 'Big'); delete from posts") === db,
        db.prepare('update users set score = 1').safeIntegers().run(),
        db.prepare("insert into notes values ('a') returning rowid").all(),
        run('delete from notes'),
      ]
    }))

  test('in SQL errors', async () => {
    const [unique] = await sameAsLive((db) =>
      [
        () => db.prepare('insert into users (name) values (?)').run('Ada'),
        () => db.prepare('select * from nowhere').all(),
        () => db.prepare('select * from nowhere').columns(),
        () => [...db.prepare('select * from nowhere').iterate()],
        () => db.prepare(FAILS_AT).all(3),
        () => db.prepare(FAILS_AT).get(3),
        () => db.prepare(FAILS_AT).get(1),
        () => db.exec('delete from posts; delete from nowhere; delete from users'),
        () => db.prepare('select (select count(*) from users), (select count(*) from posts)').raw().get(),
      ].map(attempt),
    )
    expect(unique).toMatchObject({ threw: Database.SqliteError, code: 'SQLITE_CONSTRAINT_UNIQUE' })
  })

  test('on endless queries, early stops and errors midway', () =>
    sameAsLive((db) => {
      const endless = db.prepare(`${ENDLESS}; -- never ends`).pluck()
      const failing = (at) => {
        const seen = []
        const error = attempt(() => {
          for (const row of db.prepare(FAILS_AT).iterate(at)) seen.push(row)
        })
        return [seen, error]
      }
      return [
        endless.get(),
        endless.run(),
        [3, 100, 101, 1500].map((count) => take(endless.iterate(), count)),
        [0, 99, 100, 1000].map((count) => [...db.prepare(`${ENDLESS} limit ?`).iterate(count)]),
        [1, 3, 101, 150].map(failing),
        take(db.prepare(FAILS_AT).iterate(5), 2),
      ]
    }))

  test('while an iterator is open', () =>
    sameAsLive((db) => {
      const users = db.prepare('select id from users')
      const rows = users.iterate()
      return [
        () => rows.next(),
        () => users.busy,
        () => users.all(),
        () => db.prepare('select title from posts').all(),
        () => db.prepare('delete from posts').run(),
        () => db.close(),
        () => db.unsafeMode().prepare('delete from posts').run(),
        () => rows.return(),
        () => rows.next(),
        () => users.all(),
      ].map(attempt)
    }))

  test('in transactions, nested and of every kind', () =>
    sameAsLive((db) => {
      const seen = []
      const add = db.transaction(function (name) {
        seen.push([this === 'self', db.inTransaction])
        return db.prepare('insert into users (name) values (?)').run(name)
      })
      const nested = db.transaction(() => [add('Ed'), attempt(() => add('Ada')), add.immediate('Flo')])
      const abandoned = db.transaction(() => {
        add('Gus')
        throw new RangeError('No')
      })
      const rolledBack = db.transaction(() => db.exec("insert or rollback into users (name) values ('Ada')"))
      const failsAtCommit = db.transaction(() => db.prepare('insert into posts (user_id) values (99)').run())
      return [
        () => add.call('self', 'Di'),
        nested.exclusive,
        abandoned.deferred,
        db.transaction(rolledBack),
        failsAtCommit,
        () => [add.database === db, add.deferred.default === add, seen],
        () => db.prepare('select name from users').pluck().all(),
      ].map((step) => [attempt(step), db.inTransaction])
    }))

  test('in inTransaction, when transactions are written by hand', () =>
    sameAsLive((db) =>
      [
        'savepoint a',
        'savepoint "B"',
        'rollback to b',
        'release savepoint A',
        'begin; delete from posts',
        'begin',
        'end transaction',
        'commit',
        'begin; delete from nowhere; commit',
        'rollback',
        'create trigger t after delete on posts begin select 1; end',
      ].map((sql) => [attempt(() => void db.exec(sql)), db.inTransaction]),
    ))

  test('in pragmas', () =>
    sameAsLive((db) => [
      db.pragma('user_version = 7'),
      db.pragma('user_version', { simple: true }),
      db.pragma('foreign_keys = off', { simple: true }),
      db.pragma('foreign_keys'),
      db.pragma('table_info(users)'),
      db.pragma('journal_mode = memory'),
      db.prepare('pragma foreign_keys = on').run(),
    ]))

  test('with functions, aggregates and virtual tables', () =>
    sameAsLive((db) => {
      db.function('twice', (value) => value * 2)
      db.aggregate('product', { start: 1, step: (total, value) => total * value })
      db.table('pair', {
        columns: ['n'],
        *rows() {
          yield* [[1], [2]]
        },
      })
      db.function('reenter', () => attempt(() => db.prepare('select 1').get()).message)
      return [
        db.prepare('select twice(id) from users').all(),
        db.prepare('select product(id) from users').get(),
        db.prepare('select * from pair').all(),
        db.prepare('select reenter()').get(),
      ]
    }))
})
