import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const { resolve } = createRequire(import.meta.url)

// Not every package exports its package.json.
function versionOf(name) {
  const folder = join('node_modules', name)
  const entry = resolve(name)
  return JSON.parse(readFileSync(join(entry.slice(0, entry.lastIndexOf(folder)), folder, 'package.json'))).version
}

/** Whether the installed package is at least `version`. For what an older release cannot do live either. */
export const since = (name, version) => versionOf(name).localeCompare(version, 'en', { numeric: true }) >= 0
