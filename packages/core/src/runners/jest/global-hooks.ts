import { createRequire } from 'node:module'
import { join, relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { configureMain, runGlobalHook } from '../one-line/global-hook.js'
import type { SetupOptions } from '../one-line/options.js'
import type { ProjectConfig } from './channel.js'

type Kind = 'set-up' | 'teardown'
type Hook = (...args: unknown[]) => unknown

interface GlobalConfig {
  readonly rootDir: string
  readonly updateSnapshot: string
}

// A registered symbol, because the config may load the ESM copy of this module, and Jest loads the CommonJS one.
const KEY = Symbol.for('sql-cache.jest.hooks')
const shared: typeof globalThis & { [KEY]?: Record<Kind, Map<string, SetupOptions>> } = globalThis

/** Notes a config's global hook, and gives back the file that Jest should run in its place. */
export function addGlobalHook(kind: Kind, path: string, options: SetupOptions, standIn: string): string {
  shared[KEY] ??= { 'set-up': new Map(), teardown: new Map() }
  if (path !== standIn) shared[KEY][kind].set(path, options)
  return standIn
}

type GlobalHook = (globalConfig: GlobalConfig, project: ProjectConfig) => Promise<void>

export const globalSetup: GlobalHook = (...configs) => runGlobalHooks('set-up', ...configs)
export const globalTeardown: GlobalHook = (...configs) => runGlobalHooks('teardown', ...configs)

async function runGlobalHooks(kind: Kind, globalConfig: GlobalConfig, project: ProjectConfig): Promise<void> {
  const { rootDir: root, updateSnapshot: snapshots } = globalConfig
  for (const [given, options] of shared[KEY]?.[kind] ?? []) {
    const engine = configureMain({ root, snapshots }, options)
    const path = createRequire(join(root, 'package.json')).resolve(given.replace('<rootDir>', root))
    const hook = await load(path)
    await runGlobalHook(engine, relative(root, path).replaceAll(sep, '/'), kind, () => hook(globalConfig, project))
  }
}

/** Jest's transforms apply to `require` for as long as a global hook runs. */
async function load(path: string): Promise<Hook> {
  let exports: Hook & { default?: Hook }
  try {
    exports = createRequire(path)(path)
  } catch (error) {
    if (!String((error as { code?: unknown }).code).startsWith('ERR_REQUIRE_')) throw error
    exports = await import(pathToFileURL(path).href)
  }
  return exports.default ?? exports
}
