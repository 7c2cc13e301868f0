import { once } from 'node:events'
import mysql from 'mysql2'
import { since } from '../support/versions.mjs'
import { connect, described, shown, withConnection, withPool } from './support.mjs'

export const schema = `
  create table users (id bigint unsigned primary key auto_increment, name varchar(20) not null unique, age int check (age >= 0));
  create table posts (id int primary key, user_id bigint unsigned, foreign key (user_id) references users (id));
  create table numbers (n int primary key);
  insert into numbers values ${Array.from({ length: 200 }, (_, index) => `(${index + 1})`)};
  create procedure both_of(x int) begin select x as first; select x + 1 as second; end;
  create function checked(n int) returns int begin
    if n = 5 then signal sqlstate '45000' set message_text = 'five'; end if;
    return n;
  end;`

// Older releases lack some of what is tried here, and hang where a stream is left early or `typeCast` throws.
const recent = since('mysql2', '3.27')

// Nor do they give a pool's refusals a code.
const refusal = recent ? shown : ({ message }) => message

const first = ([rows]) => rows
const calledBack = (call) =>
  new Promise((resolve) =>
    call((error, ...rest) => resolve([error ? shown(error) : error, rest.length, rest[0], described(rest[1])])),
  )

function eventsOf(command) {
  const events = []
  command.on('fields', (fields) => events.push(['fields', fields?.map(({ name }) => name)]))
  command.on('result', (...args) => events.push(['result', ...args]))
  command.on('error', (error) => events.push(['error', shown(error)]))
  return new Promise((resolve) => command.on('end', () => resolve(events)))
}

