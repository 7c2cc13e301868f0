import { existsSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { clientFolder } from '../support/prisma-clients.mjs'
import { createSuite } from '../support/suites.mjs'
import { configs, run, verdict } from './one-line.mjs'

const ID = { postgres: 'serial', mysql: 'int auto_increment', sqlite: 'integer' }
const withMysql = dialects.includes('mysql')

async function project(runner, clients) {
  const env = { PRISMA: fileURLToPath(new URL('..', clientFolder('sqlite'))) }
  for (const dialect of dialects) {
    const columns = `id ${ID[dialect]} primary key, name text, email varchar(80) unique, age int`
    const database = await createDatabase(dialect, `create table users (${columns})`)
    onTestFinished(database.drop)
    env[dialect.toUpperCase()] = database.url
  }
  const suite = createSuite({
    copyOf: 'test/runners/fixtures/one-line',
    files: {
      ...configs(),
      'app.test.mjs': `
        import common from './commonjs-clients.cjs'
        import declare from './declare.cjs'
        import modules from './module-clients.mjs'
        ${runner === 'node' ? "import * as runner from 'node:test'" : 'const runner = globalThis'}
        declare(runner, ${clients})`,
    },
  })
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
  const passed = withMysql ? 42 : 28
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
  const clients = withMysql ? 17 : 12
  expect(verdict(await runs([]))).toEqual({ passed: clients * 2 })
  rmSync(env.SQLITE)
  expect(verdict(await runs([], { offline: true }))).toEqual({ passed: clients * 2 })
  expect(verdict(await runs([], { offline: true, title: 'second' }))).toEqual({ passed: clients })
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
