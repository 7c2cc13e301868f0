// The README's one line for each runner, in a project that a package manager has really installed.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { APPLICATION, applicationEnvironment, applicationTests, CLIENTS } from '../runners/application.mjs'
import { RUNNERS, run, verdict } from '../runners/one-line.mjs'

const checkout = fileURLToPath(new URL('../..', import.meta.url))
const installed = (name) => join(checkout, 'node_modules', name)

/** The checkout's versions. `mariadb` is left for Prisma's adapter to bring. */
export const oneLinePackages = [
  ...['vitest', 'jest', 'mocha', 'pg', 'postgres', 'mysql2', 'better-sqlite3', 'sqlite3'],
  ...['knex', 'kysely', 'drizzle-orm', 'typeorm', 'sequelize', '@mikro-orm/core', '@mikro-orm/postgresql'],
  ...['client', 'client-runtime-utils', 'adapter-pg', 'adapter-mariadb', 'adapter-better-sqlite3'].map(
    (name) => `@prisma/${name}`,
  ),
].map((name) => `${name}@${JSON.parse(readFileSync(join(installed(name), 'package.json'), 'utf8')).version}`)

const CONFIGS = {
  'vitest.config.mts': `
    import { sqlCache } from 'sql-cache/vitest/config'
    export default { plugins: [sqlCache()], test: { globals: true, testTimeout: 60000, hookTimeout: 60000 } }`,
  'jest.config.cjs': `
    module.exports = require('sql-cache/jest/config').withSqlCache({ testMatch: ['**/*.mjs'], transform: {}, testTimeout: 60000 })`,
}

/** Each runner's test file, and its arguments for recording and for replay. */
const USES = {
  vitest: ['vitest.test.mts', ['--pool=forks'], ['--pool=threads']],
  jest: ['jest.test.mjs', [], []],
  mocha: ['mocha.test.mjs', [], []],
  node: ['node.test.mjs', [], []],
}

/** The project was installed with no scripts, which saves compiling the SQLite drivers again. */
function copyBinaries(project) {
  const root = createRequire(join(project, 'package.json'))
  const adapter = createRequire(root.resolve('@prisma/adapter-better-sqlite3'))
  for (const [from, name, binary] of [
    [root, 'better-sqlite3', 'better_sqlite3'],
    [adapter, 'better-sqlite3', 'better_sqlite3'],
    [root, 'sqlite3', 'node_sqlite3'],
  ]) {
    const path = `build/Release/${binary}.node`
    cpSync(join(installed(name), path), join(dirname(from.resolve(`${name}/package.json`)), path))
  }
}

/** Records and replays every client under every runner. The ORMs that have no adapter join in under `withAll`. */
export async function tryOneLine(project, withAll) {
  copyBinaries(project)
  cpSync(join(checkout, APPLICATION), project, { recursive: true })
  for (const [name, text] of Object.entries(CONFIGS)) writeFileSync(join(project, name), text)
  const databases = await applicationEnvironment()
  const env = { ...databases, PRISMA: join(project, 'generated') }
  cpSync(databases.PRISMA, env.PRISMA, { recursive: true })

  async function runAll(offline) {
    for (const runner of RUNNERS) {
      const [file, ...args] = USES[runner]
      const isAll = withAll.includes(runner)
      const clients = `{ ...common.drivers, ...modules, ${isAll ? '...common.withNoAdapter' : ''} }`
      const passed = 2 * (CLIENTS.drivers + CLIENTS.modules + (isAll ? CLIENTS.withNoAdapter : 0))
      writeFileSync(join(project, file), applicationTests(runner, clients))
      const result = await run(project, runner, [...args[Number(offline)], file], { env, offline, bare: true })
      expect(verdict(result), runner).toEqual({ passed })
      expect(result.output, runner).toContain(offline ? `${passed} tests replayed` : `${passed} recorded`)
    }
  }
  await runAll(false)
  rmSync(env.SQLITE)
  await runAll(true)
  expect(existsSync(env.SQLITE)).toBe(false)
}
