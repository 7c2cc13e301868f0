// What each one-line set-up must keep of its runner, and what it refuses.
import { cpSync, realpathSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { withSqlCache } from 'sql-cache/jest/config'
import { sqlCache } from 'sql-cache/vitest/config'
import { expect, test, vi } from 'vitest'
import { configs, NOWHERE, POOL, prelude, project, verdict } from './one-line.mjs'

const MIGRATE = 'drop table if exists notes; create table notes (id serial, body text)'

/** Puts a copy of a package in place of its link, and has it claim another version. */
function withVersion(suite, name, version) {
  const link = join(suite.root, 'node_modules', name)
  const installed = realpathSync(link)
  const manifest = `node_modules/${name}/package.json`
  rmSync(link)
  cpSync(installed, link, { recursive: true })
  suite.write({ [manifest]: JSON.stringify({ ...JSON.parse(suite.read(manifest)), version }) })
  return { NODE_PATH: dirname(installed) }
}

test('a wrong option is refused by name as the config loads', () => {
  expect(() => sqlCache({ mockdir: 'x' })).toThrow('sqlCache has no option "mockdir"')
  expect(() => sqlCache({ intercept: 'no' })).toThrow('"intercept" of sqlCache must be a boolean')
  expect(() => withSqlCache({}, { mode: 'online' })).toThrow('"mode" of withSqlCache must be one of')
  expect(() => withSqlCache({}, { reset() {} })).toThrow(/"reset" .* configure\(\) of sql-cache\/jest/)
  expect(() => withSqlCache('ts-jest')).toThrow('withSqlCache takes a Jest config')
})

test('a line that can reach no project says so', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  withSqlCache({ projects: ['packages/*'] })
  sqlCache().config({ test: { projects: ['packages/*'] } })
  withSqlCache({ projects: [{}] })
  expect(warn.mock.calls.map(([message]) => message.split(' cannot reach')[0])).toEqual(['withSqlCache', 'sqlCache'])
  warn.mockRestore()
})

const snapshotTest = (sql) => `
  const pool = require('./pool.cjs')
  test('has a snapshot', async () => {
    expect(globalThis.ownSetup).toBe(true)
    const body = await pool.query('${sql}').then(({ rows }) => rows[0].body, () => 'the attempt that missed')
    expect(body).toMatchSnapshot(${JSON.stringify(sql)})
  })`

test.each([
  [
    'vitest',
    {
      vitest: `{ globalSetup: 'migrate.cjs', projects: [{ test: { name: 'api', globals: true, setupFiles: 'own.mjs', runner: 'runner.mjs' } }] }`,
    },
    {
      'own.mjs': `
        import { configure } from 'sql-cache/vitest'
        configure({ hooks: { onDatabaseHit: () => console.log('the hook is heard') } })
        globalThis.ownSetup = globalThis.ownRunner`,
      'runner.mjs': `
        import { TestRunner } from 'vitest'
        globalThis.ownRunner = true
        export default class extends TestRunner {}`,
    },
  ],
  [
    'jest',
    { jest: `{ globalSetup: './migrate.cjs', preset: './preset/jest-preset.cjs' }` },
    {
      'preset/jest-preset.cjs': `module.exports = { setupFilesAfterEnv: ['<rootDir>/own.cjs'] }`,
      'own.cjs': `
        require('sql-cache/jest').configure({ hooks: { onDatabaseHit: () => console.log('the hook is heard') } })
        globalThis.ownSetup = true`,
    },
  ],
])(
  "%s keeps the project's own set-up, replays the global one, and saves one attempt's snapshots",
  async (runner, config, files) => {
    const { suite, runs } = await project(runner, {
      ...configs({ options: '{ redact: [/s3cret/] }', ...config }),
      ...files,
      'migrate.cjs': `module.exports = async () => void (await ${POOL}.query("${MIGRATE}; insert into notes (body) values ('seed')"))`,
      'notes.test.cjs': snapshotTest('select body from notes'),
    })
    const first = await runs()
    expect(verdict(first)).toEqual({ passed: 1 })
    expect(first.output).toContain('the hook is heard')
    expect(verdict(await runs({ url: NOWHERE }))).toEqual({ passed: 1 })

    suite.write({ 'notes.test.cjs': snapshotTest('select body from notes where body <> $$s3cret$$') })
    rmSync(join(suite.root, '__snapshots__'), { recursive: true })
    expect(verdict(await runs())).toEqual({ passed: 1 })
    expect(suite.read('__snapshots__/notes.test.cjs.snap')).toMatch(/= `"seed"`;\n$/)
    expect(suite.read('mocks/mocks.yaml')).not.toContain('s3cret')
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })

    suite.write({
      'migrate.cjs': `module.exports = () => ${POOL}.query('create tabel notes').then(() => {}, () => {})`,
    })
    expect(await runs({ offline: true })).toMatchObject({ status: 1, output: expect.stringContaining('create tabel') })
  },
)

