import { execFile } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { userEnvironment } from '../support/suites.mjs'
import { RELEASED_BEFORE } from '../versions/lanes.mjs'
import { copyCheckout, root } from './checkout.mjs'

const environment = {
  ...userEnvironment(),
  NO_COLOR: '1',
  // The one that pnpm sets would let the project find the checkout's packages.
  NODE_PATH: '',
  // Prisma would check for updates, and download an engine that only its migrations use.
  CHECKPOINT_DISABLE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
}

function npm(args, cwd, env) {
  return new Promise((resolve) => {
    execFile('npm', args, { cwd, env: { ...environment, ...env } }, (error, stdout, stderr) =>
      resolve(`${error ? 'Failed' : 'Passed'}\n${stdout}${stderr}`),
    )
  })
}

/** Installs the example in a copy of the checkout, then moves it out of there. */
async function installExample() {
  const checkout = copyCheckout()
  fs.symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction')
  const example = join(checkout, 'examples', 'no-server')
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', `--before=${RELEASED_BEFORE}`]
  expect(await npm(['install', ...flags], example)).toMatch(/^Passed/)
  const project = join(temporaryFolder(), 'no-server')
  fs.renameSync(example, project)
  return project
}

test('the example with no server installs, records, replays and notices a migration', {
  timeout: 600_000,
}, async () => {
  const project = await installExample()
  const mocks = () => fs.readFileSync(join(project, 'mocks', 'mocks.yaml'), 'utf8')
  expect(await npm(['run', 'typecheck'], project)).toMatch(/^Passed/)
  expect(await npm(['test'], project)).toMatch(/^Passed.*\b3 (tests )?recorded/s)
  const recorded = mocks()

  const pglite = join(project, 'node_modules', '@electric-sql', 'pglite')
  fs.renameSync(pglite, `${pglite}-away`)
  for (const env of [{}, { CI: 'true' }])
    expect(await npm(['test'], project, env)).toMatch(/^Passed.*3 tests replayed/s)
  expect(mocks()).toBe(recorded)
  fs.renameSync(`${pglite}-away`, pglite)

  const migration = join(project, 'prisma', 'migrations', '0002_shelves')
  fs.mkdirSync(migration)
  fs.writeFileSync(join(migration, 'migration.sql'), 'alter table books add shelf text;')
  expect(await npm(['test'], project, { CI: 'true' })).toMatch(/^Failed.*SQL_CACHE_SCHEMA/s)
  expect(await npm(['test'], project)).toMatch(/^Passed/)
  expect(await npm(['test'], project, { CI: 'true' })).toMatch(/^Passed.*3 tests replayed/s)
})
