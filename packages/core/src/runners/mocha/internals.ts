import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { checkInstalled } from '../../model/versions.js'

// mocha has no hook around a test or a file, so methods of its classes are wrapped. All that is used is declared here.

export type Done = (error?: unknown, ...rest: unknown[]) => void

export interface Runnable {
  readonly title: string
  readonly file?: string | undefined
  readonly parent: Suite
  readonly state?: string
  /** Whether it has called `this.skip()`. */
  readonly pending: boolean
  /** Of a test: the first try, if this is a later one. */
  retriedTest?(): Runnable | undefined
  isPending(): boolean
  run(done: Done): void
}

export interface Suite {
  readonly title: string
  readonly file?: string | undefined
  readonly root: boolean
  readonly parent?: Suite
  readonly tests: readonly Runnable[]
  readonly suites: readonly Suite[]
  getHooks(kind: string): Runnable[]
}

export interface Runner {
  readonly suite: Suite
  readonly test?: Runnable
  prependListener(event: 'fail', listener: (runnable: Runnable, error: { code?: unknown }) => void): unknown
  hook(kind: string, done: Done): void
  hookDown(kind: string, done: Done): void
  hookUp(kind: string, done: Done): void
  runTest(done: Done): void
  fail(runnable: Runnable, error: unknown, force?: boolean): void
}

export interface Mocha {
  files: string[]
  readonly suite: Suite
  readonly options: { readonly parallel?: boolean; readonly watch?: boolean }
  /** Whether `run` takes the files to be loaded already. */
  readonly _lazyLoadFiles?: boolean
  lazyLoadFiles(on: boolean): unknown
  loadFiles(): void
  loadFilesAsync(...args: unknown[]): Promise<void>
  runGlobalSetup(...args: unknown[]): Promise<unknown>
  runGlobalTeardown(...args: unknown[]): Promise<unknown>
  run(done?: (failures: number) => void): Runner
}

export interface MochaClass {
  readonly prototype: Mocha
  readonly Runner: { readonly prototype: Runner }
  readonly Suite: { create(parent: Suite, title: string): Suite }
  readonly Hook: new (title: string, body: () => void) => Runnable
}

/** The mocha that runs this process, if one does. */
export function runningMocha(): MochaClass | undefined {
  const files = [scriptPath(), ...Object.keys(createRequire(import.meta.url).cache)]
  const own = files.find((file) => file && /[\\/]node_modules[\\/]mocha[\\/]/.test(file))
  if (!own) return undefined
  checkInstalled('mocha', own)
  const exports = createRequire(own)('mocha') as MochaClass & { default?: MochaClass }
  return exports.default ?? exports
}

export function scriptPath(): string | undefined {
  try {
    return realpathSync(createRequire(import.meta.url).resolve(process.argv[1] ?? ''))
  } catch {
    // The script is on standard input or the command line.
    return undefined
  }
}
