import { expect, test } from 'vitest'
import { createSuite } from '../support/suites.mjs'

const tests = `
  const mock = createMock()
  const pool = cachedPg(new pg.Pool(), mock)
  test('met', async () => {
    mock.expectExec(/^delete/).withArgs(expect.any(Number), expect.stringContaining('d'))
    await pool.query('delete from users where id = $1 and name = $2', [1, 'Ada'])
  })
  test('unmet', () => { mock.expectCommit().withComment('never sent') })
  test('caught', async () => { await pool.query('select 1').catch(() => {}) })
  test('after them', () => mock.expectationsWereMet())`

const projects = {
  vitest: {
    'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['sql-cache/vitest'] } }",
    'a.test.js': `import pg from 'pg'; import { createMock } from 'sql-cache'; import { cachedPg } from 'sql-cache/pg'${tests}`,
  },
  jest: {
    'package.json': '{}',
    'jest.config.js': "module.exports = { transform: {}, setupFilesAfterEnv: ['sql-cache/jest'] }",
    'a.test.js': `const [pg, { createMock }, { cachedPg }] = ['pg', 'sql-cache', 'sql-cache/pg'].map(require)${tests}`,
  },
}

test.each(Object.entries(projects))('the set-up for %s checks each test by itself', async (runner, files) => {
  const suite = createSuite({ files })
  expect(await suite.run(runner)).toMatchObject({
    passed: 2,
    problems: [
      expect.stringMatching(/^unmet: .*1 expectation was not met:\s+#1 commit \(never sent\), set at a\.test\.js:8:/),
      expect.stringMatching(/^caught: .*The mock did not expect this query/),
    ],
  })
  expect(suite.read('mocks/mocks.yaml')).toBe('')
})
