// The `database` option of the one line, and the migrations that change such a database.
import { expect, onTestFinished, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'
import { changedLines, configs, NOWHERE, prelude, RUNNERS, run, verdict } from './one-line.mjs'

const FILES = ['a.test.cjs', 'b.test.cjs']
const SQL = {
  'migrations/1_notes.sql': 'create table notes (id serial, body text unique)',
  'fixtures.sql': "insert into notes (body) values ('seed')",
}
const CONTENTS = "schema: 'migrations', fixtures: 'fixtures.sql'"

// On a database that another test or file has used, the insert fails.
const notes = (runner) => `
  ${prelude(runner)}
  const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })
  for (const title of ['first', 'second']) {
    it(title, async () => {
      const { rows } = await pool.query("insert into notes (body) values ('mine') returning id")
      require('node:assert').deepEqual(rows, [{ id: 2 }])
    })
  }`

function project(runner, database, args = []) {
  const tests = Object.fromEntries(FILES.map((file) => [file, notes(runner)]))
  const suite = createSuite({ files: { ...configs({ options: `{ database: ${database} }` }), ...SQL, ...tests } })
  return { suite, runs: (options) => run(suite.root, runner, [...args, ...FILES], options) }
}

async function server() {
  const database = await createDatabase('postgres')
  onTestFinished(database.drop)
  return { DATABASE_URL: database.url }
}

test.each(RUNNERS)('under %s, each test records on a clean database, and a migration is noticed', async (runner) => {
  const env = await server()
  const { suite, runs } = project(runner, `{ url: process.env.DATABASE_URL, ${CONTENTS} }`)
  expect(verdict(await runs({ env }))).toEqual({ passed: 4 })
  expect(verdict(await runs({ env: { DATABASE_URL: NOWHERE } }))).toEqual({ passed: 4 })

  const recorded = suite.read('mocks/mocks.yaml')
  suite.write({ 'migrations/2_colour.sql': 'alter table notes add colour text' })
  expect(await runs({ env, offline: true })).toMatchObject({
    status: 1,
    output: expect.stringMatching(/another schema.*migrations/),
  })
  expect(verdict(await runs({ env }))).toEqual({ passed: 4 })
  expect(changedLines(recorded, suite.read('mocks/mocks.yaml'))).toEqual({ removed: 2, added: 2 })
})

test('a breaking migration fails with the database and without', async () => {
  const env = await server()
  const { suite, runs } = project('mocha', `{ url: process.env.DATABASE_URL, schema: 'migrations' }`)
  suite.write({ 'migrations/2_seed.sql': SQL['fixtures.sql'] })
  expect(verdict(await runs({ env }))).toEqual({ passed: 4 })
  suite.write({ 'migrations/3_rename.sql': 'alter table notes rename body to text' })
  expect(await runs({ env })).toMatchObject({ status: 4, output: expect.stringContaining('"body" of relation') })
  expect((await runs({ env, offline: true })).status).not.toBe(0)
})

test("one embedded database serves all of a Jest worker's files", async () => {
  const { runs } = project('jest', `{ dialect: 'postgres', embedded: true, ${CONTENTS} }`, ['--runInBand'])
  expect(verdict(await runs())).toEqual({ passed: 4 })
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 4 })
})

test.each(['vitest', 'jest'])(
  'under %s, a set-up file adds `migrate` once the application has loaded',
  async (runner) => {
    const suite = createSuite({
      files: {
        ...configs({
          options: "{ database: { dialect: 'sqlite', variable: 'NOTES' } }",
          vitest: "{ setupFiles: 'setup.mjs', isolate: false, maxWorkers: 1, env: { NOTES: 'unused.db' } }",
          jest: "{ setupFilesAfterEnv: ['./setup.mjs'] }",
        }),
        'app.mjs': `
        import Database from 'better-sqlite3'
        export const db = new Database(process.env.NOTES)
        export const secret = Math.random()
        export const migrate = ({ url }) => void new Database(url).exec('create table notes (body unique)').close()`,
        'setup.mjs': `
        import { configure } from 'sql-cache/${runner}'
        import { migrate } from './app.mjs'
        configure({ database: { migrate } })`,
        'a.test.mjs': `
        import { db, secret } from './app.mjs'
        it.each([1, 2])('adds note %d', () => void db.prepare('insert into notes values (?)').run(secret))`,
      },
    })
    expect(verdict(await run(suite.root, runner, []))).toEqual({ passed: 2 })
    expect(verdict(await run(suite.root, runner, [], { offline: true }))).toEqual({ passed: 2 })
  },
)
