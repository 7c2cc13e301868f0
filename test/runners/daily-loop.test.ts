// What happens under each runner as a project changes: its tests, its queries, its database.
import { describe, expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'
import { configs, NOWHERE, prelude, RUNNERS, run, verdict } from './one-line.mjs'

const SCHEMA = 'create table notes (id serial primary key, key uuid default gen_random_uuid(), body text unique)'

const app = (select = 'select body') => `
  const { Pool } = require('pg')
  const pool = new Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })
  exports.add = async (body) => (await pool.query('insert into notes (body) values ($1) returning key', [body])).rows[0].key
  exports.read = async (key) => (await pool.query('${select} from notes where key = $1', [key])).rows[0].body
  exports.status = (key) => exports.read(key).then(() => 200, () => 500)
  exports.end = () => pool.end()`

const writesAndReads = (title) => `
  it('${title}', async () => {
    const body = crypto.randomUUID() + LOADED
    assert.equal(await read(await add(body)), body)
  })`

// With `done`, where the runner has it.
const SEEDS = {
  vitest: 'seed',
  jest: '(done) => void seed().then(done, done)',
  mocha: '(done) => void seed().then(done, done)',
  node: '(_, done) => void seed().then(done, done)',
}

const notes = (runner, more = '') => `
  ${prelude(runner)}
  const assert = require('node:assert/strict')
  const crypto = require('node:crypto')
  const { add, read, status, end } = require('./app.cjs')
  const LOADED = Math.random()
  describe('notes', () => {
    let key
    const seed = async () => void (key = await add(crypto.randomUUID()))
    before(${SEEDS[runner]})
    after(() => end())
    ${writesAndReads('same title')}
    ${writesAndReads('same title')}
    it('is served', async () => assert.equal(await status(key), 200))
    ${more}
  })`

const other = (runner) => `
  ${prelude(runner)}
  const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })
  it('is another file', () => pool.query('insert into notes (body) values ($1)', [Math.random()]).then(() => pool.end()))`

describe.each(RUNNERS)('under %s', (runner) => {
  test('edits pass first time, and misses are never hidden', async ({ onTestFinished }) => {
    const database = await createDatabase('postgres', SCHEMA)
    onTestFinished(database.drop)
    const suite = createSuite({
      files: { ...configs(), 'app.cjs': app(), 'notes.test.cjs': notes(runner), 'other.test.cjs': other(runner) },
    })
    const runs = ({ url = database.url, ...options } = {}) =>
      run(suite.root, runner, ['notes.test.cjs', 'other.test.cjs'], { env: { DATABASE_URL: url }, ...options })
    const documents = (file) =>
      suite
        .read('mocks/mocks.yaml')
        .split(/^---\n/m)
        .filter((text) => text.includes(`file: ${file}`))

    expect(verdict(await runs())).toEqual({ passed: 4 })
    expect(documents('notes').join('')).toMatch(/notes > \(beforeAll\)[\s\S]*notes > same title #2/)
    const untouched = documents('other')
    expect(untouched).not.toEqual([])

    // A new test and a changed query. The second attempt alone is reported.
    suite.write({ 'app.cjs': app('select id, body'), 'notes.test.cjs': notes(runner, writesAndReads('is new')) })
    const edited = await runs()
    expect(verdict(edited)).toEqual({ passed: 5 })
    expect(edited.output).toMatch(/sql-cache: .*4 recorded \(notes.test.cjs: /)
    expect(edited.output).not.toMatch(/Error|fail[^ ]/)
    expect(edited.output.match(/is new/g)?.length ?? 0).toBeLessThanOrEqual(runner === 'node' ? 2 : 1)
    expect(documents('other')).toEqual(untouched)
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 5 })

    // A planted bug fails as itself.
    const recorded = suite.read('mocks/mocks.yaml')
    suite.write({ 'app.cjs': app('select id, upper(body) as body') })
    const unreachable = await runs({ url: NOWHERE, title: 'is served' })
    expect(unreachable.status).toBe(1)
    expect(unreachable.output).toMatch(/ENOENT[\s\S]*upper\(body\)/)
    const missed = await runs({ offline: true, title: 'is served' })
    expect(missed.status).toBe(1)
    expect(missed.output).toMatch(/No recording answers[\s\S]*upper\(body\)[\s\S]*app\.cjs:5/)
    expect(suite.read('mocks/mocks.yaml')).toBe(recorded)
    const bug = await runs()
    expect(bug.status).not.toBe(0)
    expect(bug.output).toContain('strictly')
    expect(bug.output).not.toMatch(/SQL_CACHE|No recording/)
  })
})
