import type { Engine } from '../../cache/engine.js'
import { hookNodeLoaders } from '../../interception/node-loaders.js'
import type { Run } from '../project.js'
import { TestFile } from '../test-file.js'
import type { SetupOptions } from './options.js'
import { configureWorker } from './worker.js'

/** Readies the runner's main process, before it loads or runs a project's global hook. It has no worker's database. */
export function configureMain(run: Run, { database: _, ...options }: SetupOptions): Engine {
  const engine = configureWorker(run, options)
  if (options.intercept !== false) hookNodeLoaders(run.root)
  return engine
}

/**
 * Runs the global set-up or teardown in the file `name`. In `auto` it is live wherever it can be, since a test file
 * that records later in the run will need what it leaves in the database.
 */
export async function runGlobalHook<T>(engine: Engine, name: string, kind: string, hook: () => T): Promise<Awaited<T>> {
  if (engine.settings.mode === 'auto') {
    const live = new TestFile(engine, name, kind, { live: true })
    try {
      return await runIn(live, hook)
    } catch (error) {
      // While live, the one error of sql-cache's own is that the database cannot be reached.
      if (live.report().errors.length === 0) throw error
    }
  }
  return runIn(new TestFile(engine, name, kind), hook)
}

async function runIn<T>(file: TestFile, hook: () => T): Promise<Awaited<T>> {
  const scope = file.hooks(file.block({}), 'beforeAll')()
  try {
    const result = await file.engine.scopes.enter(scope, hook)
    await scope.end(false)
    const [caught] = file.report().errors
    if (caught) throw caught
    file.finish({ filtered: false })
    return result
  } catch (error) {
    if (scope.running) await scope.end(true).catch(() => {})
    file.abandon()
    throw file.report().errors[0] ?? error
  }
}
