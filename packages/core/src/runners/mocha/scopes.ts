import type { Scope } from '../../scope/scope.js'
import { HookGroup } from '../hook-group.js'
import type { Block, Opener, TestFile } from '../test-file.js'
import type { MochaFiles } from './files.js'
import type { Done, Runnable, Suite } from './internals.js'

/** Makes scopes of one run's tests and hooks. */
export class MochaScopes {
  readonly #files: MochaFiles
  readonly #openers = new Map<Runnable, Opener>()
  readonly #roots = new Map<string | undefined, { readonly declared: object; block?: Block }>()
  /** The tests that are meant to run and have not, with their files. */
  readonly #waiting = new Map<Runnable, TestFile>()
  #current: Scope | undefined

  constructor(files: MochaFiles) {
    this.#files = files
  }

  /** All files share mocha's root suite, so each gets an object of its own for `configureScope`. */
  rootOf(path: string | undefined): { readonly declared: object; block?: Block } {
    const root = this.#roots.get(path) ?? { declared: {} }
    this.#roots.set(path, root)
    return root
  }

  /** `host` is the one file of a parallel worker's run, for which the global hooks run anew. */
  declare(suite: Suite, host: string | undefined, block?: Block): void {
    const blockOf = (path: string | undefined): Block => block ?? this.fileBlock(path)
    // A helper may declare tests and hooks for several files, so they belong to the file of their suite.
    const pathOf = (runnable: Runnable): string | undefined => (suite.root ? runnable.file : suite.file) ?? host
    for (const kind of ['beforeAll', 'afterAll'] as const) {
      const groups = new Map<string | undefined, HookGroup>()
      for (const hook of suite.getHooks(kind)) {
        const path = pathOf(hook)
        const file = this.#files.at(path)
        const group = groups.get(path) ?? new HookGroup(file.engine, file.hooks(blockOf(path), kind))
        groups.set(path, group)
        this.#scopeHook(hook, path, group, suite.root && kind === 'beforeAll')
      }
    }
    for (const test of suite.tests) {
      const file = this.#files.at(pathOf(test))
      const open = file.test(blockOf(pathOf(test)), test.title)
      if (!test.isPending()) this.#waiting.set(test, file)
      this.#openers.set(test, () => {
        this.#waiting.delete(test)
        this.#files.enter(pathOf(test))
        return open()
      })
    }
    for (const child of suite.suites) {
      this.declare(child, host, this.#files.at(child.file).block(child, blockOf(child.file), child.title))
    }
  }

  /** Whether a filter, `.only` or `--bail` has kept one of a file's tests from running. */
  hasLeftOut(file: TestFile): boolean {
    return [...this.#waiting].some(([test, owner]) => owner === file && !test.isPending())
  }

  fileBlock(path: string | undefined): Block {
    const root = this.rootOf(path)
    root.block ??= this.#files.at(path).block(root.declared)
    return root.block
  }

  /** Opens a test's scope, which lasts from its `beforeEach` hooks to its `afterEach` hooks. */
  openTest(test: Runnable): Scope | undefined {
    this.#current = this.#openers.get(test.retriedTest?.() ?? test)?.()
    return this.#current
  }

  async endTest(state: string | undefined): Promise<void> {
    const scope = this.#current
    this.#current = undefined
    if (state === 'pending') scope?.skip()
    await scope?.end(state !== 'passed' && state !== 'pending')
  }

  #scopeHook(hook: Runnable, path: string | undefined, group: HookGroup, shared: boolean): void {
    const { run } = hook
    const scoped = group.add(
      () =>
        new Promise<void>((resolve, reject) => {
          run.call(hook, (error) => (error && !hook.pending ? reject(error) : resolve()))
        }),
    )
    hook.run = (done: Done) => {
      this.#files.enter(path)
      const ended = shared ? this.#files.share(path) : undefined
      scoped()
        .then(() => (hook.pending ? group.skipRest() : undefined))
        .finally(ended)
        .then(() => done(), done)
    }
  }
}
