// What happens under each runner as a project changes: its tests, its queries, its files.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { changedLines, configs, NOWHERE, POOL, prelude, project, RUNNERS, verdict } from './one-line.mjs'

// It is never cleaned.
const SCHEMA = 'create table notes (id serial primary key, key uuid default gen_random_uuid(), body text unique)'

const app = (select = 'select body') => `
  const pool = ${POOL}
  exports.add = async (body) => (await pool.query('insert into notes (body) values ($1) returning key', [body])).rows[0].key
  exports.read = async (key) => (await pool.query('${select} from notes where key = $1', [key])).rows[0].body
  exports.status = (key) => exports.read(key).then(() => 200, () => 500)
  exports.end = () => pool.end()`

const writesAndReads = (title, suffix = 'LOADED') => `
  it('${title}', async () => {
    const body = crypto.randomUUID() + ${suffix}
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
  const pool = require('./pool.cjs')
  it('is another file', () => pool.query('insert into notes (body) values ($1)', [Math.random()]))`

async function recorded(runner, files) {
  const tests = Object.keys(files).filter((name) => name.includes('.test.'))
  const made = await project(runner, { 'app.cjs': app(), ...files }, tests)
  await made.database.query(SCHEMA)
  expect(verdict(await made.runs())).toEqual({ passed: expect.any(Number) })
  return { ...made, mocks: () => made.suite.read('mocks/mocks.yaml') }
}

const documents = (mocks, text) => mocks.split(/^---\n/m).filter((document) => document.includes(text))

describe.each(RUNNERS)('under %s', (runner) => {
  test('each edit passes first time and then offline, and leaves the other file alone', async () => {
    const { suite, runs, mocks } = await recorded(runner, {
      'notes.test.cjs': notes(runner),
      'other.test.cjs': other(runner),
    })
    expect(mocks()).toMatch(/notes > \(beforeAll\)[\s\S]*notes > same title #2/)
    const untouched = documents(mocks(), 'file: other')
    expect(untouched).not.toEqual([])

    async function edit(files, passed) {
      suite.write(files)
      const run = await runs()
      expect(verdict(run)).toEqual({ passed })
      // The second attempt alone is reported.
      expect(run.output).not.toMatch(/Error|fail[^ ]/)
      expect(run.output.match(/is new/g)?.length ?? 0).toBeLessThanOrEqual(runner === 'node' ? 2 : 1)
      expect(documents(mocks(), 'file: other')).toEqual(untouched)
      expect(verdict(await runs({ offline: true }))).toEqual({ passed })
      return run.output
    }
    const recordsAll = /sql-cache: .*4 recorded \(notes.test.cjs: /
    expect(await edit({ 'notes.test.cjs': notes(runner, writesAndReads('is new')) }, 5)).toMatch(recordsAll)
    expect(await edit({ 'notes.test.cjs': notes(runner, writesAndReads('is new', "'!'")) }, 5)).toMatch(recordsAll)
    expect(await edit({ 'app.cjs': app('select id, body') }, 5)).toMatch(recordsAll)
    expect(await edit({ 'notes.test.cjs': notes(runner) }, 4)).toMatch(/No test uses .*\n.*notes > is new\n/)
  })

  test('a planted bug fails as itself, and neither a miss nor a database that is down is hidden', async () => {
    const { suite, runs, mocks } = await recorded(runner, { 'notes.test.cjs': notes(runner) })
    const before = mocks()
    suite.write({ 'app.cjs': app('select id, upper(body) as body') })
    const unreachable = await runs({ url: NOWHERE, title: 'is served' })
    expect(unreachable.status).toBe(1)
    expect(unreachable.output).toMatch(/ENOENT[\s\S]*upper\(body\)/)
    const missed = await runs({ offline: true, title: 'is served' })
    expect(missed.status).toBe(1)
    expect(missed.output).toMatch(/No recording answers[\s\S]*upper\(body\)[\s\S]*app\.cjs:4/)
    expect(mocks()).toBe(before)
    const bug = await runs()
    expect(bug.status).not.toBe(0)
    expect(bug.output).toContain('strictly')
    expect(bug.output).not.toMatch(/SQL_CACHE|No recording/)
  })

  test('a file that is skipped whole keeps its recordings', async () => {
    const file = (modifier) => ({
      'a.test.cjs': `${prelude(runner)}
        describe${modifier}('notes', () => void it('reads', () => require('./pool.cjs').query('select id from notes')))`,
    })
    const { suite, runs } = await recorded(runner, file(''))
    suite.write(file('.skip'))
    expect(await runs({ env: { SQL_CACHE_MODE: 'record' } })).toMatchObject({ status: 0 })
    suite.write(file(''))
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })
  })
})

