import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { configureMain, runGlobalHook } from '../one-line/global-hook.js'
import type { SetupOptions } from '../one-line/options.js'
import type { ProjectConfig } from './channel.js'

export type Kind = 'set-up' | 'teardown'
type Hook = (...args: unknown[]) => unknown

/** A hook as a config names it. `rootDir` is its project's, from the root config's. */
interface NamedHook {
  readonly path: string
  readonly rootDir: string
  readonly options: SetupOptions
}

interface GlobalConfig {
  readonly rootDir: string
  readonly updateSnapshot: string
}

// A registered symbol, because the config may load the ESM copy of this module, and Jest loads the CommonJS one.
const KEY = Symbol.for('sql-cache.jest.hooks')
const shared: typeof globalThis & { [KEY]?: Record<Kind, NamedHook[]> } = globalThis

/** Notes a config's global hook, which the stand-in that takes its place will run. */
export function addGlobalHook(kind: Kind, hook: NamedHook): void {
  shared[KEY] ??= { 'set-up': [], teardown: [] }
  shared[KEY][kind].push(hook)
}

type GlobalHook = (globalConfig: GlobalConfig, project: ProjectConfig) => Promise<void>

export const globalSetup: GlobalHook = (...configs) => runGlobalHooks('set-up', ...configs)
export const globalTeardown: GlobalHook = (...configs) => runGlobalHooks('teardown', ...configs)

async function runGlobalHooks(kind: Kind, globalConfig: GlobalConfig, project: ProjectConfig): Promise<void> {
  const { rootDir: root, updateSnapshot: snapshots } = globalConfig
  const named = shared[KEY]?.[kind] ?? []
  for (const [path, options] of new Map(named.map((hook) => [pathOf(hook, root), hook.options]))) {
    const engine = configureMain({ root, snapshots }, options)
    const hook = await load(path)
    await runGlobalHook(engine, path, kind, () => hook(globalConfig, project))
  }
}

function pathOf({ path, rootDir }: NamedHook, root: string): string {
  const folder = resolve(root, rootDir.replace('<rootDir>', root))
  return createRequire(join(folder, 'package.json')).resolve(path.replace('<rootDir>', folder))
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
