import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createSuite } from '../support/suites.mjs'
import { since } from '../support/versions.mjs'

const RUNNERS = {
  vitest: {
    config: (setup) => ({
      'vitest.config.mjs': `export default { test: { globals: true, retry: 1, maxConcurrency: 2, setupFiles: ['${setup}'] } }`,
    }),
    load: (names, module) => `import ${names} from '${module}'`,
    retry: '',
    shuffle: ['--sequence.shuffle.tests', '--sequence.seed=3', '--no-isolate'],
  },
  jest: {
    config: (setup) => ({ 'jest.config.js': `module.exports = { transform: {}, setupFilesAfterEnv: ['${setup}'] }` }),
    load: (names, module) => `const ${names} = require('${module}')`,
    retry: 'jest.retryTimes(1)',
    shuffle: ['--randomize', '--seed=3'],
  },
}

describe.each(Object.entries(RUNNERS))('under %s', (runner, { config, load, retry, shuffle }) => {
  // An older Jest starts its concurrent tests beside all the others, which is not supported.
  const concurrent = runner === 'jest' && !since('jest', '30.5') ? 'test' : 'test.concurrent'
  const header = `
    ${load('{ randomUUID }', 'node:crypto')}
    ${load('Database', 'better-sqlite3')}
    ${load('{ cachedSqlite }', 'sql-cache/better-sqlite3')}
    ${load('{ configureScope }', `sql-cache/${runner}`)}
    ${retry}
    const db = cachedSqlite(() => new Database('app.db'))
    const add = (name, id = randomUUID()) => db.prepare('insert into users (id, name) values (?, ?)').run(id, name) && id
    const nameOf = (id) => db.prepare('select name from users where id = ?').pluck().get(id)
    beforeAll(() => { db.exec('create table if not exists users (id text, name text)') })`

  const source = ({ seeded = 'Ada', extra = '', gone = true } = {}) => `${header}
    describe('users', () => {
      let ada, own
      beforeAll(() => { ada = add('${seeded}') })
      beforeEach(() => { own = add('Own') })
      afterEach(() => { db.prepare('delete from users where id = ?').run(own) })
      afterAll(() => { db.exec('delete from users') })
      test('reads its set-up', () => {
        expect([nameOf(ada), nameOf(own)]).toEqual(['${seeded}', 'Own'])
        ${extra}
      })
      test.each(['Bob', 'Cy'])('has an equal title', (name) => { expect(nameOf(add(name))).toBe(name) })
      let tries = 0
      test('passes when it is tried again', () => {
        add('Di')
        expect(++tries).toBe(2)
      })
    })
    describe('concurrent', () => {
      for (const name of ['Ed', 'Flo', 'Gil', 'Hal']) {
        ${concurrent}(name, async () => {
          const id = add(name)
          await new Promise((resolve) => setTimeout(resolve, name.length * 3))
          expect(nameOf(id)).toBe(name)
        })
      }
    })
    test('has no SQL', () => { expect(1).toBe(1) })
    ${gone ? "test('will be gone', () => { add('Gone') })" : ''}`

  const scopesIn = (text) => [...text.matchAll(/^scope: "?test\/a\.test\.js > (.*?)"?$/gm)].map(([, name]) => name)

  test('a suite records, replays in any order, follows its changes, and is pruned', async () => {
    const suite = createSuite({ files: { ...config(`sql-cache/${runner}`), 'test/a.test.js': source() } })
    const database = join(suite.root, 'app.db')
    const mocks = () => suite.read('mocks/mocks.yaml')
    const passes = async (count, args, env) => {
      rmSync(database, { force: true })
      expect(await suite.run(runner, args, env)).toMatchObject({ problems: [], passed: count })
    }

    await passes(10)
    const recorded = mocks()
    expect(scopesIn(recorded).sort()).toEqual([
      '(beforeAll)',
      ...['Ed', 'Flo', 'Gil', 'Hal'].map((name) => `concurrent > ${name}`),
      'users > (afterAll)',
      'users > (beforeAll)',
      'users > has an equal title',
      'users > has an equal title #2',
      'users > passes when it is tried again',
      'users > reads its set-up',
      'will be gone',
    ])
    await passes(10, shuffle, { CI: 'true' })
    await passes(1, ['-t', 'reads its set-up'])
    expect(existsSync(database)).toBe(false)
    await passes(10, ['-u'])
    expect(mocks()).toBe(recorded)

    const extra = `expect(db.prepare('select id from users order by name').pluck().all()).toEqual([ada, own])`
    suite.write({ 'test/a.test.js': source({ extra }) })
    const { problems } = await suite.run(runner, [], { CI: 'true' })
    expect(problems).toEqual([expect.stringMatching(/^reads its set-up: .*No recording answers[\s\S]*a\.test\.js:\d+/)])
    await passes(10)
    await passes(10, [], { CI: 'true' })

    // The tests that are filtered out were recorded on the old set-up's rows.
    suite.write({ 'test/a.test.js': source({ seeded: 'Abe', gone: false }) })
    await passes(1, ['-u', '-t', 'reads its set-up'])
    expect(scopesIn(mocks())).toContain('will be gone')
    expect(scopesIn(mocks())).not.toContain('users > has an equal title')
    await passes(9, ['-u'])
    expect(scopesIn(mocks())).not.toContain('will be gone')
  })

  test.runIf(runner === 'vitest')(
    'skipping, fixtures, clean-ups and hooks of concurrent tests stay in their scopes',
    async () => {
      const source = `${header}
      beforeAll(() => () => { add('Last') })
      const withUser = test.extend({ user: async ({}, use) => { await use(add('Fixture')); add('Torn down') } })
      test('is skipped midway', ({ skip }) => { add('Skipped'); skip() })
      withUser('has a fixture', ({ user }) => { expect(nameOf(user)).toBe('Fixture') })
      describe.concurrent('together', () => {
        beforeEach(({ task }) => { add('Before ' + task.name); return () => { add('Cleaned ' + task.name) } })
        afterEach(({ task }) => { add('After ' + task.name) })
        for (const name of ['one', 'two']) test(name, () => new Promise((resolve) => setTimeout(resolve, 5)))
      })`
      const suite = createSuite({ files: { ...config('sql-cache/vitest'), 'test/a.test.js': source } })
      expect(await suite.run(runner)).toMatchObject({ problems: [], passed: 3 })
      const documents = suite.read('mocks/mocks.yaml').split(/^---$/m)
      const added = (document) => document.match(/Last|Fixture|Torn down|Skipped|(Before|After|Cleaned) \w+/g)
      expect(
        Object.fromEntries(documents.filter(added).map((each) => [scopesIn(each)[0], added(each).join()])),
      ).toEqual({
        '(beforeAll clean-up)': 'Last',
        'is skipped midway': 'Skipped',
        'has a fixture': expect.stringMatching(/^Fixture,.*Torn down$/),
        'together > one': 'Before one,After one,Cleaned one',
        'together > two': 'Before two,After two,Cleaned two',
      })
      rmSync(join(suite.root, 'app.db'))
      expect(await suite.run(runner, [], { CI: 'true' })).toMatchObject({ problems: [], passed: 3 })
    },
  )

  test('options are set for the project, a block or a test, and a caught miss is the error shown', async () => {
    const source = (name) => `${header}
      test('takes a volatile column', () => {
        configureScope({ volatile: ['users.name'] })
        const name = 'name ' + Math.random()
        expect(nameOf(add(name))).toBe(name)
      })
      describe('opted out', () => {
        configureScope({ mode: 'passthrough' })
        test('reaches the database', () => { expect(nameOf(add('Live'))).toBe('Live') })
      })
      test('hides a miss', () => {
        let status = 200
        try { add('${name}') } catch { status = 500 }
        expect(status).toBe(200)
      })
      test('swallows a miss', () => { try { add('${name}') } catch {} })`
    const suite = createSuite({
      files: {
        ...config('./setup.js'),
        'setup.js': `${load('{ configure }', `sql-cache/${runner}`)}; configure({ mockDir: 'sql', layout: 'per-file' })`,
        'test/a.test.js': source('Ada'),
      },
    })
    expect(await suite.run(runner)).toMatchObject({ problems: [], passed: 4 })
    expect(scopesIn(suite.read('sql/test/a.test.js.mocks.yaml')).sort()).toEqual([
      '(beforeAll)',
      'hides a miss',
      'swallows a miss',
      'takes a volatile column',
    ])
    rmSync(join(suite.root, 'app.db'))
    suite.write({ 'test/a.test.js': source('Bob') })
    expect((await suite.run(runner, [], { CI: 'true' })).problems).toEqual([
      expect.stringMatching(/^hides a miss: .*No recording answers/),
      expect.stringMatching(/^swallows a miss: .*No recording answers/),
    ])
  })
})