test.each([true, false])('a test that was skipped over a migration is recorded again (repeatable: %s)', async (on) => {
  const file = (modifier) => ({
    'a.test.cjs': `const pool = require('./pool.cjs')
      it('reads ids', () => pool.query('select id from notes'))
      it${modifier}('reads keys', () => pool.query('select key from notes'))
      it${modifier}('reads bodies', () => pool.query('select body from notes'))`,
  })
  const { suite, database, runs } = await recorded('vitest', {
    ...configs({ options: `{ repeatable: ${on} }` }),
    ...file(''),
    'migrations/1.sql': SCHEMA,
  })
  const migration = 'alter table notes drop body'
  await database.query(migration)
  suite.write({ ...file('.skip'), 'migrations/2.sql': migration })
  expect(verdict(await runs())).toEqual({ passed: 1 })
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })

  suite.write(file(''))
  const failure = (text) => ({ status: 1, output: expect.stringContaining(text) })
  expect(await runs({ offline: true })).toMatchObject({ ...failure('recorded on another schema'), passed: 1 })
  expect(await runs()).toMatchObject({ ...failure('column "body" does not exist'), passed: 2 })
  await database.query('alter table notes add body text')
  expect(verdict(await runs())).toEqual({ passed: 3 })
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 3 })
})

test("an edit leaves alone the file's other tests, if they have no generated arguments", async () => {
  const reads = (title, column) =>
    `it('${title}', () => require('./app.cjs').add(null).then(() => pool.query('select ${column} from notes limit 0')))`
  const file = (...more) => ({
    'a.test.cjs': ["const pool = require('./pool.cjs')", reads('a', 'id'), reads('b', 'id'), ...more].join('\n'),
  })
  const { suite, runs, mocks } = await recorded('mocha', file())
  const before = mocks()
  suite.write(file(reads('c', 'id')))
  expect(verdict(await runs())).toEqual({ passed: 3 })
  // The time, seed and clock of the file's loading.
  expect(changedLines(before, mocks()).removed).toBeLessThanOrEqual(3)
  suite.write(file(reads('c', 'body')))
  expect(verdict(await runs())).toEqual({ passed: 3 })
  expect(documents(mocks(), 'select id')).toEqual(documents(before, 'select id'))
})

test('the summary names what cannot be recorded, and why', async () => {
  const file = `
    it('copies', async () => {
      const client = await require('./pool.cjs').connect()
      await client.query(require('pg-copy-streams').to('copy (select 1) to stdout')).toArray()
      client.release()
    })`
  const { runs } = await project('mocha', { 'a.test.cjs': file }, ['a.test.cjs'])
  const named = /1 not recordable\n.*\n +a\.test\.cjs > copies: .*COPY/i
  expect(await runs()).toMatchObject({ status: 0, output: expect.stringMatching(named) })
  expect(await runs()).toMatchObject({ status: 0, output: expect.stringMatching(named) })
})

test('the summary names a test file that is gone, and says when no statement was seen', async () => {
  const files = { 'a.test.cjs': other('mocha'), 'b.test.cjs': "it('has no SQL', () => {})" }
  const { database, suite, runs } = await project('mocha', files, ['*.test.cjs'])
  await database.query(SCHEMA)
  expect((await runs({ title: 'has no SQL' })).output).toContain('sql-cache: no statement came through')
  expect(verdict(await runs())).toEqual({ passed: 2 })
  rmSync(join(suite.root, 'a.test.cjs'))
  expect((await runs()).output).toMatch(/test files are gone.*\n +a\.test\.cjs\n/)
})
