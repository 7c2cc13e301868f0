import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { temporaryFolder } from './folders.mjs'

const repository = fileURLToPath(new URL('../..', import.meta.url))
const product = dirname(createRequire(import.meta.url).resolve('sql-cache/package.json'))

const COMMANDS = {
  vitest: (report) => ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', `--outputFile=${report}`],
  jest: (report) => ['node_modules/jest/bin/jest.js', '--json', `--outputFile=${report}`],
}

/** This process's environment, without what would choose a suite's mode. */
export const userEnvironment = () =>
  Object.fromEntries(Object.entries(process.env).filter(([key]) => !/^(CI|VITEST.*|SQL_CACHE_MODE)$/.test(key)))

/** A user's project in a temporary folder, with the built package installed, whose tests can be run. */
export function createSuite({ copyOf, files = {} }) {
  const root = temporaryFolder()
  if (copyOf) cpSync(join(repository, copyOf), root, { recursive: true })
  install(join(root, 'node_modules'))

  function write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      writeFileSync(join(root, name), text)
    }
  }

  /** Resolves to each file's failure, if it has one, and each test's status and messages. */
  async function run(runner, args = [], env = {}) {
    const report = join(root, 'report.json')
    rmSync(report, { force: true })
    const options = { cwd: root, env: { ...userEnvironment(), ...env } }
    const { error, output } = await new Promise((resolve) => {
      execFile(process.execPath, [...COMMANDS[runner](report), ...args], options, (error, stdout, stderr) =>
        resolve({ error, output: stdout + stderr }),
      )
    })
    if (!existsSync(report)) throw new Error(output)
    const { testResults } = JSON.parse(readFileSync(report, 'utf8'))
    const tests = testResults.flatMap(({ name: file, assertionResults }) =>
      assertionResults.map(({ title, status, failureMessages }) => ({ file, title, status, failureMessages })),
    )
    const failed = tests.filter(({ status }) => status === 'failed')
    const problems = [
      ...failed.map(({ title, failureMessages }) => `${title}: ${failureMessages[0]}`),
      ...testResults.filter(({ status }) => status === 'failed' && failed.length === 0).map(({ message }) => message),
    ]
    if (error && problems.length === 0) problems.push(output)
    return { tests, passed: tests.filter(({ status }) => status === 'passed').length, problems, files: testResults }
  }

  write(files)
  return {
    root,
    write,
    run,
    read: (name) => (existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : ''),
  }
}

// The package is copied, not linked, since runners treat linked code as the project's own.
function install(modules) {
  mkdirSync(join(modules, 'sql-cache'), { recursive: true })
  for (const name of ['dist', 'package.json']) {
    cpSync(join(product, name), join(modules, 'sql-cache', name), { recursive: true })
  }
  for (const name of readdirSync(join(repository, 'node_modules'))) {
    if (name !== 'sql-cache' && name[0] !== '.')
      symlinkSync(join(repository, 'node_modules', name), join(modules, name))
  }
}
