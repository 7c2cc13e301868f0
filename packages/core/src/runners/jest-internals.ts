import { createRequire } from 'node:module'
import { ConfigError } from '../model/errors.js'

export type Body = (this: unknown, done?: (error?: unknown) => void) => unknown

export interface TestEntry {
  readonly type: 'test'
  readonly name: string
  readonly concurrent: boolean
  readonly errors: unknown[]
  fn: Body | undefined
}

export interface DescribeBlock {
  readonly type: 'describeBlock'
  readonly name: string
  readonly hooks: { readonly type: string; fn: Body }[]
  readonly children: readonly (DescribeBlock | TestEntry)[]
}

interface CircusState {
  readonly rootDescribeBlock: DescribeBlock
  readonly currentDescribeBlock: DescribeBlock
  readonly currentlyRunningTest?: TestEntry | null
  readonly hasFocusedTests: boolean
  readonly testNamePattern?: RegExp | null
}

type Globals = Record<
  'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach',
  (body: () => unknown, timeout?: number) => void
>

interface SnapshotState {
  save(): object
}

interface ExpectState {
  readonly testPath?: string
  readonly snapshotState?: { readonly _rootDir?: string; readonly _updateSnapshot?: string } & SnapshotState
}

export interface Jest {
  readonly globals: Globals
  readonly state: CircusState
  readonly testPath: string
  readonly root: string
  readonly snapshots: string | undefined
  readonly snapshotState: SnapshotState | undefined
}

/**
 * All that is read of Jest's private state. A set-up file has no public way to learn the tree of tests and hooks,
 * whether a test has failed, or whether `-u` was given.
 */
export function jest(): Jest {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const state = key && (Reflect.get(globalThis, key) as CircusState | undefined)
  // Jest itself answers for this module, also where a project does without the globals, or has replaced `expect`.
  const globals: (Globals & { expect?: { getState(): ExpectState } }) | undefined =
    state && createRequire(import.meta.url)('@jest/globals')
  const { testPath, snapshotState } = globals?.expect?.getState() ?? {}
  if (!state?.rootDescribeBlock || !globals || !testPath) {
    throw new ConfigError(
      "sql-cache/jest belongs in the Jest config's setupFilesAfterEnv, and needs Jest's default runner.",
    )
  }
  return {
    globals,
    state,
    testPath,
    root: snapshotState?._rootDir ?? process.cwd(),
    snapshots: snapshotState?._updateSnapshot,
    snapshotState,
  }
}
