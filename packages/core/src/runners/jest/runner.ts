import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { ConfigError } from '../../model/errors.js'
import { storeGlobalHooksWith } from '../one-line/global-hook.js'
import type { FileReport } from '../one-line/report.js'
import { printSummary } from '../one-line/summary.js'
import { PASS, type Pass, type ProjectConfig, type Result, SETTINGS, settingsOf } from './channel.js'
import { built, jestFile } from './config.js'

interface Test {
  readonly path: string
  readonly context: { readonly config: ProjectConfig }
}

interface GlobalConfig {
  readonly updateSnapshot: string
  readonly watch: boolean
  readonly watchAll: boolean
}

type Listener = (payload: unknown[]) => unknown

interface BaseRunner {
  readonly supportsEventEmitters?: boolean
  on(event: string, listener: Listener): unknown
  runTests(tests: readonly Test[], ...rest: unknown[]): Promise<void>
}

/** Runs test files through Jest's own runner, and then again those that missed. Jest hears of one attempt at each. */
export class JestRunner {
  readonly supportsEventEmitters = true
  readonly #globalConfig: GlobalConfig
  readonly #context: unknown
  readonly #listeners = new Map<string, Listener>()

  constructor(globalConfig: GlobalConfig, context: unknown) {
    this.#globalConfig = globalConfig
    this.#context = context
  }

  on(event: string, listener: Listener): () => void {
    this.#listeners.set(event, listener)
    return () => void this.#listeners.delete(event)
  }

  async runTests(tests: readonly Test[], ...rest: unknown[]): Promise<void> {
    const reports: FileReport[] = []
    const missed = await this.#pass(tests, false, reports, rest)
    if (missed.length > 0) await this.#pass(missed, true, reports, rest)
    storeGlobalHooksWith(reports)
    // Jest has yet to print its own summary.
    if (this.#globalConfig.watch || this.#globalConfig.watchAll) printSummary(reports)
    else process.once('exit', () => printSummary(reports))
  }

  /** Gives the tests that must run again. */
  async #pass(tests: readonly Test[], live: boolean, reports: FileReport[], rest: unknown[]): Promise<Test[]> {
    const runner = this.#baseRunner((tests[0] as Test).context.config)
    const originals = new Map(tests.map((test) => [extended(test), test]))
    const missed: Test[] = []
    const held = new Map<unknown, [string, unknown[]][]>()
    const emit = (event: string, payload: unknown[]): unknown => this.#listeners.get(event)?.(payload)

    for (const event of ['test-case-start', 'test-case-result']) {
      runner.on(event, (payload) => {
        if (!held.has(payload[0])) held.set(payload[0], [])
        held.get(payload[0])?.push([event, payload])
      })
    }
    runner.on('test-file-start', ([test]) => live || emit('test-file-start', [originals.get(test as Test)]))
    for (const event of ['test-file-success', 'test-file-failure']) {
      runner.on(event, async ([given, outcome]) => {
        const test = originals.get(given as Test) as Test
        const { sqlCache } = outcome as Result
        const cases = held.get(test.path) ?? []
        held.delete(test.path)
        if (sqlCache === 'missed') return void missed.push(test)
        if (sqlCache) reports.push(sqlCache)
        for (const each of cases) await emit(...each)
        await emit(event, [test, outcome])
      })
    }
    process.env[PASS] = JSON.stringify({ snapshots: this.#globalConfig.updateSnapshot, live } satisfies Pass)
    await runner.runTests([...originals.keys()], ...rest)
    return missed
  }

  #baseRunner(config: ProjectConfig): BaseRunner {
    const own = settingsOf(config).runner?.replace('<rootDir>', config.rootDir)
    const require = createRequire((!own && jestFile()) || join(config.rootDir, 'package.json'))
    const exports = require(own ?? 'jest-runner')
    const runner: BaseRunner = new (exports.default ?? exports)(this.#globalConfig, this.#context)
    if (runner.supportsEventEmitters) return runner
    throw new ConfigError(`withSqlCache cannot work with the runner "${own}". Use one that extends jest-runner.`)
  }
}

/** The test, with sql-cache in its config. */
function extended(test: Test): Test {
  const { config } = test.context
  const ours = `^${dirname(built('jest')).replace(/[^\w/-]/g, '\\$&')}`
  const settings = { ...settingsOf(config), runtime: config.runtime, testRunner: config.testRunner }
  const changes: Partial<ProjectConfig> = {
    globals: { ...config.globals, [SETTINGS]: settings },
    runtime: built('jest-runtime'),
    testRunner: built('jest-test-runner'),
    setupFiles: [built('jest-setup'), ...config.setupFiles],
    setupFilesAfterEnv: [built('jest-setup-after-env'), ...config.setupFilesAfterEnv],
    transformIgnorePatterns: [...config.transformIgnorePatterns, ours],
    unmockedModulePathPatterns: [...(config.unmockedModulePathPatterns ?? []), ours],
  }
  return { ...test, context: { ...test.context, config: { ...config, ...changes } } }
}
