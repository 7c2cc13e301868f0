import type { RunnerTask, RunnerTestFile, RunnerTestSuite } from 'vitest'
import { hookNodeLoaders } from '../../interception/node-loaders.js'
import { learnZone, type NamedZone } from '../../scope/repeatable/time-zone.js'
import { openHandles, releaseHandles } from '../one-line/handles.js'
import { unpackOptions } from '../one-line/options.js'
import { reportOf } from '../one-line/report.js'
import { configureWorker } from '../one-line/worker.js'
import { TestFile } from '../test-file.js'
import { scopeTests } from '../vitest.js'
import { watchForFilters, worker } from '../vitest-internals.js'
import { LIVE, type Meta, OPTIONS, ZONE } from './channel.js'

type Update = [packs: unknown[], events: unknown[]]

/** As much of vitest's interface for a runner as is used. */
interface Runner {
  importFile(path: string, source: string): unknown
  onBeforeCollect?(paths: string[]): unknown
  onCollectStart?(file: RunnerTestFile): unknown
  onCollected?(files: RunnerTestFile[]): unknown
  onBeforeRunTask?(test: RunnerTask): unknown
  onAfterRunTask?(test: RunnerTask): unknown
  onAfterRunSuite?(suite: RunnerTestSuite): unknown
  onAfterRunFiles?(files: RunnerTestFile[]): unknown
  onTaskUpdate?(...update: Update): Promise<unknown>
}

export type RunnerClass = new (config: unknown) => Runner

/** One attempt at one test file. */
interface Attempt {
  readonly task: RunnerTestFile
  readonly file: TestFile
  /** What was open before the file began. */
  readonly handles: readonly unknown[]
  readonly declare: () => void
  readonly wasFiltered: () => boolean
  /** Results that reporters must not see yet, since the attempt may be discarded. */
  held: Update[] | undefined
}

/** A runner that makes scopes of the tests, and reports nothing of a file that has to run again. */
export function extend(Base: RunnerClass): RunnerClass {
  const { config, providedContext } = worker()
  learnZone(providedContext[ZONE] as NamedZone)
  const options = unpackOptions(providedContext[OPTIONS] as string)
  const engine = configureWorker({ root: config.root, snapshots: config.snapshotOptions.updateSnapshot }, options)
  if (options.intercept !== false) hookNodeLoaders(config.root)

  return class extends Base {
    #task: RunnerTestFile | undefined
    #attempt: Attempt | undefined
    #send: Runner['onTaskUpdate']

    // vitest has by now replaced these three methods with its own, which talk to the main process.
    override onBeforeCollect(paths: string[]): unknown {
      this.#attempt = undefined
      if (!this.#send) {
        const { onTaskUpdate: send, onAfterRunTask: countFailure, onCollectStart: queue } = this
        this.#send = send
        this.onCollectStart = (task) => {
          this.#task = task
          return queue?.(task)
        }
        this.onTaskUpdate = async (packs, events) => {
          // The list of events is used again.
          const held = engine.settings.mode === 'auto' ? this.#attempt?.held : undefined
          if (held) held.push([packs, [...events]])
          else await send?.(packs, events)
        }
        this.onAfterRunTask = (test) => (this.#attempt?.file.missed ? undefined : countFailure?.(test))
      }
      return super.onBeforeCollect?.(paths)
    }

    override importFile(path: string, source: string): unknown {
      this.#attempt ??= begin(this.#task as RunnerTestFile)
      return super.importFile(path, source)
    }

    override async onCollected(files: RunnerTestFile[]): Promise<void> {
      const { task, file } = this.#attempt ?? {}
      // The file's report keeps the error.
      if (task?.result?.state !== 'fail') await file?.loaded().catch(() => {})
      else file?.abandon()
      await super.onCollected?.(files)
    }

    override onBeforeRunTask(test: RunnerTask): unknown {
      if (this.#attempt?.file.missed) test.mode = 'skip'
      return super.onBeforeRunTask?.(test)
    }

    override async onAfterRunSuite(suite: RunnerTestSuite): Promise<void> {
      const attempt = this.#attempt
      // This is where vitest saves snapshots, which a discarded attempt must not.
      if (suite === attempt?.task && attempt.file.missed) return
      await super.onAfterRunSuite?.(suite)
      if (suite === attempt?.task) conclude(attempt)
    }

    override async onAfterRunFiles(files: RunnerTestFile[]): Promise<void> {
      const attempt = this.#attempt
      if (attempt?.file.missed) {
        attempt.file.abandon()
        releaseHandles(attempt.handles)
        await this.#send?.([[attempt.task.id, undefined, { sqlCacheMissed: true } satisfies Meta]], [])
      } else if (attempt) {
        const held = attempt.held ?? []
        attempt.held = undefined
        if (!(attempt.task.meta as Meta).sqlCache) conclude(attempt)
        if (held.length > 0)
          await this.#send?.(
            held.flatMap(([packs]) => packs),
            held.flatMap(([, events]) => events),
          )
      }
      await super.onAfterRunFiles?.(files)
    }
  }

  function begin(task: RunnerTestFile): Attempt {
    const live = worker().providedContext[LIVE] === true
    const file = new TestFile(engine, task.name, task.projectName, { live })
    const declare = scopeTests(task, file, () => {})
    return {
      task,
      file,
      handles: openHandles(),
      declare,
      wasFiltered: watchForFilters(task),
      held: live ? undefined : [],
    }
  }
}

function conclude({ task, file, declare, wasFiltered }: Attempt): void {
  const failures = everyTask(task).flatMap(({ result }) => result?.errors ?? [])
  declare()
  file.finish({ filtered: wasFiltered() })
  let report = reportOf(file, task.name, failures.map(({ message }) => message).join('\n'))
  const [message] = report.hidden
  if (message && task.result && task.result.state !== 'fail') {
    // The application caught it, and no test noticed.
    Object.assign(task.result, { state: 'fail', errors: [{ name: 'SqlCacheError', message }] })
    report = { ...report, hidden: [] }
  }
  Object.assign(task.meta, { sqlCache: report } satisfies Meta)
}

function everyTask(task: RunnerTask): RunnerTask[] {
  return [task, ...(task.type === 'suite' ? task.tasks.flatMap(everyTask) : [])]
}
