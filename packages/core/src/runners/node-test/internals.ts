import { createHook, executionAsyncResource } from 'node:async_hooks'
import { UnsupportedError } from '../../model/errors.js'

// node:test has no hook around a test, and the default export of a built-in module cannot be replaced. So its private
// class of tests is patched. All that is used of it is declared here.

export type Body = (this: unknown, ...args: unknown[]) => unknown
export type HookKind = 'before' | 'after' | 'beforeEach' | 'afterEach'

/** A test, a suite, a hook, or the root of them all. */
export interface Test {
  readonly name: string
  readonly parent: Test | null
  readonly root: Test
  readonly hooks: Record<HookKind, { run(): unknown }[]>
  readonly skipped: boolean
  readonly isTodo: boolean
  fn: Body
  error: unknown
  createSubtest(...args: unknown[]): Test
  createHook(kind: HookKind, body: Body, options: unknown): unknown
  runHook(kind: HookKind, args: unknown): Promise<void>
  getRunArgs(): { readonly ctx: object }
  fail(error: unknown): void
}

const USED = ['createSubtest', 'createHook', 'runHook', 'getRunArgs', 'fail'] as const

/** Calls `patch` as node:test makes its root. Tests are async resources, so that is where their class shows. */
export function whenTestsBegin(patch: (prototype: Test) => void): void {
  const watcher = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test') return
      watcher.disable()
      const prototype: Test = Object.getPrototypeOf(resource)
      if (USED.every((method) => typeof prototype[method] === 'function')) return patch(prototype)
      throw new UnsupportedError(`sql-cache does not support node:test of Node ${process.version}. Use Node 20 to 24.`)
    },
  }).enable()
}

export function isSuite(test: object): boolean {
  return test.constructor.name === 'Suite'
}

/** The suite whose body is running. */
export function declaringSuite(): object | undefined {
  const resource = executionAsyncResource()
  return resource.constructor && isSuite(resource) ? resource : undefined
}