test.each(['vitest', 'jest', 'mocha', 'node'])('under %s, a miss that a hook catches fails the run', async (runner) => {
  const file = `
    ${prelude(runner)}
    const pool = require('./pool.cjs')
    before(() => pool.query('alter table notes add colour text').then(() => {}, () => {}))
    it('sends nothing', () => {})`
  const { runs } = await project(runner, { 'notes.test.cjs': file }, ['notes.test.cjs'])
  expect(await runs({ offline: true })).toMatchObject({ status: 1, output: expect.stringContaining('add colour text') })
})

test('under mocha, a file records only after the set-up that all files share has run live', async () => {
  const counts = (table) => `
    const pool = require('./pool.cjs')
    let tries = 0
    it('counts on its second try', async function () {
      this.retries(1)
      const { rows } = await pool.query('select count(*)::int from ${table}')
      require('node:assert').deepEqual([rows, ++tries], [[{ count: 0 }], 2])
    })`
  const { database, suite, runs } = await project(
    'mocha',
    {
      'hooks.cjs': `exports.mochaHooks = { beforeAll: () => require('./pool.cjs').query('${MIGRATE}') }
        exports.mochaGlobalTeardown = () => {}`,
      'a.test.cjs': counts('notes'),
    },
    ['--require=./hooks.cjs', '*.test.cjs'],
  )
  expect(verdict(await runs())).toEqual({ passed: 1 })
  await database.query('drop table notes')
  suite.write({ 'b.test.cjs': counts('notes as b') })
  expect(verdict(await runs())).toEqual({ passed: 2 })
  suite.write({ 'b.test.cjs': counts('notes as c') })
  expect((await runs()).output.match(/\d+ passing/g)).toEqual(['2 passing'])
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 2 })
})

test.each(['--no-parallel', '--parallel'])(
  'under mocha %s, an edited query passes first time, and a hook may skip its block',
  async (flag) => {
    const file = `
      const { read } = require('./app.cjs')
      describe('skipped', () => {
        before(async function () { await read(); this.skip() })
        before(() => read())
        it('is skipped', () => {})
      })
      describe('run', () => void it('reads', () => read()))`
    const app = (column) => ({
      'app.cjs': `exports.read = () => require('./pool.cjs').query('select ${column} from pg_database')`,
    })
    const files = { ...app('oid'), 'a.test.cjs': file, 'b.test.cjs': file }
    const { suite, runs } = await project('mocha', files, [flag, '--jobs=2', '*.test.cjs'])
    expect(verdict(await runs())).toEqual({ passed: 2 })
    suite.write(app('datname'))
    const edited = await runs()
    expect(verdict(edited)).toEqual({ passed: 2 })
    expect(edited.output).not.toContain('failing')
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 2 })
  },
)

test('under node:test, concurrent tests and subtests have the right scopes, and a block can opt out', async () => {
  const file = `
    const { describe, it, beforeEach } = require('node:test')
    const { configureScope } = require('sql-cache/register')
    const pool = require('./pool.cjs')
    const ask = (word) => pool.query('select $1::text, now() from pg_sleep(0.01)', [word])
    describe('together', { concurrency: true }, () => {
      beforeEach(({ name }) => ask('before ' + name))
      it('one', () => ask('one'))
      it('two', (t) => t.test('inner', () => ask('inner')))
    })
    describe('live', { skip: Boolean(process.env.CI) }, () => {
      configureScope({ mode: 'passthrough' })
      it('three', () => ask('three'))
    })`
  const { suite, runs } = await project('node', { 'notes.test.cjs': file }, ['notes.test.cjs'])
  expect(verdict(await runs())).toEqual({ passed: 4 })
  expect(suite.read('mocks/mocks.yaml').match(/(?<=^scope: .* > )(one|two|three)$|(?<=args: \[")[\w ]+/gm)).toEqual([
    ...['one', 'before one', 'one'],
    ...['two', 'before two', 'before inner', 'inner'],
  ])
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 3 })
})

test.each([
  ['vitest', { vitest: "{ globalSetup: 'api/global.cjs' }" }],
  [
    'jest',
    { jest: "{ projects: [{ rootDir: 'api', globalSetup: '<rootDir>/global.cjs', testMatch, transform: {} }] }" },
  ],
])('under %s, a global set-up is stored again only with a test file, or after an edit', async (runner, config) => {
  const seed = (body) => ({
    'api/seed.cjs': `module.exports = () => ${POOL}.query('insert into notes (body) values ($1)', ['${body}' + Math.random()])`,
  })
  const { database, suite, runs } = await project(runner, {
    ...configs(config),
    ...seed('first'),
    'api/global.cjs': "module.exports = async () => void (await require('./seed.cjs')())",
    'api/notes.test.cjs': "it('reads', () => require('../pool.cjs').query('select id from notes'))",
  })
  await database.query(MIGRATE)
  expect(verdict(await runs())).toEqual({ passed: 1 })
  const recorded = suite.read('mocks/mocks.yaml')
  expect(verdict(await runs())).toEqual({ passed: 1 })
  expect(suite.read('mocks/mocks.yaml')).toBe(recorded)

  suite.write(seed('second'))
  expect(verdict(await runs())).toEqual({ passed: 1 })
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })
})

