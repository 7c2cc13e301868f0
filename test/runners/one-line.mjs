// Runs a project's tests under each of the four runners, with the one line as their only set-up.
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { createSuite, userEnvironment } from '../support/suites.mjs'

export const RUNNERS = ['vitest', 'jest', 'mocha', 'node']

/** The address of a database that is down: a socket in a folder that does not exist. */
export const NOWHERE = `postgres:///notes?host=${fileURLToPath(new URL('nowhere', import.meta.url))}`

const NO_NETWORK = fileURLToPath(new URL('../support/no-network.mjs', import.meta.url))

/** The config files, given the source text of the options and of more config. */
export const configs = ({ options = '{}', vitest = '{}', jest = '{}' } = {}) => ({
  'vitest.config.mts': `
    import { sqlCache } from 'sql-cache/vitest/config'
    export default { plugins: [sqlCache(${options})], test: { globals: true, testTimeout: 60000, hookTimeout: 60000, ...${vitest} } }`,
  // mocha is a link here, and looks for a package from where it really is.
  'register.cjs': `require('sql-cache/register').configure(${options})`,
  'register.mjs': `import { configure } from 'sql-cache/register'; configure(${options})`,
  'jest.config.cjs': `
    const { withSqlCache } = require('sql-cache/jest/config')
    const testMatch = ['**/*.test.?(c|m)js']
    module.exports = withSqlCache({ testMatch, transform: {}, testTimeout: 60000, ...${jest} }, ${options})`,
})

const COMMANDS = {
  vitest: (title) => ['node_modules/vitest/vitest.mjs', 'run', '--reporter=verbose', ...flag('-t', title)],
  jest: (title) => ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', ...flag('-t', title)],
  mocha: (title, bare) => [
    'node_modules/mocha/bin/mocha.js',
    `--require=${bare ? 'sql-cache/register' : './register.cjs'}`,
    '--timeout=60000',
    ...flag('-g', title),
  ],
  node: (title, bare) => [
    `--import=${bare ? 'sql-cache/register' : './register.mjs'}`,
    '--test',
    '--test-reporter=tap',
    ...flag('--test-name-pattern', title),
  ],
}
const flag = (name, value) => (value ? [name, value] : [])

const PASSED = {
  vitest: /Tests .*?(\d+) passed/,
  jest: /Tests: .*?(\d+) passed/,
  mocha: /(\d+) passing/,
  node: /# pass (\d+)/,
}

/** With `offline` the run is CI's, and ends if it tries to connect. `title` picks tests. `bare` gives no options. */
export function run(root, runner, args, { env, offline, title, bare } = {}) {
  const ci = offline && { CI: 'true', NODE_OPTIONS: `--import=${NO_NETWORK}` }
  // A run that hangs must not outlive its test.
  const options = {
    cwd: root,
    timeout: 170_000,
    env: { ...userEnvironment(), NODE_PATH: '', NO_COLOR: '1', ...ci, ...env },
  }
  return new Promise((resolve) => {
    execFile(process.execPath, [...COMMANDS[runner](title, bare), ...args], options, (error, stdout, stderr) => {
      const output = stdout + stderr
      resolve({
        status: error ? (error.code ?? error.signal) : 0,
        passed: Number(PASSED[runner].exec(output)?.[1] ?? 0),
        output,
      })
    })
  })
}

export const POOL = `new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })`

/** A project with the one line, a `pool.cjs`, and an empty database. */
export async function project(runner, files, args = []) {
  const database = await createDatabase('postgres')
  onTestFinished(database.drop)
  const suite = createSuite({ files: { ...configs(), 'pool.cjs': `module.exports = ${POOL}`, ...files } })
  const runs = ({ url = database.url, env, ...options } = {}) =>
    run(suite.root, runner, args, { env: { DATABASE_URL: url, ...env }, ...options })
  return { database, suite, runs }
}

/** What `toMatchObject` should find in a run that passed. The output comes along, to be shown if it did not. */
export const verdict = ({ status, passed, output }) => (status === 0 ? { passed } : { output })

/** The start of a CommonJS test file, which gives it the same names under each runner. */
export const prelude = (runner) =>
  runner === 'node'
    ? "const { describe, it, before, after, beforeEach, afterEach } = require('node:test')"
    : 'const { before = globalThis.beforeAll, after = globalThis.afterAll } = globalThis'

/** How many lines one text has that the other lacks, wherever they stand. */
export function changedLines(before, after) {
  const added = after.split('\n')
  const removed = before.split('\n').filter((line) => !added.includes(line) || !added.splice(added.indexOf(line), 1))
  return { removed: removed.length, added: added.length }
}
