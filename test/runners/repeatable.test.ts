// A scope's clock and seed beside what tests do for themselves: fake timers, stubs, `.only`, concurrency and faker.
import { describe, expect, test } from 'vitest'
import { POOL, project, RUNNERS, verdict } from './one-line.mjs'

const ASK = `const ask = (value) => pool.query('select $1::text from pg_sleep(0.005)', [value])`

describe.each([
  ['vitest', 'vi', "{ toFake: ['Date', 'setTimeout'] }"],
  ['jest', 'jest', "{ doNotFake: ['nextTick', 'setImmediate'] }"],
])('under %s', (runner, api, faking) => {
  const tests = `
    ${ASK}
    test('fakes timers', async () => {
      const before = Date.now()
      ${api}.useFakeTimers(${faking})
      expect(Date.now()).toBe(before)
      ${api}.advanceTimersByTime(60000)
      await ask(Date.now())
      ${api}.useRealTimers()
    })
    describe('together', () => {
      for (const name of ['one', 'two']) {
        test.concurrent(name, async () => {
          for (let turn = 0; turn < 3; turn++) await ask([Math.random(), crypto.randomUUID(), Date.now()].join())
        })
      }
    })`
  const alone = {
    'vitest.config.mts': "export default { test: { globals: true, setupFiles: 'setup.mjs' } }",
    'jest.config.cjs': "module.exports = { testMatch: ['**/*.test.cjs'], setupFilesAfterEnv: ['./setup.cjs'] }",
    'setup.mjs': "import { configure } from 'sql-cache/vitest'; configure({ repeatable: true })",
    'setup.cjs': "require('sql-cache/jest').configure({ repeatable: true })",
    'pool.cjs': `module.exports = require('sql-cache/pg').cachedPg(${POOL})`,
  }

  test.each([
    ['the one line', {}],
    ['scopes alone', alone],
  ])('with %s, fake timers and concurrent tests replay, and `.only` drops no recording', async (_, setUp) => {
    const file = (text) => ({ 'a.test.cjs': `const pool = require('./pool.cjs')\n${text}` })
    const { suite, runs } = await project(runner, { ...setUp, ...file(tests) })
    expect(verdict(await runs())).toEqual({ passed: 3 })
    expect(verdict(await runs({ offline: true, title: 'two|fakes' }))).toEqual({ passed: 2 })

    suite.write(file(`${ASK}\ntest.only('is new', () => ask('new'))\ntest('fakes timers', () => {})`))
    expect(verdict(await runs({ env: { SQL_CACHE_MODE: 'record' } }))).toEqual({ passed: 1 })
    suite.write(file(`${tests}\ntest('is new', () => ask('new'))`))
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 4 })
  })
})

test.each(RUNNERS)('under %s, faker gives a test the same values when it replays alone', async (runner) => {
  const file = `
    ${runner === 'node' ? "import { it } from 'node:test'" : ''}
    import { faker } from '@faker-js/faker'
    import pool from './pool.cjs'
    ${ASK}
    const fixture = faker.string.uuid()
    for (const title of ['first', 'second']) it(title, () => ask(fixture + faker.internet.email()))`
  const { runs } = await project(runner, { 'a.test.mjs': file }, ['a.test.mjs'])
  expect(verdict(await runs())).toEqual({ passed: 2 })
  expect(verdict(await runs({ offline: true, title: 'second' }))).toEqual({ passed: 1 })
})

test("node:test's mock timers come and go, and a failing todo replays", async () => {
  const file = `
    const { test } = require('node:test')
    const pool = require('./pool.cjs')
    ${ASK}
    test('mocks timers', async ({ mock }) => {
      mock.timers.enable({ apis: ['Date', 'setTimeout'], now: Date.now() })
      mock.timers.tick(60000)
      await ask(Date.now())
    })
    test('sleeps', () => new Promise((resolve) => setTimeout(resolve, 5)).then(() => ask(Date.now())))
    test('is still to do', { todo: true }, () => ask('to do').then(() => Promise.reject(new Error('Not yet'))))`
  const { runs } = await project('node', { 'a.test.cjs': file }, ['a.test.cjs'])
  expect(verdict(await runs())).toEqual({ passed: 2 })
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 2 })
})

test('stubs of Date and of the file system that a test leaves in place do the recordings no harm', async () => {
  const file = `
    const pool = require('./pool.cjs')
    ${ASK}
    const [day, other] = [new Date(86400000), new Date(0)]
    test('stubs', async () => {
      await ask('connects')
      for (const name of ['writeFileSync', 'readFileSync']) jest.spyOn(require('node:fs'), name).mockReturnValue('')
      jest.spyOn(global, 'Date').mockImplementation(() => other)
      await ask(day)
    })`
  const { suite, runs } = await project('jest', { 'a.test.cjs': file })
  expect(verdict(await runs())).toEqual({ passed: 1 })
  expect(suite.read('mocks/mocks.yaml')).toContain('1970-01-02')
  expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })
})
