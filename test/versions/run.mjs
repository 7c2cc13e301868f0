// Runs the tests that touch a peer against the packed product, outside the checkout, once for each lane.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { temporaryFolder } from '../support/folders.mjs'
import startServers from '../support/servers.mjs'
import { install, installed, pack } from './install.mjs'
import { lanes } from './lanes.mjs'

const SUITES = [
  'test/conformance/',
  'test/postgres/',
  'test/mysql/',
  'test/sqlite/',
  'test/prisma/',
  'test/runners/runners',
  'test/runners/second-attempt',
]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { folder: { type: 'string' }, only: { type: 'string', multiple: true, default: SUITES } },
})
const names = positionals.length > 0 ? positionals : Object.keys(lanes)
const unknown = names.find((name) => !Object.hasOwn(lanes, name))
if (unknown) throw new Error(`There is no lane "${unknown}". The lanes are ${Object.keys(lanes).join(', ')}.`)

async function passes(name, project, installation) {
  const report = join(project, 'report.json')
  rmSync(report, { force: true })
  if (installation.status === 'rejected') throw installation.reason
  const { node, env } = installation.value
  console.log(`\nLane ${name}: ${installed(Object.keys(lanes[name]), project).join(', ')}`)
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...values.only, ...reporters]
  const [status] = await once(spawn(node, args, { cwd: project, env, stdio: 'inherit' }), 'exit')
  return status === 0
}

const folder = values.folder ? resolve(values.folder) : temporaryFolder()
mkdirSync(folder, { recursive: true })
const stopServers = await startServers()
try {
  const tarball = await pack(folder)
  // Side by side, since an install mostly waits or keeps to one core.
  const installations = await Promise.allSettled(names.map((name) => install(lanes[name], tarball, join(folder, name))))
  const failed = []
  for (const [index, name] of names.entries()) {
    if (!(await passes(name, join(folder, name), installations[index]).catch(console.error))) failed.push(name)
  }
  if (failed.length > 0) {
    console.error(`Failed lanes: ${failed.join(', ')}`)
    process.exitCode = 1
  }
} finally {
  await stopServers?.()
  if (!values.folder) rmSync(folder, { recursive: true, force: true })
}
