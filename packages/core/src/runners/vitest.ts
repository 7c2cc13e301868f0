import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest'
import type { CacheOptions } from '../cache/options.js'
import type { Scope } from '../scope/scope.js'
import { HookGroup } from './hook-group.js'
import { configureProject } from './project.js'
import { type Block, type Opener, TestFile } from './test-file.js'
import { useAroundHooks, useOrdinaryHooks } from './vitest-around.js'
import { collecting, hasAroundHooks, hooksOf, watchForFilters, worker } from './vitest-internals.js'

const INSTALLED = Symbol.for('sql-cache.installed')

/** The describe block that is being declared, or else the file. */
export function currentBlock(): object {
  const { suite, file } = collecting()
  return suite ?? file
}

/** Makes each test of the file that is being collected a scope of the default cache. */
export function install(options?: CacheOptions): void {
  const { root, snapshotOptions } = worker().config
  const engine = configureProject({ root, snapshots: snapshotOptions.updateSnapshot }, options)
  const { file } = collecting()
  if (INSTALLED in file) return
  const testFile = new TestFile(engine, file.name, file.projectName)
  const wasFiltered = watchForFilters(file)
  scopeTests(file, testFile, () => testFile.finish({ filtered: wasFiltered() }))
}

/**
 * Makes scopes of a file's loading, hooks and tests. `finish` is called after its last hook. The result declares the
 * tests of a file that has none to run, for which vitest calls no hook.
 */
export function scopeTests(file: RunnerTestFile, testFile: TestFile, finish: () => void): () => void {
  Object.assign(file, { [INSTALLED]: true })
  const { engine } = testFile
  testFile.load()
  const openers = new Map<RunnerTask, Opener>()

  function declare(suite: RunnerTestSuite, block: Block): void {
    scopeHooks(suite, block, testFile)
    for (const task of suite.tasks) {
      if (task.type === 'suite') declare(task, testFile.block(task, block, task.name))
      else openers.set(task, testFile.test(block, task.name))
    }
  }

  function declareAll(): void {
    if (openers.size === 0) declare(file, testFile.block(file))
  }

  const use = hasAroundHooks ? useAroundHooks : useOrdinaryHooks
  use({
    file,
    enter: (scope, work) => engine.scopes.enter(scope, work),
    start: () => {
      declareAll()
      return testFile.loaded()
    },
    finish,
    open: (test) => (openers.get(test) as Opener)(),
    end,
  })
  return declareAll
}

function scopeHooks(suite: RunnerTestSuite, block: Block, file: TestFile): void {
  const hooks = hooksOf(suite)
  const before = new HookGroup(file.engine, file.hooks(block, 'beforeAll'))
  const cleanUp = new HookGroup(file.engine, file.hooks(block, 'beforeAll clean-up'))
  const after = new HookGroup(file.engine, file.hooks(block, 'afterAll'))
  hooks.afterAll = hooks.afterAll.map((hook) => after.add(hook))
  hooks.beforeAll = hooks.beforeAll.map((hook) => {
    const scoped = before.add(async (...args: Parameters<typeof hook>) => {
      const result: unknown = await hook(...args)
      return typeof result === 'function' ? cleanUp.add(result as () => unknown) : result
    })
    // The hook carries the time limit of its clean-up.
    return Object.assign(scoped, hook)
  })
}

async function end(scope: Scope, task: RunnerTestCase): Promise<void> {
  const { result } = task
  const skipped = result?.state === 'skip' || Boolean(result && Reflect.get(result, 'pending'))
  const passed = skipped || result?.state === (task.fails ? 'fail' : 'pass')
  if (skipped) scope.skip()
  try {
    await scope.end(!passed)
  } catch (error) {
    // A test that is meant to fail must not pass on a miss.
    task.fails = false
    if (!result?.errors?.length || result.state !== 'fail') throw error
    // What the application made of the miss is the lesser error.
    const { name, message, stack } = error as Error
    if (!result.errors.some((known) => known.message?.includes(message)))
      result.errors.unshift({ name, message, stack })
  }
}
