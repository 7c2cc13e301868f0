import { randomBytes, randomUUID } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { dialects } from '../support/databases.mjs'
import { createDialectProject } from '../support/dialect-project.mjs'

const VERIFY = { code: 'SQL_CACHE_VERIFY' }
const KEYS = { postgres: 'serial primary key', mysql: 'int auto_increment primary key', sqlite: 'integer primary key' }

const schemaOf = (dialect) => `
  create table plans (id int primary key, name varchar(20), price int);
  create table users (
    id ${KEYS[dialect]}, name varchar(40), hash varchar(64), age int, plan_id int, role varchar(10) default 'member',
    made timestamp default current_timestamp
  );
  create table sessions (token varchar(36), user_id int, expires bigint);
  insert into plans values (1, 'free', 0), (2, 'team', 20), (3, 'firm', 90);
  insert into users (name, hash, age, plan_id) values ('Ada', 'salted-once', 36, 2)`

const pick = (count) => Math.floor(Math.random() * count)

/** Tests that leave their rows behind. */
const suite = {
  async 'signs up'(raw) {
    const name = `user ${Math.random()}`
    const values = [name, randomBytes(16).toString('hex'), 20 + pick(50), 1 + pick(3)]
    await raw('insert into users (name, hash, age, plan_id) values (?, ?, ?, ?)', values)
    const [user] = await raw('select * from users where name = ?', [name])
    await raw('select name, price from plans where id = ?', [user.plan_id])
    const tokens = Array.from({ length: 1 + pick(3) }, () => randomUUID())
    const open = (token) => raw('insert into sessions values (?, ?, ?)', [token, user.id, Date.now() + 1000])
    await Promise.all(tokens.map(open))
    await raw(`select * from sessions where token in (${tokens.map(() => '?')})`, tokens)
    await raw('select user_id from sessions where expires > ?', [Date.now()])
  },
  async 'lists users'(raw) {
    await raw('select * from users order by id')
    await raw('select name from users order by id desc limit 2')
    await raw('select plan_id, count(*) as n, max(age) as oldest from users group by plan_id')
    await raw('select current_timestamp as at')
  },
  async 'lists plans'(raw) {
    await raw('select * from plans order by price')
  },
  async 'has a birthday'(raw) {
    await raw('select age from users where id = 1')
    await raw('update users set age = ? where id = 1', [40 + pick(1000)])
  },
}

async function setUp(dialect) {
  const { database, mockDir, ...project } = await createDialectProject(dialect, schemaOf(dialect), { repeatable: true })
  const all = (tests) => async (raw, cache) => {
    for (const [name, body] of Object.entries(tests)) await cache.scope(name, () => body(raw))
  }
  const run = (mode, tests = suite, options = {}) => project.run(mode, all(tests), options)
  const reset = () => database.query(`drop table plans; drop table users; drop table sessions; ${schemaOf(dialect)}`)
  return { database, run, reset, path: join(mockDir, 'mocks.yaml') }
}

describe.each(dialects)('verify of a repeatable suite on %s', (dialect) => {
  test('stays green a month later, on a new database and on one that is never cleaned', async () => {
    const { run, reset, path } = await setUp(dialect)
    await run('record')
    const monthBefore = (date) => new Date(Date.parse(date) - 30 * 86_400_000).toISOString().slice(0, 10)
    const aged = readFileSync(path, 'utf8').replace(/\d{4}-\d\d-\d\d/g, monthBefore)
    writeFileSync(path, aged)
    await reset()
    await run('verify')
    // From now on the seed's row has an earlier night's random age when the users are listed.
    for (let night = 0; night < 5; night++) await run('verify', suite, { volatile: ['users.age'] })
    expect(readFileSync(path, 'utf8')).toBe(aged)
  })

  test.each([
    ['a seed row', 'update plans set price = 25 where id = 2', /price:\s+- recorded: .*20.*\s+\+ database: .*25/],
    [
      'a seed row among those of tests',
      "update users set name = 'Eve'",
      /name:\s+- recorded: .*Ada.*\s+\+ database: .*Eve/,
    ],
    ['a seed row that has gone', 'delete from users', /Ada/],
    ['a new seed row', "insert into plans values (4, 'gold', 99)", /gold/],
    ['a new column', 'alter table users add note text', /columns:/],
    ['a salted hash', "update users set hash = 'salted-again'", /salted-again/],
  ])('reports %s', async (_, change, message) => {
    const { run, reset, database } = await setUp(dialect)
    await run('record')
    await reset()
    await database.query(change)
    await expect(run('verify')).rejects.toMatchObject({ ...VERIFY, message: expect.stringMatching(message) })
  })

  test.skipIf(dialect === 'sqlite')("reports a column's new type and new default", async () => {
    const { run, reset, database } = await setUp(dialect)
    await run('record')
    await database.query(`alter table users ${dialect === 'mysql' ? 'modify age' : 'alter age type'} bigint`)
    await expect(run('verify')).rejects.toThrow(/columns:/)
    await reset()
    await database.query("alter table users alter role set default 'guest'")
    await expect(run('verify')).rejects.toThrow(/role:\s+- recorded: .*member.*\s+\+ database: .*guest/)
  })

  test.each([true, false])('accepts a listed column that is only read (repeatable: %s)', async (repeatable) => {
    const { run, database } = await setUp(dialect)
    const tests = {
      async 'logs in'(raw) {
        const [{ secret }] = await raw('select name, hash as secret from users')
        await raw('select name from users where hash = ?', [secret])
      },
    }
    await run('record', tests, { repeatable })
    await database.query("update users set hash = 'salted-again'")
    await run('verify', tests, { repeatable, volatile: ['users.hash'] })
    await expect(run('verify', tests, { repeatable })).rejects.toMatchObject(VERIFY)
  })

  test('a test that draws nothing must run the statements that it recorded', async () => {
    const { run } = await setUp(dialect)
    const running = (...statements) => ({
      async test(raw) {
        for (const sql of statements) await raw(sql)
      },
    })
    await run('record', running('select id from plans', 'delete from sessions'))
    await expect(run('verify', running('select name from plans'))).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
    await expect(run('verify', running('select id from plans'))).rejects.toThrow('this recorded write never came')
  })
})
