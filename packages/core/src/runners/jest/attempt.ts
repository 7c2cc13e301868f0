import { attachFakerAsItLoads } from '../../scope/repeatable/faker.js'
import { isFiltered, scopeTests } from '../jest.js'
import { type Jest, jest } from '../jest-internals.js'
import { unpackOptions } from '../one-line/options.js'
import { reportOf } from '../one-line/report.js'
import { configureWorker } from '../one-line/worker.js'
import { nameOf } from '../project.js'
import { TestFile } from '../test-file.js'
import { PASS, type Pass, SANDBOX, type Sandbox, settingsOf } from './channel.js'

/** Runs in a test file's sandbox before all else, so that the drivers which set-up files load are intercepted too. */
export function beginAttempt(): void {
  const sandbox = Reflect.get(globalThis, SANDBOX) as Sandbox
  const { config, testPath, load } = sandbox
  const { snapshots, live } = JSON.parse(process.env[PASS] as string) as Pass
  attachFakerAsItLoads()
  const engine = configureWorker({ root: config.rootDir, snapshots }, unpackOptions(settingsOf(config).options), load)
  const name = nameOf(testPath, config.rootDir)
  const file = new TestFile(engine, name, config.displayName?.name, { live })
  let runner: Jest | undefined
  let start: (() => Promise<void>) | undefined
  file.load()
  sandbox.attempt = {
    hasMissed: () => file.missed,
    scopeTests() {
      runner = jest()
      start = scopeTests(runner, file, () => {})
      holdSnapshots(runner, file)
    },
    async conclude(shown, ran) {
      // It is still loading if it has no test to run. The file's report keeps the error.
      if (ran) await start?.().catch(() => {})
      if (ran && runner && !file.missed) file.finish({ filtered: isFiltered(runner) })
      else file.abandon()
      // The next file's sandbox shares Node's own modules.
      engine.scopes.close()
      return file.missed ? 'missed' : reportOf(file, name, shown)
    },
  }
}

/** An attempt that is discarded must save no snapshot. */
function holdSnapshots({ snapshotState }: Jest, file: TestFile): void {
  if (!snapshotState) return
  const save = snapshotState.save.bind(snapshotState)
  snapshotState.save = () => (file.missed ? {} : save())
}
