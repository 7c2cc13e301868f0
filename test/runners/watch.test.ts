import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createSuite, userEnvironment } from '../support/suites.mjs'

const WATCHERS = {
  vitest: {
    args: ['node_modules/vitest/vitest.mjs', '--watch', '--no-isolate'],
    files: { 'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['sql-cache/vitest'] } }" },
    load: "import Database from 'better-sqlite3'; import { cachedSqlite } from 'sql-cache/better-sqlite3'",
    ended: /(?:Waiting|Watching) for file changes/,
  },
  jest: {
    args: ['node_modules/jest/bin/jest.js', '--watchAll', '--no-watchman'],
    files: { 'jest.config.js': "module.exports = { transform: {}, setupFilesAfterEnv: ['sql-cache/jest'] }" },
    load: "const Database = require('better-sqlite3'); const { cachedSqlite } = require('sql-cache/better-sqlite3')",
    ended: /Ran all test suites/,
  },
}

test.for(Object.entries(WATCHERS))('in watch mode, %s records, replays and follows an edit', async ([, watcher]) => {
  const source = (value, title) => ({
    'a.test.js': `${watcher.load}
      const db = cachedSqlite(() => new Database('app.db'))
      test('adds', () => { expect(db.prepare('select 1 + ?').pluck().get(${value})).toBe(${value + 1}) })
      test('${title}', () => { console.log('ran ' + '${title}') })`,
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
  expect(existsSync(database)).toBe(false)

  suite.write(source(5, 'third'))
  await ran('third')
  expect(suite.read('mocks/mocks.yaml').match(/args: .*/g)).toEqual(['args: [5]'])
  expect(output).not.toMatch(/FAIL/)
})
