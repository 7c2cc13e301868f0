// The README's one line for each runner, in a project that a package manager has really installed.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { createDatabase } from '../support/databases.mjs'

const { devDependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

export const oneLinePackages = ['vitest', 'jest', 'mocha', '@prisma/adapter-pg'].map(
  (name) => `${name}@${devDependencies[name]}`,
)

const body = (types = '') => `
  it('counts the books', async () => {
    const adapter${types} = await new PrismaPg({ connectionString: process.env.DATABASE_URL }).connect()
    const { rows } = await adapter.queryRaw({ sql: 'select count(*)::int from books', args: [], argTypes: [] })
    await adapter.dispose()
    if (rows[0][0] !== 1) throw new Error('The count is wrong')
  })`
const [IMPORT, REQUIRE] = [
  "import { PrismaPg } from '@prisma/adapter-pg'",
  "const { PrismaPg } = require('@prisma/adapter-pg')",
]

const FILES = {
  'vitest.config.mts': "import { sqlCache } from 'sql-cache/vitest/config'\nexport default { plugins: [sqlCache()] }",
  'jest.config.js': "module.exports = require('sql-cache/jest/config').withSqlCache({})",
  'under-vitest.test.ts': `import { it } from 'vitest'\n${IMPORT}${body(': any')}`,
  'under-jest.test.js': REQUIRE + body(),
  'under-mocha.js': REQUIRE + body(),
  'under-node.mjs': `import it from 'node:test'\n${IMPORT}${body()}`,
}

const COMMANDS = [
  ['npx', 'vitest', 'run', 'under-vitest'],
  ['npx', 'jest', 'under-jest'],
  ['npx', 'mocha', '--require', 'sql-cache/register', '--timeout', '60000', 'under-mocha.js'],
  [process.execPath, '--import', 'sql-cache/register', '--test', 'under-node.mjs'],
]

/** `run` rejects if its command fails. */
export async function tryOneLine(project, run) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text)
  rmSync(join(project, 'mocks'), { recursive: true, force: true })
  const database = await createDatabase('postgres', "create table books as select 'Dune' as title")
  const runAll = async (CI) => {
    for (const [command, ...args] of COMMANDS) await run(command, args, project, { CI, DATABASE_URL: database.url })
  }
  await runAll('').finally(database.drop)
  const recorded = readFileSync(join(project, 'mocks/mocks.yaml'), 'utf8')
  expect(recorded.match(/sql: select count/g)).toHaveLength(COMMANDS.length)
  await runAll('true')
}
