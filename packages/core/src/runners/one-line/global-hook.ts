import type { Engine } from '../../cache/engine.js'
import { hookNodeLoaders } from '../../interception/node-loaders.js'
import { nameOf, type Run } from '../project.js'
import { type Block, TestFile, type TestFileOptions } from '../test-file.js'
import type { SetupOptions } from './options.js'
import type { FileReport } from './report.js'
import { digestSource, filesNamedBy } from './source-digest.js'
import { configureWorker } from './worker.js'

/** The live runs of global hooks that have not been stored, and whether they are to be. */
interface Unstored {
  readonly files: TestFile[]
  isDue: boolean
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const KEY = Symbol.for('sql-cache.global-hooks')
const shared: typeof globalThis & { [KEY]?: Unstored } = globalThis
shared[KEY] ??= { files: [], isDue: false }
const unstored = shared[KEY]

/** Readies the runner's main process, before it loads or runs a project's global hook. It has no worker's database. */
export function configureMain(run: Run, { database: _, ...options }: SetupOptions): Engine {
  const engine = configureWorker(run, options)
  if (options.intercept !== false) hookNodeLoaders(run.root)
  return engine
}

/**
 * Runs the global set-up or teardown in the file at `path`. In `auto` it is live wherever it can be, since a test file
 * that records later in the run will need what it leaves in the database.
 */
export async function runGlobalHook<T>(engine: Engine, path: string, kind: string, hook: () => T): Promise<Awaited<T>> {
  const { root, mode } = engine.settings
  const fileWith = (options: TestFileOptions): TestFile => new TestFile(engine, nameOf(path, root), kind, options)
  const source = (): string => digestSource(filesNamedBy(path, root))
  if (mode === 'auto') {
    const digest = source()
    const [stored, live] = [fileWith({ source: digest }), fileWith({ source: digest, live: true })]
    const hasChanged = stored.report().reason !== undefined
    const sent = engine.counters.databaseHits
    stored.abandon()
    try {
      const result = await runIn(live, hook)
      if (engine.counters.databaseHits === sent) live.finish({ filtered: false })
      else hold(hasChanged, live)
      return result
    } catch (error) {
      // While live, the one error of sql-cache's own is that the database cannot be reached.
      if (live.report().errors.length === 0) throw error
    }
  }
  const file = fileWith(mode === 'record' ? { source: source() } : {})
  const result = await runIn(file, hook)
  file.finish({ filtered: false })
  return result
}

/** What a global set-up does depends on the state that it finds the database in, so `verify` has nothing to compare. */
export function globalBlock({ engine }: TestFile, block: Block): Block {
  return engine.settings.mode === 'verify' ? { ...block, options: { mode: 'passthrough' } } : block
}

/** A test file that has recorded may hold what the set-up handed it, so the two are stored together. */
export function storeGlobalHooksWith(reports: readonly FileReport[]): void {
  hold(reports.some(({ recorded }) => recorded > 0))
}

/** Each live run has new salts and times. Storing them all would change the mocks file on runs that only replay. */
function hold(isDue: boolean, ...files: TestFile[]): void {
  unstored.files.push(...files)
  unstored.isDue ||= isDue
  if (unstored.isDue) for (const file of unstored.files.splice(0)) file.finish({ filtered: false })
}

async function runIn<T>(file: TestFile, hook: () => T): Promise<Awaited<T>> {
  const scope = file.hooks(globalBlock(file, file.block({})), 'beforeAll')()
  try {
    const result = await file.engine.scopes.enter(scope, hook)
    await scope.end(false)
    const [caught] = file.report().errors
    if (caught) throw caught
    return result
  } catch (error) {
    if (scope.running) await scope.end(true).catch(() => {})
    file.abandon()
    throw file.report().errors[0] ?? error
  }
}
