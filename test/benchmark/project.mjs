// A user's project with the one-line set-up, whose whole test run is timed.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createDatabase } from '../support/databases.mjs'
import { createSuite, userEnvironment } from '../support/suites.mjs'
import { schemas } from './workload.mjs'

const TESTS = 40

const COMMANDS = {
  vitest: (config) => ['node_modules/vitest/vitest.mjs', 'run', `--config=vitest.${config}.mjs`],
  // Kysely is published as ES modules only.
  jest: (config) => ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', `--config=jest.${config}.cjs`],
}

const own = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

const SHARED = {
  'package.json': '{ "type": "module" }',
  'vitest.plain.mjs': 'export default { test: { globals: true } }',
  'vitest.cached.mjs': `
    import { sqlCache } from 'sql-cache/vitest/config'
    export default { plugins: [sqlCache()], test: { globals: true } }`,
  'jest.plain.cjs': 'module.exports = { transform: {} }',
  'jest.cached.cjs': "module.exports = require('sql-cache/jest/config').withSqlCache({ transform: {} })",
  'migrations/schema.sql': schemas.postgres,
  'src/workload.js': own('./workload.mjs'),
  'src/kysely.js': own('./orms/kysely.mjs'),
  'src/store.js': `
    import { AsyncLocalStorage } from 'node:async_hooks'
    import { appendFileSync } from 'node:fs'
    import { open } from './kysely.js'

    const { BACKEND, DATABASE_URL: connectionString } = process.env
    const pg = BACKEND === 'floor' ? undefined : (await import('pg')).default
    if (BACKEND === 'bound') new AsyncLocalStorage().enterWith({})
    export const rows = BACKEND === 'floor' || BACKEND === 'bound' ? 0 : 1
    export const store = await open(rows ? { pool: new pg.Pool({ connectionString }) } : {})

    export async function close() {
      await store.close()
      appendFileSync('memory.log', process.resourceUsage().maxRSS / 1024 + '\\n')
    }`,
}

const testFile = (number) => `
  import { close, rows, store } from '../src/store.js'
  import { round } from '../src/workload.js'

  afterAll(close)
  for (let id = ${number * TESTS + 1}; id <= ${(number + 1) * TESTS}; id++) {
    test('user ' + id, async () => expect(await round(store, id)).toHaveLength(rows))
  }`

export const nameOf = (number) => `test/${String(number).padStart(3, '0')}.test.js`

/** `run` gives the time of a run of the project's tests, and its workers' peak memory. A replay needs a recording. */
export function createProject(size) {
  const tests = Array.from({ length: size }, (_, number) => [nameOf(number), testFile(number)])
  const suite = createSuite({ files: { ...SHARED, ...Object.fromEntries(tests) } })
  const remove = (name) => rmSync(join(suite.root, name), { recursive: true, force: true })
  // The repository has these, and the project does not. sql-cache would prepare for their use.
  for (const name of ['postgres', 'mariadb', '@faker-js']) remove(`node_modules/${name}`)

  async function run(runner, backend, filters = []) {
    const isLive = backend === 'recording' || backend === 'postgres'
    const database = isLive ? await createDatabase('postgres', schemas.postgres) : undefined
    const env = {
      ...userEnvironment(),
      BACKEND: backend,
      DATABASE_URL: database?.url ?? 'postgres:///none?host=/nowhere',
      SQL_CACHE_MODE: backend === 'replay' ? 'offline' : 'auto',
    }
    const command = COMMANDS[runner](backend === 'replay' || backend === 'recording' ? 'cached' : 'plain')
    remove('memory.log')
    if (backend === 'recording') remove('mocks')
    try {
      const started = performance.now()
      execFileSync(process.execPath, [...command, '--maxWorkers=2', ...filters], {
        cwd: suite.root,
        env,
        stdio: 'pipe',
      })
      const time = performance.now() - started
      const peaks = suite.read('memory.log').trim().split('\n').map(Number)
      assert.equal(peaks.length, filters.length || size)
      return { time, memory: Math.max(...peaks) }
    } finally {
      await database?.drop()
    }
  }

  return { ...suite, run }
}
