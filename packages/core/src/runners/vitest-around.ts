import type { RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest'
import * as vitest from 'vitest'
import type { Scope } from '../scope/scope.js'
import { type Hooks, hooksOf, suiteModule } from './vitest-internals.js'

/** What must happen around a file's run, and around each try of its tests. */
export interface FileRun {
  readonly file: RunnerTestFile
  enter<T>(scope: Scope, work: () => T): T
  /** Replaces the hooks of the file and its blocks with scoped ones, and then ends the scope for loading it. */
  start(): Promise<void>
  finish(): void
  open(test: RunnerTestCase): Scope
  end(scope: Scope, test: RunnerTestCase): Promise<void>
}

export function useAroundHooks(run: FileRun): void {
  vitest.aroundAll(async (runSuite) => {
    try {
      await run.start()
      await runSuite()
    } finally {
      run.finish()
    }
  })

  vitest.aroundEach(async (runTest, { task }) => {
    const scope = run.open(task)
    try {
      await run.enter(scope, runTest)
    } catch (error) {
      await scope.end(true)
      throw error
    }
    await run.end(scope, task)
  })
}

/** Before 4.1, vitest has no hook that goes around others. So each hook and body enters its test's scope by itself. */
export function useOrdinaryHooks(run: FileRun): void {
  const { getCurrentSuite, getFn, setFn } = suiteModule()
  const scopes = new WeakMap<RunnerTestCase, Scope>()

  function inScope<T>(test: RunnerTestCase, work: () => T): T {
    const scope = scopes.get(test)
    return scope ? run.enter(scope, work) : work()
  }

  function scoped<Hook extends Hooks['beforeEach' | 'afterEach'][number]>(hook: Hook): Hook {
    const wrapper: Hooks['beforeEach'][number] = async (context, suite) => {
      const result: unknown = await inScope(context.task, () => hook(context, suite))
      return typeof result === 'function' ? () => inScope(context.task, () => result()) : result
    }
    // The hook carries the time limit of its clean-up.
    return Object.assign(wrapper, hook)
  }

  function wrap(suite: RunnerTestSuite): void {
    const hooks = hooksOf(suite)
    hooks.beforeEach = hooks.beforeEach.map(scoped)
    hooks.afterEach = hooks.afterEach.map(scoped)
    for (const task of suite.tasks) {
      if (task.type === 'suite') wrap(task)
      else {
        const body = getFn(task)
        if (body) setFn(task, () => inScope(task, body))
      }
    }
  }

  function open({ task }: { task: RunnerTestCase & { onFinished?: unknown[] } }): void {
    const scope = run.open(task)
    scopes.set(task, scope)
    // These run from last to first.
    task.onFinished = [() => run.end(scope, task), ...(task.onFinished ?? [])]
  }

  // Unlike `beforeAll`, this adds the function itself, so that it can find its place.
  getCurrentSuite().on('beforeAll', async function start() {
    const hooks = hooksOf(run.file)
    // Vitest is going through this very list. Hooks of earlier set-up files have run, outside any scope.
    const running = hooks.beforeAll
    const done = running.indexOf(start) + 1
    hooks.beforeAll = running.slice(done)
    const loaded = run.start()
    running.splice(done, Number.POSITIVE_INFINITY, ...hooks.beforeAll)
    wrap(run.file)
    hooks.beforeEach.unshift(open)
    // Only the first is called if a later `beforeAll` fails, and only the second comes after their clean-ups.
    hooks.afterAll.unshift(run.finish)
    await loaded
    return run.finish
  })
}