export const scenarios = {
  'reports what a write did': (context) =>
    withPool(context, {}, async (db) => [
      await db.query('insert into users (name, age) values (?, ?), (?, ?)', ['Ada', 36, 'Bob', 40]),
      await db.execute('update users set age = ? where id > ?', [40, 0]),
      await db.query('insert ignore into users (name) values (?)', ['Ada']),
      await db.execute('insert into users (id, name) values (?, ?)', [9007199254740993n, 'Big']),
      await db.query('delete from users where name = ?', ['Big']),
      await db.query("set time_zone = '+02:00'"),
    ]),

  'counts changed rows without FOUND_ROWS': (context) =>
    withConnection(context, { flags: ['-FOUND_ROWS'] }, (db) => db.query('update users set age = 40')),

  'expands names, lists and objects': (context) =>
    withPool(context, { namedPlaceholders: true }, async (db) =>
      [
        await db.query('insert into ?? set ?', ['users', { id: 10, name: "O'Hara ?", age: mysql.raw('1 + 1') }]),
        await db.query('insert into users (id, name) values ?', [
          [
            [11, 'Cy'],
            [12, 'Di'],
          ],
        ]),
        await db.query('select ?? from users where id in (?) order by id', [
          ['id', 'name'],
          [10, 12],
        ]),
        await db.query('select name from users where id in (?) order by id', [recent ? new Set([11]) : [11]]),
        await db.query(recent ? "select '?' as mark, ? as missing" : 'select ? as missing', [undefined]),
        await db.query('select ? as bare', 5),
        await db.query('select name from users where id = :id or id = :id + 1', { id: 10 }),
        await db.execute('select name from users where id = :id', { id: 11 }),
        await db.query({ sql: 'select ? as given', values: ['inside'] }),
      ].map(first),
    ),

  'follows a custom queryFormat': (context) => {
    function queryFormat(sql, values) {
      return sql.replace(/\$(\w+)/g, (_, key) => this.escape(values[key]))
    }
    return withConnection(context, { queryFormat }, (db) => db.query('select $a as a', { a: '$b ?' }).then(first))
  },

  'escapes for the mode of the session': (context) =>
    withConnection(context, {}, async (db) => {
      await db.query("set sql_mode = 'NO_BACKSLASH_ESCAPES'")
      return [db.escape("\\'"), recent && first(await db.query('select ? as v', ["\\'"]))]
    }),

  'commits and rolls back': (context) =>
    withPool(context, {}, async (pool) => {
      const db = await pool.getConnection()
      const outcomes = []
      for (const [id, end] of [
        [20, 'commit'],
        [21, 'rollback'],
      ]) {
        outcomes.push(await db.beginTransaction())
        outcomes.push(await db.execute('insert into users (id, name) values (?, ?)', [id, end]))
        outcomes.push(await db[end]())
      }
      db.release()
      return [outcomes, first(await pool.query('select name from users where id >= 20'))]
    }),

  'fails with the same fields': (context) =>
    withPool(context, {}, async (db) => {
      const errors = []
      for (const method of ['query', 'execute']) {
        for (const [sql, values] of [
          ['insert into users (id, name) values (?, ?)', [30, 'Ada']],
          ['insert into users (id, name, age) values (30, ?, -1)', ['Eve']],
          ['insert into posts values (1, ?)', [999]],
          ['select * from absent'],
          ['select absent()'],
          ['selec ?', [1]],
          ['select 1; select 2'],
        ]) {
          errors.push(await db[method](sql, values).catch(shown))
        }
      }
      if (!recent) return errors
      errors.push(await db.execute('select ?', [undefined]).catch(shown))
      errors.push(await db.execute('select ?', [new Map()]).catch(shown))
      const typeCast = () => {
        throw new RangeError('from typeCast')
      }
      errors.push(await db.query({ sql: 'select 1', typeCast }).catch(shown))
      errors.push((await db.query('select 1 as __proto__').catch(shown)).message)
      return errors
    }),

  'runs scripts and procedures': (context) =>
    withConnection(context, { multipleStatements: true }, async (db) => {
      const all = ([results, fields]) => [results, fields.map(described)]
      return [
        all(
          await db.query('select 1 as a; update users set age = ? where id = 1; select 2 as b from dual where 0', [7]),
        ),
        all(await db.query('call both_of(?)', [1])),
        all(await db.execute('call both_of(?)', [2])),
        await db.query('select 1; select * from absent; select 3').catch(shown),
        await eventsOf(db.connection.query('select 1 as a; do 1; select * from absent')),
      ]
    }),

  'prepares statements': (context) =>
    withConnection(context, {}, async (db) => {
      const prepared = await db.prepare('select name from users where id = ?')
      const found = [first(await prepared.execute([1])), first(await prepared.execute([2]))]
      found.push(await prepared.execute([1, 2]).catch(shown))
      await prepared.close()
      await db.execute('select 1')
      db.unprepare('select 1')
      await db.ping()
      return found
    }),

  ...(recent && {
    'resets a connection': (context) =>
      withConnection(context, {}, async (db) => {
        await db.query('set @kept = 1')
        await db.reset()
        return first(await db.query('select @kept'))
      }),
  }),

  'calls back in order': async (context) => {
    const db = connect(context)
    await new Promise((resolve) => db.connect(resolve))
    const order = []
    const noted = (name) => (outcome) => order.push(name) && outcome
    const outcomes = await Promise.all([
      calledBack((done) => db.query('select ? as a', [1], done)).then(noted('query')),
      calledBack((done) => db.execute('select ? as b', [2], done)).then(noted('execute')),
      calledBack((done) => db.query('do 1', done)).then(noted('do')),
      calledBack((done) => db.query('select * from absent', done)),
    ])
    const events = await eventsOf(db.execute('select n from numbers where n < ?', [3]))
    await new Promise((resolve) => db.end(resolve))
    return [order, outcomes, events, await calledBack((done) => db.query('select 1', done))]
  },

  'streams, stops early and fails midway': async (context) => {
    const db = connect(context)
    const read = async (command, limit) => {
      const seen = []
      for await (const { n } of command.stream({ highWaterMark: 2 })) if (seen.push(n) === limit) break
      return seen.join()
    }
    const outcomes = [
      await read(db.query('select n from numbers')),
      await read(db.execute('select n from numbers where n > ?', [190])),
      recent && (await read(db.query('select n + 1 as n from numbers'), 3)),
      await eventsOf(db.query('select checked(n) as n from numbers')),
      await read(db.query('select checked(n + 1) as n from numbers')).catch(shown),
      first(await db.promise().query('select 1 as usable')),
    ]
    await db.promise().end()
    return outcomes
  },

  'holds a pool to its limits': (context) =>
    withPool(context, { connectionLimit: 1, queueLimit: 1 }, async (pool) => {
      const events = []
      for (const name of ['connection', 'acquire', 'enqueue', 'release']) pool.on(name, () => events.push(name))
      const held = await pool.getConnection()
      await held.query('set @mine = 5')
      const queued = pool.query('select @mine as mine').then(first)
      const refused = await pool.query('select 2').catch(refusal)
      held.release()
      const found = await queued
      const again = await pool.getConnection()
      const same = again.connection === held.connection
      const replacement = pool.query('select @mine as fresh').then(first)
      again.destroy()
      return [found, refused, same, await replacement, events]
    }),

  'refuses when a pool may not wait, or has ended': async ({ url, wrap }) => {
    const pool = wrap(mysql.createPool({ uri: url, connectionLimit: 1, waitForConnections: false }))
    const promised = pool.promise()
    const outcomes = [first(await promised.query('select 1')), first(await promised.execute('select 2'))]
    outcomes.push(await eventsOf(pool.query('select 3')))
    await promised.getConnection()
    outcomes.push(await promised.query('select 4').catch(refusal))
    await promised.end()
    return [outcomes, await promised.query('select 5').catch(shown), pool instanceof mysql.Pool, pool.escape('a')]
  },

  'sets up each connection of a pool once': (context) =>
    withPool(context, { connectionLimit: 2 }, async (pool) => {
      pool.on('connection', (db) => db.query('set @visits = ifnull(@visits, 0) + 1'))
      const visits = (n) => pool.query('select @visits as visits, ? as n', [n]).then(first)
      return [await Promise.all([1, 2, 3].map(visits)), await visits(4)]
    }),

  'announces its start and end': async (context) => {
    const db = connect(context)
    await once(db, 'connect')
    const before = db.state
    db.end()
    await once(db, 'end')
    return [before, db.state, db.constructor.name]
  },
}
