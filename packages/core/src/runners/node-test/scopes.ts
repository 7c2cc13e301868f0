import type { Scope } from '../../scope/scope.js'
import type { Block, Opener, TestFile } from '../test-file.js'
import { type Body, type HookKind, isSuite, type Test } from './internals.js'

interface Events {
  /** The root's `after` hooks have run. */
  ended(): void
  /** A test or hook has failed with this error. */
  shown(error: unknown): void
}

/** Makes scopes of one file's tests and hooks. A subtest shares the scope of its test, whose rows it builds on. */
export class NodeTestScopes {
  /** Stands for the file, which `configureScope` can give options before node:test has made its root. */
  readonly root: object = {}
  readonly #file: TestFile
  readonly #events: Events
  readonly #blocks = new Map<Test, Block>()
  readonly #openers = new Map<object, Opener>()
  readonly #open = new Map<object, Scope>()
  readonly #testOfContext = new WeakMap<object, Test>()
  #loaded: Promise<void> | undefined

  constructor(file: TestFile, events: Events) {
    this.#file = file
    this.#events = events
  }

  patch(prototype: Test): void {
    const { createSubtest, createHook, runHook, getRunArgs, fail } = prototype
    const scopes = this
    prototype.createSubtest = function (...args) {
      const test = createSubtest.apply(this, args)
      if (!isSuite(test)) scopes.#declare(test, this)
      else if (test.skipped && !ownerOf(this)) scopes.#file.keep(scopes.#blockOf(test))
      return test
    }
    prototype.createHook = function (kind, body, options) {
      return createHook.call(this, kind, typeof body === 'function' ? scopes.#hook(this, kind, body) : body, options)
    }
    prototype.getRunArgs = function () {
      const args = getRunArgs.call(this)
      scopes.#testOfContext.set(args.ctx, this)
      return args
    }
    prototype.fail = function (error) {
      scopes.#events.shown(error)
      fail.call(this, error)
    }
    prototype.runHook = async function (kind, args) {
      let failed = true
      try {
        await runHook.call(this, kind, args)
        failed = false
      } finally {
        if (kind === 'before' || kind === 'after') await scopes.#afterHooks(this, kind, failed)
      }
    }
  }

  /** Ends the scope for loading the file. The root's `before` hooks are in it, since they start as they are declared. */
  loaded(): Promise<void> {
    this.#loaded ??= this.#file.loaded()
    return this.#loaded
  }

  #declare(test: Test, parent: Test): void {
    const owner = ownerOf(parent) ?? test
    if (owner === test) {
      this.#openers.set(test, this.#file.test(this.#blockOf(parent), test.name))
      // The scope ends with the test's `after` hooks, which run only if there are any.
      test.hooks.after.push({ run() {} })
    }
    test.fn = this.#scoped(test.fn, () => owner)
  }

  #blockOf(suite: Test): Block {
    let block = this.#blocks.get(suite)
    if (!block) {
      const { parent } = suite
      block = parent ? this.#file.block(suite, this.#blockOf(parent), suite.name) : this.#file.block(this.root)
      if (!parent) suite.hooks.after.push({ run() {} })
      this.#blocks.set(suite, block)
    }
    return block
  }

  #hook(parent: Test, kind: HookKind, body: Body): Body {
    const owner = ownerOf(parent)
    if (owner) return this.#scoped(body, () => owner)
    if (kind === 'beforeEach' || kind === 'afterEach') {
      return this.#scoped(body, (context) => ownerOf(this.#testOfContext.get(context) as Test) as Test)
    }
    if (kind === 'before' && !parent.parent && !this.#loaded) return body
    const group = parent.hooks[kind]
    if (!this.#openers.has(group)) this.#openers.set(group, this.#file.hooks(this.#blockOf(parent), `${kind}All`))
    return this.#scoped(body, () => group)
  }

  /** `keyOf` gives the test or the group of hooks whose scope the body runs in. */
  #scoped(body: Body, keyOf: (context: object) => object): Body {
    const enter = async (context: object, work: () => unknown): Promise<unknown> => {
      await this.loaded()
      const key = keyOf(context)
      const scope = this.#open.get(key) ?? this.#openers.get(key)?.()
      if (!scope) return work()
      this.#open.set(key, scope)
      return this.#file.engine.scopes.enter(scope, work)
    }
    return function (context) {
      if (body.length !== 2) return enter(context as object, () => body.call(this, context))
      const done = (): Promise<void> =>
        new Promise((resolve, reject) => {
          body.call(this, context, (error: unknown) => (error ? reject(error) : resolve()))
        })
      return enter(context as object, done)
    }
  }

  async #afterHooks(test: Test, kind: 'before' | 'after', failed: boolean): Promise<void> {
    const isTest = ownerOf(test) !== undefined
    if (isTest && kind === 'before') return
    const key = isTest ? test : test.hooks[kind]
    const scope = this.#open.get(key)
    this.#open.delete(key)
    if (isTest && test.skipped) scope?.skip()
    try {
      // A test that is still to do may fail, and must then fail the same way in replay.
      await scope?.end(failed || (isTest && Boolean(test.error) && !test.isTodo))
    } catch (error) {
      if (!isTest) throw error
      // What the application made of the miss is the lesser error.
      test.error = null
      test.fail(error)
    } finally {
      if (!test.parent && kind === 'after') this.#events.ended()
    }
  }
}

/** The outermost test that this is or lies in. A suite outside any test has none. */
function ownerOf(test: Test): Test | undefined {
  if (!test.parent) return undefined
  return ownerOf(test.parent) ?? (isSuite(test) ? undefined : test)
}
