import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createSuite } from '../support/suites.mjs'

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
  const header = `
    ${load('{ randomUUID }', 'node:crypto')}
    ${load('Database', 'better-sqlite3')}
    ${load('{ cachedSqlite }', 'sql-cache/better-sqlite3')}
    ${load('{ configureScope }', `sql-cache/${runner}`)}
    ${retry}
    const db = cachedSqlite(() => new Database('app.db'))
    const add = (name, id = randomUUID()) => db.prepare('insert into users (id, name) values (?, ?)').run(id, name) && id
    const nameOf = (id) => db.prepare('select name from users where id = ?').pluck().get(id)
    beforeAll(() => { for (const table of ['users', 'guests']) db.exec('create table if not exists ' + table + ' (id text, name text)') })`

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
        test.concurrent(name, async () => {
          // A table of their own, since Jest 29 runs them beside all the other tests.
          const id = randomUUID()
          db.prepare('insert into guests (id, name) values (?, ?)').run(id, name)
          await new Promise((resolve) => setTimeout(resolve, name.length * 3))
          expect(db.prepare('select name from guests where id = ?').pluck().get(id)).toBe(name)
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
