import { fileURLToPath } from 'node:url'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { moduleAt, rewrite } from '../../interception/modules.js'
import { ConfigError } from '../../model/errors.js'
import { checkVersion } from '../../model/versions.js'
import { namedZone } from '../../scope/repeatable/time-zone.js'
import { configureMain, runGlobalHook, storeGlobalHooksWith } from '../one-line/global-hook.js'
import { packOptions, type SetupOptions, warnOfNoProject } from '../one-line/options.js'
import { printSummary } from '../one-line/summary.js'
import { LIVE, type Meta, OPTIONS, ZONE } from './channel.js'

/** As much of Vite's `Plugin` as is used, so that it fits every version of Vite. */
export interface VitestPlugin {
  readonly name: string
}

interface Pool {
  runTests(specs: TestSpecification[], invalidates?: string[]): Promise<void>
}

interface GlobalSetup {
  readonly file: string
  setup?: ((...args: unknown[]) => unknown) | undefined
  teardown?: (() => unknown) | undefined
}

const NAME = 'sql-cache'
const RUNNER = fileURLToPath(new URL('./vitest-runner.mjs', import.meta.url))
const OVER_OWN_RUNNER = '/sql-cache-runner.js'
const watched = new WeakSet<object>()

export function vitestPlugin(options: SetupOptions): VitestPlugin {
  const packed = packOptions('sqlCache', options, 'sql-cache/vitest')
  let ownRunner: string | undefined
  const plugin = {
    name: NAME,
    // vitest gives a project none of the root's plugins, unless it extends the root.
    config({ test }: { test?: { projects?: unknown[] } }): void {
      if (!test?.projects) return
      if (test.projects.every((project) => typeof project === 'string')) warnOfNoProject('sqlCache')
      test.projects = test.projects.map((project) => {
        if (Object.getPrototypeOf(project) !== Object.prototype) return project
        const { plugins = [] } = project as { plugins?: unknown[] }
        return { ...(project as object), plugins: [...plugins, vitestPlugin(options)] }
      })
    },
    resolveId: (id: string) => (id === OVER_OWN_RUNNER ? id : undefined),
    load(id: string): string | undefined {
      if (id !== OVER_OWN_RUNNER || !ownRunner) return undefined
      const [own, ours] = [ownRunner, RUNNER].map((path) => JSON.stringify(path))
      return `import Own from ${own}; import Ours from ${ours}; export default Ours.extend(Own)`
    },
    // A driver that Vite is told to inline never meets Node's loader.
    transform(code: string, id: string): { code: string; map: null } | undefined {
      const [file = id] = id.split('?')
      const name = moduleAt(file)
      return name && { code: rewrite(name, file, code), map: null }
    },
    configureVitest({ vitest, project }: { vitest: Vitest; project: TestProject }): void {
      checkVersion('vitest', vitest.version)
      const { config } = project
      if (config.browser?.enabled || config.runner === RUNNER || config.runner === OVER_OWN_RUNNER) return
      if (config.pool.startsWith('vm')) {
        throw new ConfigError(`sql-cache does not support vitest's pool "${config.pool}". Use "forks" or "threads".`)
      }
      ownRunner = config.runner
      config.runner = ownRunner ? OVER_OWN_RUNNER : RUNNER
      project.provide(OPTIONS as never, packed as never)
      project.provide(ZONE as never, namedZone() as never)
      scopeGlobalSetup(project, options)
      once(vitest.config, () => {
        watchRuns(vitest)
        // Beside a list of projects, the root has none of its own until now.
        vitest.config.reporters.push({ onInit: () => scopeGlobalSetup(vitest.getRootProject(), options) })
      })
    },
  }
  return plugin
}

function once(key: object, work: () => void): void {
  if (!watched.has(key)) work()
  watched.add(key)
}

const metaOf = (spec: TestSpecification): Meta => (spec.testModule?.meta() ?? {}) as Meta

/** Has the files that missed run again, each in a new worker, before vitest ends the run. */
function watchRuns(vitest: Vitest): void {
  let ran: TestSpecification[] = []
  onAssignment<Pool>(vitest, 'pool', (pool) => {
    const runTests = pool.runTests.bind(pool)
    pool.runTests = async (specs, invalidates) => {
      ran = specs
      vitest.provide(LIVE as never, false as never)
      await runTests(specs, invalidates)
      const missed = specs.filter((spec) => metaOf(spec).sqlCacheMissed)
      if (missed.length === 0) return
      forgetErrors(vitest, missed)
      vitest.provide(LIVE as never, true as never)
      await runTests(missed, [])
    }
  })
  vitest.config.reporters.push({
    onTestRunEnd() {
      const reports = ran.flatMap((spec) => metaOf(spec).sqlCache ?? [])
      storeGlobalHooksWith(reports)
      printSummary(reports)
    },
  })
}

/** Drops the unhandled errors of attempts that are discarded. */
function forgetErrors({ state }: Vitest, missed: TestSpecification[]): void {
  const errors = state.getUnhandledErrors() as { VITEST_TEST_PATH?: string; type: string }[]
  state.clearErrors()
  for (const error of errors) {
    if (!missed.some(({ moduleId }) => moduleId === error.VITEST_TEST_PATH)) state.catchError(error, error.type)
  }
}

function scopeGlobalSetup(project: TestProject, options: SetupOptions): void {
  const { root, globalSetup } = project.config
  if (globalSetup.length === 0 || watched.has(project)) return
  watched.add(project)
  const run = { root, snapshots: project.vitest.config.snapshotOptions.updateSnapshot }
  configureMain(run, options)
  onAssignment<GlobalSetup[]>(project, '_globalSetups', (files) => {
    for (const each of files) {
      // Another project's hook may have configured the cache since.
      const runHook = (kind: string, hook: () => unknown) =>
        runGlobalHook(configureMain(run, options), each.file, kind, hook)
      const scoped = (teardown: () => unknown) => () => runHook('teardown', teardown)
      const { setup, teardown } = each
      each.teardown = teardown && scoped(teardown)
      each.setup = async (...args) => {
        const result = await runHook('set-up', () => setup?.(...args))
        return typeof result === 'function' ? scoped(result as () => unknown) : result
      }
    }
  })
}

/** vitest has no hook around its pool or a global set-up, so each is caught as vitest puts it in its private field. */
function onAssignment<T>(owner: object, field: string, adapt: (value: T) => void): void {
  let current: T | undefined
  Object.defineProperty(owner, field, {
    configurable: true,
    get: () => current,
    set(value: T | undefined) {
      if (value) adapt(value)
      current = value
    },
  })
}
