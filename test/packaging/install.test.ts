import { execFile } from 'node:child_process'
import * as fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import Database from 'better-sqlite3'
import { beforeAll, describe, expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { clientFolder } from '../support/prisma-clients.mjs'
import { RELEASED_BEFORE } from '../versions/lanes.mjs'
import { copyCheckout, root } from './checkout.mjs'
import { consumers, sourceOf } from './consumers.mjs'
import { oneLinePackages, tryOneLine } from './one-line.mjs'

const tool = (name) => join(root, 'node_modules', '.bin', name)
const INSTALL_TIMEOUT = 600_000
const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline', `--before=${RELEASED_BEFORE}`]

async function run(command, args, cwd, env = {}) {
  // The NODE_PATH that pnpm sets would let a project find the checkout's packages.
  const options = { cwd, env: { ...process.env, NODE_PATH: '', ...env } }
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

function link(name, project) {
  const path = join(project, 'node_modules', name)
  fs.mkdirSync(dirname(path), { recursive: true })
  fs.symlinkSync(fs.realpathSync(join(root, 'node_modules', name)), path, 'junction')
  return path
}

async function install(spec) {
  const project = temporaryFolder()
  fs.writeFileSync(join(project, 'package.json'), '{ "private": true }')
  await run('npm', ['install', ...QUIETLY, spec], project)
  return project
}

// The checkout's ORMs are linked in one at a time, which saves compiling the driver again.
async function tryConsumer(project, name) {
  const consumer = consumers[name]
  const links = [...consumer.packages, '@types/node'].map((each) => link(each, project))
  const folder = join(project, name)
  fs.mkdirSync(folder)
  if (name === 'prisma')
    fs.symlinkSync(new URL('client', clientFolder('sqlite')), join(folder, 'generated'), 'junction')
  const files = { 'app.mjs': 'import', 'app.cjs': 'require', 'typed.mts': 'import', 'typed.cts': 'import' }
  for (const [file, syntax] of Object.entries(files)) fs.writeFileSync(join(folder, file), sourceOf(consumer, syntax))

  try {
    const database = join(folder, 'app.db')
    for (const app of ['app.mjs', 'app.cjs']) {
      const runApp = async (mode) => JSON.parse(await run(process.execPath, [app], folder, { SQL_CACHE_MODE: mode }))
      new Database(database).exec("create table books (title text); insert into books values ('Dune')").close()
      expect(await runApp('auto')).toEqual({ rows: [{ title: 'Dune' }], hits: '0' })
      fs.rmSync(database)
      expect(await runApp('offline')).toEqual({ rows: [{ title: 'Dune' }], hits: '1' })
      expect(fs.existsSync(database)).toBe(false)
      fs.rmSync(join(folder, 'mocks'), { recursive: true })
    }
    expect(await typeErrors(folder)).toEqual([])
  } finally {
    for (const path of links) fs.unlinkSync(path)
  }
}

// Declarations are checked too, which shows an import of a peer that is not installed. The ORMs' own errors are theirs.
async function typeErrors(folder) {
  const { default: ts } = await import('typescript')
  const program = ts.createProgram([join(folder, 'typed.mts'), join(folder, 'typed.cts')], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: ['node'],
    typeRoots: [join(folder, '..', 'node_modules', '@types')],
  })
  const ours = program.getSourceFiles().filter(({ fileName }) => /\/typed\.|\/sql-cache\/dist\//.test(fileName))
  expect(ours.length).toBeGreaterThan(4)
  return ours
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${basename(file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
}

let repository: string

beforeAll(async () => {
  repository = copyCheckout()
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  await run('git', ['init', '--quiet'], repository)
  await run('git', ['add', '.'], repository)
  await run('git', [...identity, 'commit', '--quiet', '--no-verify', '--message=Everything'], repository)
})

describe('the packed tarball', () => {
  let tarball: string
  let project: string

  beforeAll(async () => {
    const destination = temporaryFolder()
    fs.symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'), 'junction')
    await run('npm', ['pack', '--pack-destination', destination], repository)
    tarball = join(destination, fs.readdirSync(destination)[0])
    project = await install(tarball)
  }, INSTALL_TIMEOUT)

  test('installs no ORM, driver or test runner', () => {
    const { peerDependencies } = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'))
    const installed = Object.keys(peerDependencies).filter((name) => fs.existsSync(join(project, 'node_modules', name)))
    expect(installed).toEqual([])
  })

  test.each(Object.keys(consumers))('records and replays with %s alone, as ESM and CommonJS, with types', (name) =>
    tryConsumer(project, name),
  )

  test('installs with pnpm, and its one line works under each runner', { timeout: INSTALL_TIMEOUT }, async () => {
    const strict = temporaryFolder()
    fs.writeFileSync(join(strict, 'package.json'), '{ "private": true }')
    const flags = ['--prefer-offline', '--ignore-scripts']
    await run('npx', ['--yes', 'pnpm@12', 'add', ...flags, tarball, ...oneLinePackages], strict)
    // The driver is there for Prisma's adapter alone.
    expect(fs.existsSync(join(strict, 'node_modules', 'mariadb'))).toBe(false)
    await tryOneLine(strict, ['jest', 'mocha'])
  })

  test('passes publint', async () => {
    expect(await run(tool('publint'), ['run', tarball, '--strict'], root)).toContain('All good')
  })

  test('has types that resolve under every module resolution', async () => {
    expect(await run(tool('attw'), [tarball, '--no-definitely-typed'], root)).toContain('No problems found')
  })
})

test('the git URL installs, then records and replays', { timeout: INSTALL_TIMEOUT }, async () => {
  const project = await install(`git+${pathToFileURL(repository)}`)
  await tryConsumer(project, 'kysely')
  await run('npm', ['install', ...QUIETLY, '--ignore-scripts', ...oneLinePackages], project)
  await tryOneLine(project, ['vitest', 'node'])
})
