import { resolve } from 'node:path'
import { inspect } from 'node:util'
import type { Engine } from '../../cache/engine.js'
import { importEsmDrivers } from '../../interception/node-loaders.js'
import { HookGroup } from '../hook-group.js'
import { globalBlock } from '../one-line/global-hook.js'
import { hiddenErrors, reportOf } from '../one-line/report.js'
import { printFileSummary, printSummary } from '../one-line/summary.js'
import { MochaFiles } from './files.js'
import type { Mocha, MochaClass, Runnable, Runner } from './internals.js'
import { MochaScopes } from './scopes.js'

/** One call of `mocha.run`, with the loading before it. Watch mode and parallel workers have many. */
interface Run {
  readonly files: MochaFiles
  readonly scopes: MochaScopes
  /** The text of the failures that mocha has been told of. */
  shown: string
}

/** Sets up the mocha that runs this process. The result gives the block that is being declared. */
export function installMocha(engine: Engine, Mocha: MochaClass): () => object {
  const isWorker = process.env.MOCHA_WORKER_ID !== undefined
  let current: Run | undefined = newRun()
  let declaring: object = {}
  // Parallel workers would each record the same scope.
  let required = isWorker ? undefined : current.files.load(undefined)

  function newRun(): Run {
    const files = new MochaFiles(engine)
    return { files, scopes: new MochaScopes(files), shown: '' }
  }

  function runOf({ options }: Mocha): Run {
    current ??= newRun()
    current.files.role = options.watch ? 'watcher' : isWorker ? 'worker' : 'command'
    return current
  }

  /** Ends the scope for the files of `--require`. */
  async function endRequired(): Promise<void> {
    const end = required
    required = undefined
    await end?.(false)
  }

  /** Has mocha load one file alone, in a scope. */
  function startLoading(mocha: Mocha, path: string): (failed: boolean) => Promise<void> {
    const { files, scopes } = runOf(mocha)
    mocha.files = [path]
    declaring = scopes.rootOf(resolve(path)).declared
    return files.load(resolve(path))
  }

  const { loadFiles, loadFilesAsync, run } = Mocha.prototype
  Mocha.prototype.loadFilesAsync = async function (...args) {
    const paths = this.files
    runOf(this)
    await endRequired()
    await importEsmDrivers(process.cwd())
    this.lazyLoadFiles(true)
    for (const path of paths) {
      const end = startLoading(this, path)
      await loadFilesAsync.apply(this, args).then(
        () => end(false),
        (error) => end(true).then(() => Promise.reject(error)),
      )
    }
    this.files = paths
  }

  /** Watch mode cannot wait for a file. Its report keeps the error of a scope that ends badly. */
  function loadNow(mocha: Mocha): void {
    const paths = mocha.files
    for (const path of paths) {
      const end = startLoading(mocha, path)
      let failed = true
      try {
        loadFiles.call(mocha)
        failed = false
      } finally {
        end(failed).catch(() => {})
        mocha.files = paths
        if (failed) current = undefined
      }
    }
    mocha.lazyLoadFiles(true)
  }

  const { create } = Mocha.Suite
  Mocha.Suite.create = (parent, title) => {
    const suite = create.call(Mocha.Suite, parent, title)
    declaring = suite
    return suite
  }

  for (const [method, kind] of [
    ['runGlobalSetup', 'beforeAll'],
    ['runGlobalTeardown', 'afterAll'],
  ] as const) {
    const fixtures = Mocha.prototype[method]
    Mocha.prototype[method] = async function (...args) {
      const { files, scopes } = runOf(this)
      await endRequired()
      const [file, ended] = [files.enter(undefined), files.share(undefined)]
      const block = globalBlock(file, file.block({}, scopes.fileBlock(undefined), 'fixtures'))
      const scoped = new HookGroup(engine, file.hooks(block, kind)).add(() => fixtures.apply(this, args))
      return scoped().finally(() => {
        ended()
        files.relaunchIfMissed()
      })
    }
  }

  Mocha.prototype.run = function (done) {
    const state = runOf(this)
    endRequired().catch(() => {})
    if (!this._lazyLoadFiles) loadNow(this)
    const { files, scopes } = state
    scopes.declare(this.suite, isWorker ? resolve(this.files[0] as string) : undefined)
    const runner = run.call(this, (failures) => {
      current = undefined
      // Only the first run of a watch has all the global set-up.
      files.finish((file) => scopes.hasLeftOut(file) || (this.options.watch === true && file === files.at(undefined)))
      const all = [...files.all]
      const reports = all.map(([name, file]) => reportOf(file, name, state.shown))
      if (isWorker || this.options.parallel) reports.forEach(printFileSummary)
      else printSummary(reports)
      done?.(failures || all.filter(([, file]) => file.report().errors.length > 0).length)
    })
    if (this.options.parallel && !isWorker) {
      runner.prependListener('fail', ({ file }, { code }) => code === 'SQL_CACHE_STALE' && files.noteMissInWorker(file))
    }
    return runner
  }

  // mocha, or the application, ends the process when a miss is left unhandled.
  process.on('exit', () => current?.files.relaunchIfMissed())
  patchRunner(engine, Mocha, () => current)
  return () => declaring
}

function patchRunner(engine: Engine, Mocha: MochaClass, current: () => Run | undefined): void {
  const prototype = Mocha.Runner.prototype
  const { hook, hookDown, hookUp, runTest, fail } = prototype

  /** The first error of sql-cache's own that mocha has yet to hear of. */
  function hiddenError(): Error | undefined {
    const run = current()
    return run && [...run.files.all.values()].flatMap((file) => hiddenErrors(file, run.shown))[0]
  }

  prototype.fail = function (runnable, error, force) {
    const run = current()
    run?.files.muteIfMissed()
    if (run) run.shown += inspect(error)
    fail.call(this, runnable, error, force)
  }

  prototype.hookDown = function (kind, done) {
    const scope = this.test && current()?.scopes.openTest(this.test)
    if (scope) engine.scopes.enter(scope, () => hookDown.call(this, kind, done))
    else hookDown.call(this, kind, done)
  }

  // What the application made of a miss is the lesser error, and a test that hid one must not pass.
  prototype.runTest = function (done) {
    runTest.call(this, (error) => done(hiddenError() ?? error))
  }

  prototype.hookUp = function (kind, done) {
    hookUp.call(this, kind, (error, suite) => {
      // mocha goes on with the hooks of the suites further out.
      if (error) done(error, suite)
      else void endTest(this).then(() => done())
    })
  }

  prototype.hook = function (kind, done) {
    if (kind !== 'afterAll') return hook.call(this, kind, done)
    const { suite } = this
    void endTest(this).then(() =>
      hook.call(this, kind, (error) => {
        const hidden = suite.root && hiddenError()
        if (hidden) this.fail(Object.assign(new Mocha.Hook('sql-cache', () => {}), { parent: suite }), hidden)
        done(error)
      }),
    )
  }

  async function endTest(runner: Runner): Promise<void> {
    const test = runner.test as Runnable
    try {
      await current()?.scopes.endTest(test?.state)
    } catch (error) {
      if (test.state === 'passed') runner.fail(test, error)
    }
  }
}
