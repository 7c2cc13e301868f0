import { createRequire } from 'node:module'
import { join } from 'node:path'
import { SpawnError } from './spawn-error.js'

/** Where a driver is installed. A strict package manager may show it to the application alone. */
export function peerPath(name: string): string {
  for (const base of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(base).resolve(name)
    } catch {
      // Not installed there.
    }
  }
  const [packageName] = /^(?:@[^/]+\/)?[^/]+/.exec(name) ?? []
  throw new SpawnError(
    `spawnDatabase needs the package ${packageName}. Install it: npm install --save-dev ${packageName}`,
  )
}

/** Loads a driver on demand, and synchronously, as SQLite needs. */
export function loadPeer<Module>(name: string): Module {
  return createRequire(import.meta.url)(peerPath(name)) as Module
}
