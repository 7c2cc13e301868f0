import { existsSync, rmSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'
import { APPLICATION, applicationEnvironment, applicationTests, CLIENTS, withMysql } from './application.mjs'
import { configs, run, verdict } from './one-line.mjs'

async function project(runner, clients) {
  const env = await applicationEnvironment()
  const files = { ...configs(), 'app.test.mjs': applicationTests(runner, clients) }
  const suite = createSuite({ copyOf: APPLICATION, files })
  const runs = (args, options) => run(suite.root, runner, [...args, 'app.test.mjs'], { env, ...options })
  return { suite, env, runs }
}

test.each([
  ['vitest', ['--pool=forks'], ['--pool=threads']],
  ['jest', [], []],
  ['mocha', [], []],
  ['node', [], []],
])('under %s, an application that never mentions sql-cache records, then replays', async (runner, first, second) => {
  const { env, runs } = await project(runner, '{ ...common.drivers, ...modules }')
  const passed = 2 * (CLIENTS.drivers + CLIENTS.modules)
  const recording = await runs(first)
  expect(verdict(recording)).toEqual({ passed })
  expect(recording.output).toContain(`sql-cache: 0 tests replayed, ${passed} recorded`)

  rmSync(env.SQLITE)
  const replay = await runs(second, { offline: true })
  expect(verdict(replay)).toEqual({ passed })
  expect(replay.output).toContain(`sql-cache: ${passed} tests replayed\n`)
  expect(existsSync(env.SQLITE)).toBe(false)
})

test('ORMs that have no adapter record too, and under every ORM a test replays without the one that connected', async () => {
  const { env, runs } = await project('mocha', '{ ...common.drivers, ...common.withNoAdapter }')
  const clients = CLIENTS.drivers + CLIENTS.withNoAdapter
  expect(verdict(await runs([]))).toEqual({ passed: clients * 2 })
  rmSync(env.SQLITE)
  expect(verdict(await runs([], { offline: true }))).toEqual({ passed: clients * 2 })
  expect(verdict(await runs([], { offline: true, title: 'second' }))).toEqual({ passed: clients })
})

test("sqlite3's own conveniences give what they do live, and its native events are refused", async () => {
  const file = `
    const assert = require('node:assert')
    const { promisify } = require('node:util')
    const db = new (require('sqlite3').Database)(':memory:')
    it('waits and maps', async () => {
      let count = 0
      db.serialize(() => db.run('create table t (a, b)').run("insert into t values (1, 'x'), (2, 'y')", () => count++))
      await promisify(db.wait).call(db)
      const map = promisify(db.map).bind(db)
      assert.deepEqual([count, await map('select * from t')], [1, { 1: 'x', 2: 'y' }])
      assert.deepEqual(await map('select a, b, 3 as c from t where a = ?', 1), { 1: { a: 1, b: 'x', c: 3 } })
    })
    it('traces', () => assert.throws(() => db.on('trace', () => {}), { code: 'SQL_CACHE_UNSUPPORTED' }))`
  const suite = createSuite({ files: { ...configs(), 'a.test.cjs': file } })
  const runs = async (options) => verdict(await run(suite.root, 'mocha', ['a.test.cjs'], options))
  expect([await runs({}), await runs({ offline: true })]).toEqual([{ passed: 2 }, { passed: 2 }])
})

test('an explicit adapter takes the place of interception, and records each statement once', async () => {
  const { suite, env } = await project('vitest', '{}')
  const runs = (offline) => run(suite.root, 'vitest', ['adapters.spec'], { env, offline })
  const adapters = withMysql ? 16 : 12
  expect(verdict(await runs(false))).toEqual({ passed: adapters * 2 + 1 })
  for (const folder of ['own', 'mocks']) {
    expect(suite.read(`${folder}/mocks.yaml`).match(/sql: select count/g)).toHaveLength(adapters)
  }
  rmSync(env.SQLITE)
  expect(verdict(await runs(true))).toEqual({ passed: adapters * 2 + 1 })
  expect(existsSync(env.SQLITE)).toBe(false)
})

test.each([
  ['before', { NODE_OPTIONS: '--import=tsx' }, []],
  ['after', {}, ['--import=tsx']],
])('a driver that is an ES module is intercepted with a loader that comes %s the one line', async (_, env, args) => {
  const database = await createDatabase('postgres')
  onTestFinished(database.drop)
  const file = `
    import { test } from 'node:test'
    import postgres from 'postgres'
    const sql: postgres.Sql = postgres('${database.url}')
    test('reads', () => sql\`select count(*) from pg_database\`.finally(() => sql.end()))`
  const suite = createSuite({ files: { ...configs(), 'a.test.mts': file } })
  expect(verdict(await run(suite.root, 'node', [...args, 'a.test.mts'], { env }))).toEqual({ passed: 1 })
  expect(suite.read('mocks/mocks.yaml')).toContain('select count(*) from pg_database')
})
