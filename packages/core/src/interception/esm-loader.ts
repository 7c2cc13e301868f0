import files from 'node:fs/promises'
import Module, { syncBuiltinESMExports } from 'node:module'
import { fileURLToPath } from 'node:url'
import { type NextLoad, rewritten, type Source } from './esm-hooks.js'
import { moduleAt, rewrite } from './modules.js'

/** From Node 22.15. */
const { registerHooks } = Module as {
  registerHooks?(hooks: { load(url: string, context: object, next: NextLoad<Source>): Source }): void
}

/** Whether a hook also sees what a `require`d ES module imports. */
export const hooksSeeRequire: boolean = registerHooks !== undefined

/** Has Node rewrite the drivers that are ES modules. */
export function hookEsmLoader(): void {
  if (registerHooks) registerHooks({ load: (url, context, next) => rewritten(url, next(url, context)) })
  else if (process.version.startsWith('v20.') && !hasHooksThread()) rewriteAsRead()
  else joinHooksThread()
}

function joinHooksThread(): void {
  Module.register('./esm-hooks.mjs', import.meta.url)
}

function hasHooksThread(): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] }
  return moduleLoadList?.includes('NativeModule internal/modules/esm/hooks') ?? true
}

/**
 * Node 20 runs hooks on a thread, which triples the time of every import. Until something else starts that thread,
 * its loader reads each module with this public function.
 */
function rewriteAsRead(): void {
  const { readFile } = files
  const { register } = Module
  files.readFile = ((path, options) => {
    const file = path instanceof URL && path.protocol === 'file:' && !options ? fileURLToPath(path) : ''
    const name = moduleAt(file)
    if (!name) return readFile(path, options)
    return readFile(path, 'utf8').then((text) => Buffer.from(rewrite(name, file, text)))
  }) as typeof readFile
  let joined = false
  Module.register = (...args: unknown[]) => {
    if (!joined) {
      joined = true
      joinHooksThread()
    }
    Reflect.apply(register, Module, args)
  }
  syncBuiltinESMExports()
}
