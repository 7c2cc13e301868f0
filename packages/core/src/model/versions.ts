import { createRequire } from 'node:module'
import { join } from 'node:path'
import { UnsupportedError } from './errors.js'
import { realFiles as fs } from './real-files.js'
import ranges from './supported-versions.json' with { type: 'json' }
import { isInRange } from './version-range.js'

const SUPPORTED: Readonly<Record<string, string>> = ranges

const checked = new Set<string>()

/**
 * Refuses a version outside the tested range. The peer ranges leave that to this, so that they never block an install.
 * `from` is a file that can load the package. One that cannot be found, as in a bundle, passes.
 */
export function checkInstalled(name: string, from: string = import.meta.url): void {
  if (checked.has(name + from)) return
  // Not every package exports its package.json.
  const folders = createRequire(from).resolve.paths(name) ?? []
  const manifest = folders.map((folder) => join(folder, name, 'package.json')).find(fs.existsSync)
  if (manifest) checkVersion(name, JSON.parse(fs.readFileSync(manifest, 'utf8')).version)
  checked.add(name + from)
}

export function checkVersion(name: string, version: string): void {
  const range = SUPPORTED[name] as string
  if (process.env.SQL_CACHE_ANY_VERSION || isInRange(version, range)) return
  throw new UnsupportedError(
    `sql-cache supports ${name} ${range}, and this project has ${version}. ` +
      'Install a version in that range, or set SQL_CACHE_ANY_VERSION=1 to try this one.',
  )
}