test("Jest's coverage counts the second attempt alone, and migrations beside its root are found", async () => {
  const app = (column) => ({
    'src/app.cjs': `
      exports.read = () => require('../pool.cjs').query('select ${column} from pg_database').then(
        () => 'read',
        () => 'missed',
      )`,
  })
  const { suite, runs } = await project(
    'jest',
    {
      ...configs({ jest: "{ rootDir: 'src', coverageReporters: ['json'] }" }),
      ...app('oid'),
      'package.json': '{}',
      'migrations/1.sql': '',
      'src/a.test.cjs': "it('reads', () => require('./app.cjs').read())",
    },
    ['--coverage', '--config=jest.config.cjs'],
  )
  expect(verdict(await runs())).toEqual({ passed: 1 })
  suite.write(app('datname'))
  expect(verdict(await runs())).toEqual({ passed: 1 })
  const [{ f: calls }] = Object.values(JSON.parse(suite.read('src/coverage/coverage-final.json')))
  expect(Object.values(calls)).toEqual([1, 1, 0])

  suite.write({ 'migrations/2.sql': '' })
  expect(await runs({ offline: true })).toMatchObject({ status: 1, output: expect.stringContaining('another schema') })
})

test('Jest can do without its globals', async () => {
  const { runs } = await project('jest', {
    ...configs({ jest: '{ injectGlobals: false }' }),
    'a.test.cjs':
      "require('@jest/globals').it('reads', () => require('./pool.cjs').query('select oid from pg_database'))",
  })
  expect(verdict(await runs())).toEqual({ passed: 1 })
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })
})

test.each([
  ['vitest', []],
  ['mocha', ['--require=./fixtures.cjs', 'a.test.cjs']],
])('under %s, verify does not compare a global set-up, whose work depends on what it finds', async (runner, args) => {
  const files = {
    ...configs({ vitest: "{ globalSetup: 'migrate.cjs' }" }),
    'fixtures.cjs': "exports.mochaGlobalSetup = require('./migrate.cjs')",
    'migrate.cjs': `
      const pool = require('./pool.cjs')
      module.exports = async () => void (await pool.query('select from notes').catch(() => pool.query('${MIGRATE}')))`,
    'a.test.cjs': "it('reads', () => require('./pool.cjs').query('select id from notes'))",
  }
  const { suite, runs } = await project(runner, files, args)
  expect(verdict(await runs())).toEqual({ passed: 1 })
  const recorded = suite.read('mocks/mocks.yaml')
  expect(verdict(await runs({ env: { SQL_CACHE_MODE: 'verify' } }))).toEqual({ passed: 1 })
  expect(suite.read('mocks/mocks.yaml')).toBe(recorded)
})

test('a driver that Vite inlines is intercepted', async () => {
  const { suite, runs } = await project('vitest', {
    ...configs({ vitest: "{ server: { deps: { inline: ['postgres'] } } }" }),
    'a.test.mjs': `
      import postgres from 'postgres'
      const sql = postgres(process.env.DATABASE_URL)
      it('reads', () => sql\`select count(*) from pg_database\`.finally(() => sql.end()))`,
  })
  expect(verdict(await runs())).toEqual({ passed: 1 })
  expect(suite.read('mocks/mocks.yaml')).toContain('from pg_database')
})

test.each([
  ['jest', '29.0.0'],
  ['mocha', '9.2.2'],
])('an unsupported %s is refused before any test runs', async (runner, version) => {
  const { suite, runs } = await project(runner, { 'a.test.cjs': "it('runs', () => {})" }, ['a.test.cjs'])
  const env = withVersion(suite, runner, version)
  const { output, passed } = await runs({ env })
  expect(output).toMatch(new RegExp(`sql-cache supports ${runner} .*, and this project has ${version}`))
  expect(passed).toBe(0)
})

test('a driver of an unsupported version is refused when it is used, unless interception is off', async () => {
  const file = "it('connects', () => require('./pool.cjs').query('select 1 from pg_database'))"
  const { suite, runs } = await project('mocha', { 'notes.test.cjs': file }, ['notes.test.cjs'])
  const env = withVersion(suite, 'pg', '8.7.3')
  expect((await runs({ env })).output).toContain('sql-cache supports pg ^8.11.3, and this project has 8.7.3')

  suite.write(configs({ options: '{ intercept: false }' }))
  expect(verdict(await runs({ env }))).toEqual({ passed: 1 })
  expect(suite.read('mocks/mocks.yaml')).not.toContain('pg_database')
})
