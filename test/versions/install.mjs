import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { manifestOf, RELEASED_BEFORE } from './lanes.mjs'

const checkout = fileURLToPath(new URL('../..', import.meta.url))

// The NODE_PATH that pnpm sets would let a project find the checkout's packages.
const inherited = { ...process.env, NODE_PATH: '' }

async function npm(args, cwd, env) {
  const options = { cwd, env: { ...inherited, ...env }, maxBuffer: Number.POSITIVE_INFINITY }
  return (await promisify(execFile)('npm', [...args, '--loglevel=error', '--no-audit', '--no-fund'], options)).stdout
}

/** Builds and packs the product into `folder`, and gives the tarball's path. */
export async function pack(folder) {
  const output = await npm(['pack', '--pack-destination', folder], checkout)
  return join(folder, output.trim().split('\n').at(-1))
}

/**
 * Makes `project` a user's project with a lane's versions and the tests. Gives the path of its Node, and the
 * environment to run that in.
 */
export async function install(lane, tarball, project) {
  const node = await installNode(lane.node, join(project, 'runtime'))
  // npm runs on the lane's Node too, since it prefers the releases that support the Node that it is on.
  const env = { ...inherited, PATH: `${dirname(node.path)}${delimiter}${inherited.PATH}` }

  const modules = join(project, 'node_modules')
  // A project that is used again must not keep an earlier build.
  for (const stale of ['sql-cache', '.package-lock.json']) {
    rmSync(join(modules, stale), { recursive: true, force: true })
  }
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifestOf(lane, tarball), null, 2))
  const flags = ['--ignore-scripts', '--no-package-lock', '--legacy-peer-deps=false', `--before=${RELEASED_BEFORE}`]
  await npm(['install', ...flags], project, env)
  await provideSqliteDrivers(modules, node.prefix, env)

  const filter = (path) => !['node_modules', 'generated', 'package.json'].includes(basename(path))
  cpSync(join(checkout, 'test'), join(project, 'test'), { recursive: true, filter })
  cpSync(join(checkout, 'vitest.config.mjs'), join(project, 'vitest.config.mjs'))
  return { node: node.path, env }
}

/** The script of the package `node` installs another for this platform, which has the binary and the headers. */
async function installNode(version, folder) {
  // A second install would prune that package.
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: { node: version } }))
  await npm(['install', '--no-package-lock'], folder)
  const packages = join(folder, 'node_modules', 'node', 'node_modules')
  const prefix = readdirSync(packages)
    .map((name) => join(packages, name))
    .find((path) => existsSync(join(path, 'include')))
  return { prefix, path: join(prefix, 'bin', 'node') }
}

async function provideSqliteDrivers(modules, nodePrefix, env) {
  // sqlite3 uses Node-API, so the checkout's binary serves every Node.
  const binary = join('sqlite3', 'build', 'Release', 'node_sqlite3.node')
  cpSync(join(checkout, 'node_modules', binary), join(modules, binary))

  // From version 13, better-sqlite3 ships its binaries.
  const built = ['prebuilds', 'build/Release/better_sqlite3.node']
  if (built.some((path) => existsSync(join(modules, 'better-sqlite3', path)))) return
  // Unoptimised, it compiles several times faster.
  const flags = { CFLAGS: '-O0', CXXFLAGS: '-O0', npm_config_nodedir: nodePrefix, npm_config_build_from_source: 'true' }
  await npm(['rebuild', 'better-sqlite3'], dirname(modules), { ...env, ...flags })
}

/** The versions that a project really has. */
export function installed(names, project) {
  const versionOf = (name) => {
    const modules = join(project, name === 'node' ? 'runtime' : '', 'node_modules')
    return JSON.parse(readFileSync(join(modules, name, 'package.json'))).version
  }
  return names.map((name) => `${name} ${versionOf(name)}`)
}
