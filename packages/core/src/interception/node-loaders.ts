import { existsSync, realpathSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { hookEsmLoader, hooksSeeRequire } from './esm-loader.js'
import { replaceExports } from './intercept.js'
import { moduleAt, rewrite } from './modules.js'

const HOOKED = Symbol.for('sql-cache.hooked')

interface Loaders {
  /** Private, but what every tool that transforms CommonJS relies on. */
  readonly prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown }
}

/** Has Node rewrite the drivers as it loads them, for the project at `root`. */
export function hookNodeLoaders(root: string): void {
  if (HOOKED in Module) return
  Object.assign(Module, { [HOOKED]: true })
  const loaders = Module as unknown as Loaders
  const { _compile } = loaders.prototype
  loaders.prototype._compile = function (source, file, ...rest) {
    const name = moduleAt(file)
    return _compile.call(this, name ? rewrite(name, file, source) : source, file, ...rest)
  }
  replaceLoaded()
  // A hook slows every import, and most projects have no driver that needs one.
  if ('pnp' in process.versions || esmDrivers(root).length > 0) hookEsmLoader()
}

/** A runner's config file may have loaded a driver already. */
function replaceLoaded(): void {
  for (const [file, module] of Object.entries(createRequire(import.meta.url).cache)) {
    const name = moduleAt(file)
    if (!name || !module?.loaded || module.exports[Symbol.toStringTag] === 'Module') continue
    module.exports = replaceExports(name, module.exports, file, createRequire(file))
  }
}

/** Before Node 22.15 no hook sees what a `require`d ES module imports, unless that has been imported already. */
export async function importEsmDrivers(root: string): Promise<void> {
  if (hooksSeeRequire) return
  for (const file of esmDrivers(root)) await import(pathToFileURL(file).href)
}

/** The entry points of the project's drivers that may be ES modules. */
function esmDrivers(root: string): string[] {
  const folders = createRequire(join(root, 'package.json')).resolve.paths('driver') ?? []
  // pnpm and Bun list there what other packages depend on.
  const places = folders.flatMap((folder) =>
    ['', '.pnpm/node_modules', '.bun/node_modules'].map((at) => join(folder, at)),
  )
  const files = places.flatMap((place) =>
    ['postgres/src/index.js', 'mariadb/promise.js'].map((entry) => join(place, entry)),
  )
  return files.filter(existsSync).map((file) => realpathSync(file))
}
