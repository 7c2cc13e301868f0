import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createSuite, userEnvironment } from '../support/suites.mjs'
import { configs } from './one-line.mjs'

const VITEST = {
  args: ['node_modules/vitest/vitest.mjs', '--watch', '--no-isolate'],
  ended: /(?:Waiting|Watching) for file changes/,
}
const JEST = { args: ['node_modules/jest/bin/jest.js', '--watchAll', '--no-watchman'], ended: /Ran all test suites/ }

const PLAIN = "const db = new (require('better-sqlite3'))('app.db')"
const CACHED = "const db = cachedSqlite(() => new (require('better-sqlite3'))('app.db'))"

const WATCHERS = {
  'sql-cache/vitest': {
    ...VITEST,
    files: { 'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['sql-cache/vitest'] } }" },
    load: `import { cachedSqlite } from 'sql-cache/better-sqlite3'; ${CACHED}`,
  },
  'sql-cache/jest': {
    ...JEST,
    files: { 'jest.config.js': "module.exports = { transform: {}, setupFilesAfterEnv: ['sql-cache/jest'] }" },
    load: `const { cachedSqlite } = require('sql-cache/better-sqlite3'); ${CACHED}`,
  },
  'sql-cache/vitest/config': { ...VITEST, files: configs(), load: PLAIN },
  'sql-cache/jest/config': { ...JEST, files: configs(), load: PLAIN },
  'sql-cache/register': {
    args: ['node_modules/mocha/bin/mocha.js', '--require=./register.cjs', '--watch', 'a.test.js'],
    ended: /waiting for changes/,
    // It has no second attempt here, so any edit of a test file records it.
    recordsAnyEdit: true,
    files: configs(),
    load: PLAIN,
  },
}

test.for(Object.entries(WATCHERS))('in watch mode, %s records, replays and follows an edit', async ([, watcher]) => {
  const source = (value, title) => ({
    'a.test.js': `${watcher.load}
      it('adds', () => require('node:assert').equal(db.prepare('select 1 + ?').pluck().get(${value}), ${value + 1}))
      it('${title}', () => { console.log('ran ' + '${title}') })`,
  })
  const suite = createSuite({ files: { ...watcher.files, ...source(1, 'first') } })
  const database = join(suite.root, 'app.db')
  const child = spawn(process.execPath, watcher.args, { cwd: suite.root, env: { ...userEnvironment(), NO_COLOR: '1' } })
  onTestFinished(async () => {
    if (child.kill()) await once(child, 'exit')
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
    })
  }
  // Saving the recordings may start a run too, so each edit's run is known by what it prints.
  const ran = (title) =>
    expect.poll(() => output.split(`ran ${title}`).slice(1).join(), { timeout: 60_000 }).toMatch(watcher.ended)

  await ran('first')
  expect(suite.read('mocks/mocks.yaml')).toContain('args: [1]')
  rmSync(database)

  suite.write(source(1, 'second'))
  await ran('second')
  expect(existsSync(database)).toBe('recordsAnyEdit' in watcher)

  suite.write(source(5, 'third'))
  await ran('third')
  expect(suite.read('mocks/mocks.yaml').match(/args: .*/g)).toEqual(['args: [5]'])
  expect(output).not.toMatch(/FAIL|failing/)
})
