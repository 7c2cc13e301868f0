import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { manifestOf } from './lanes.mjs'

const checkout = fileURLToPath(new URL('../..', import.meta.url))

// The NODE_PATH that pnpm sets would let a project find the checkout's packages.
const inherited = { ...process.env, NODE_PATH: '' }

function npm(args, cwd, env) {
  const options = { cwd, env: { ...inherited, ...env }, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' }
  return execFileSync('npm', [...args, '--loglevel=error', '--no-audit', '--no-fund'], options)
}

/** Builds and packs the product into `folder`, and gives the tarball's path. */
export function pack(folder) {
  return join(folder, npm(['pack', '--pack-destination', folder], checkout).trim().split('\n').at(-1))
}

/** Makes `project` a user's project with a lane's versions and the tests. Gives the environment to run its Node in. */
export function install(lane, tarball, project) {
  const modules = join(project, 'node_modules')
  mkdirSync(project, { recursive: true })
  // A project that is used again must not keep an earlier build.
  for (const stale of ['sql-cache', '.package-lock.json'])
    rmSync(join(modules, stale), { recursive: true, force: true })
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifestOf(lane, tarball), null, 2))
  // npm refuses a version that is outside the product's peer ranges.
  npm(['install', '--ignore-scripts', '--no-package-lock', '--legacy-peer-deps=false'], project)

  // Its script installs the binary and the headers for this platform.
  npm(['rebuild', 'node'], project)
  const env = { ...inherited, PATH: `${join(modules, 'node', 'bin')}${delimiter}${inherited.PATH}` }
  provideSqliteDrivers(modules, env)

  const filter = (path) => !['node_modules', 'generated', 'package.json'].includes(basename(path))
  cpSync(join(checkout, 'test'), join(project, 'test'), { recursive: true, filter })
  cpSync(join(checkout, 'vitest.config.mjs'), join(project, 'vitest.config.mjs'))
  return env
}

function provideSqliteDrivers(modules, env) {
  // sqlite3 uses Node-API, so the checkout's binary serves every Node.
  const binary = join('sqlite3', 'build', 'Release', 'node_sqlite3.node')
  cpSync(join(checkout, 'node_modules', binary), join(modules, binary))

  // From version 13, better-sqlite3 ships its binaries.
  if (
    ['prebuilds', 'build/Release/better_sqlite3.node'].some((path) => existsSync(join(modules, 'better-sqlite3', path)))
  )
    return
  const binaries = join(modules, 'node', 'node_modules')
  const nodedir = join(
    binaries,
    readdirSync(binaries).find((name) => existsSync(join(binaries, name, 'include'))),
  )
  // Unoptimised, it compiles several times faster.
  const flags = { CFLAGS: '-O0', CXXFLAGS: '-O0', npm_config_nodedir: nodedir, npm_config_build_from_source: 'true' }
  npm(['rebuild', 'better-sqlite3'], dirname(modules), { ...env, ...flags })
}

/** The versions that a project really has. */
export function installed(names, project) {
  const versionOf = (name) => JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'))).version
  return names.map((name) => `${name} ${versionOf(name)}`)
}
