import type { CacheOptions } from '../cache/options.js'
import type { Scope } from '../scope/scope.js'
import { HookGroup } from './hook-group.js'
import { startFakeTimersFromScope } from './jest-fake-timers.js'
import { type Body, type DescribeBlock, type Jest, jest, type TestEntry } from './jest-internals.js'
import { configureProject, nameOf } from './project.js'
import { type Block, type Opener, TestFile } from './test-file.js'

const INSTALLED = Symbol.for('sql-cache.installed')
/** The first hook may have to start a database. */
const START_TIMEOUT = 120_000

/** Makes each test of the file that is being loaded a scope of the default cache. */
export function install(options?: CacheOptions): void {
  const runner = jest()
  const engine = configureProject({ root: runner.root, snapshots: runner.snapshots }, options)
  if (INSTALLED in runner.state.rootDescribeBlock) return
  const file = new TestFile(engine, nameOf(runner.testPath, runner.root))
  file.load()
  scopeTests(runner, file, () => file.finish({ filtered: isFiltered(runner) }))
}

export function isFiltered({ state }: Jest): boolean {
  return Boolean(state.testNamePattern) || state.hasFocusedTests
}

/**
 * Makes scopes of a file's hooks and tests. `finish` is called after its last hook. The result starts a file that has
 * no test to run, for which Jest calls no hook.
 */
export function scopeTests(runner: Jest, file: TestFile, finish: () => void): () => Promise<void> {
  const { rootDescribeBlock } = runner.state
  Object.assign(rootDescribeBlock, { [INSTALLED]: true })
  const run = new JestRun(runner, file, finish)
  runner.globals.beforeAll(run.start, START_TIMEOUT)
  // Hooks of other set-up files belong inside the scopes too.
  rootDescribeBlock.hooks.unshift(...rootDescribeBlock.hooks.splice(-1))
  runner.globals.beforeEach(run.openTest)
  runner.globals.afterEach(run.endTest)
  runner.globals.afterAll(run.finish)
  return run.start
}

class JestRun {
  readonly #jest: Jest
  readonly #file: TestFile
  readonly #finish: () => void
  readonly #openers = new Map<TestEntry, Opener>()
  /** Jest moves on from a hook or test that times out, whose scope must then be ended for it. */
  readonly #opened = new Set<Scope>()
  readonly #restoreFakeTimers = startFakeTimersFromScope()
  #current: Scope | undefined
  #started = false

  constructor(runner: Jest, file: TestFile, finish: () => void) {
    this.#finish = finish
    this.#jest = runner
    this.#file = file
  }

  readonly start = async (): Promise<void> => {
    if (this.#started) return
    this.#started = true
    const root = this.#jest.state.rootDescribeBlock
    this.#declare(root, this.#file.block(root))
    const rank = ({ fn }: { fn: Body }): number => (fn === this.openTest ? -1 : fn === this.endTest ? 1 : 0)
    root.hooks.sort((a, b) => rank(a) - rank(b))
    await this.#file.loaded()
  }

  readonly openTest = async (): Promise<void> => {
    await this.#abandon()
    const test = this.#jest.state.currentlyRunningTest
    this.#current = test ? this.#openers.get(test)?.() : undefined
  }

  readonly endTest = async (): Promise<void> => {
    const [scope, test] = [this.#current, this.#jest.state.currentlyRunningTest]
    this.#current = undefined
    try {
      await scope?.end(Boolean(test?.errors.length))
    } catch (error) {
      const { message } = error as Error
      // What the application made of the miss is the lesser error.
      if (!test?.errors.flat().some((known) => (known as Error)?.message?.includes(message)))
        test?.errors.unshift(error)
    }
  }

  readonly finish = async (): Promise<void> => {
    await this.#abandon()
    this.#restoreFakeTimers()
    this.#finish()
  }

  #declare(describe: DescribeBlock, block: Block): void {
    const { engine } = this.#file
    for (const kind of ['beforeAll', 'afterAll'] as const) {
      const group = new HookGroup(engine, this.#tracked(this.#file.hooks(block, kind)))
      const hooks = describe.hooks.filter(({ type }) => type === kind)
      // Jest has already listed the hooks that it will run, so `finish` becomes the last by trading places.
      const inOrder = hooks
        .map((hook) => ({ ...hook }))
        .sort((a, b) => +(a.fn === this.finish) - +(b.fn === this.finish))
      for (const [index, hook] of inOrder.entries()) {
        const asItIs = hook.fn === this.start || hook.fn === this.finish || isGenerator(hook.fn)
        Object.assign(hooks[index] ?? {}, hook, { fn: asItIs ? hook.fn : group.add(promised(hook.fn)) })
      }
    }
    for (const child of describe.children) {
      if (child.type === 'describeBlock') this.#declare(child, this.#file.block(child, block, child.name))
      else this.#declareTest(child, this.#file.test(block, child.name))
    }
  }

  #declareTest(test: TestEntry, open: Opener): void {
    // A concurrent test runs no `beforeEach` or `afterEach`.
    if (!test.concurrent) this.#openers.set(test, open)
    else if (test.fn && !isGenerator(test.fn)) {
      test.fn = new HookGroup(this.#file.engine, this.#tracked(open)).add(promised(test.fn))
    }
  }

  #tracked(open: Opener): Opener {
    return () => {
      const scope = open()
      this.#opened.add(scope)
      return scope
    }
  }

  async #abandon(): Promise<void> {
    // Jest has reported the time-out already.
    await Promise.allSettled([...this.#opened].map((scope) => scope.running && scope.end(true)))
    this.#opened.clear()
  }
}

/** A body that takes `done`, as one that returns a promise. */
function promised(body: Body): (this: unknown) => unknown {
  if (body.length === 0) return body
  return function () {
    return new Promise<void>((resolve, reject) => {
      body.call(this, (error) => (error ? reject(error) : resolve()))
    })
  }
}

/** Jest itself steps through such a body, so it cannot be wrapped, and its statements belong to no scope. */
function isGenerator(body: Body): boolean {
  return Object.prototype.toString.call(body) === '[object GeneratorFunction]'
}
