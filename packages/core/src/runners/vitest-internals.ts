import { createRequire } from 'node:module'
import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite, TestRunner } from 'vitest'
import * as vitest from 'vitest'
import { ConfigError } from '../model/errors.js'

interface Worker {
  readonly config: {
    readonly root: string
    readonly testNamePattern?: RegExp
    readonly snapshotOptions: { readonly updateSnapshot: string }
  }
  readonly providedContext: Readonly<Record<string, unknown>>
  /** While a file is being collected, that file. */
  readonly current: RunnerTestFile
}

/** What `vitest/suite` exports. From 4.1 on, `TestRunner` has taken its place. */
interface SuiteModule {
  readonly getCurrentSuite: typeof TestRunner.getCurrentSuite
  readonly getHooks: typeof TestRunner.getSuiteHooks
  getFn(test: RunnerTestCase): (() => unknown) | undefined
  setFn(test: RunnerTestCase, body: () => unknown): void
}

export type Hooks = ReturnType<typeof TestRunner.getSuiteHooks>

export const hasAroundHooks: boolean = 'aroundEach' in vitest

export function suiteModule(): SuiteModule {
  return createRequire(import.meta.url)('vitest/suite') as SuiteModule
}

export function defaultRunner(): unknown {
  return hasAroundHooks ? vitest.TestRunner : createRequire(import.meta.url)('vitest/runners').VitestTestRunner
}

/** Vitest offers a set-up file no public way to learn of `-u`, `-t` or the root. */
export function worker(): Worker {
  const found = (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__
  if (found?.config?.snapshotOptions) return found
  throw new ConfigError("sql-cache/vitest belongs in the vitest config's setupFiles.")
}

/** The file that is being collected, and the describe block if one is being declared. */
export function collecting(): { file: RunnerTestFile; suite: RunnerTestSuite | undefined } {
  const { file = worker().current, suite } = (hasAroundHooks ? vitest.TestRunner : suiteModule()).getCurrentSuite()
  return { file, suite }
}

/**
 * Call it before a file is collected. Once the file has run, the result tells whether a filter, `.only` or a cancelled
 * run left out a test. vitest marks those as skipped, so the file's own wishes are noted as its tasks are added.
 */
export function watchForFilters(file: RunnerTestFile): () => boolean {
  const wanted: RunnerTask[] = []
  const toRun = (task: RunnerTask): RunnerTask[] =>
    task.mode === 'skip' || task.mode === 'todo' ? [] : task.type === 'suite' ? task.tasks.flatMap(toRun) : [task]
  Object.defineProperty(file.tasks, 'push', {
    value(...tasks: RunnerTask[]): number {
      wanted.push(...tasks.flatMap(toRun))
      return Array.prototype.push.apply(this, tasks)
    },
  })
  return () => wanted.some(({ result }) => !result || (result.state === 'skip' && !Reflect.get(result, 'pending')))
}

export function hooksOf(suite: RunnerTestSuite): Hooks {
  return hasAroundHooks ? vitest.TestRunner.getSuiteHooks(suite) : suiteModule().getHooks(suite)
}
