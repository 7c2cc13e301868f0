import { inspect } from 'node:util'
import type { Engine } from '../../cache/engine.js'
import { holdOutput, liveFiles, relaunch } from '../one-line/relaunch.js'
import { reportOf } from '../one-line/report.js'
import { printFileSummary } from '../one-line/summary.js'
import { nameOf } from '../project.js'
import { TestFile } from '../test-file.js'
import { declaringSuite, whenTestsBegin } from './internals.js'
import { NodeTestScopes } from './scopes.js'

const FILTER = /^--test-(name-pattern|skip-pattern|only)/

/** Sets up the test file that this process runs. The result gives the block that is being declared. */
export function installNodeTest(engine: Engine, path: string): () => object {
  const name = nameOf(path, engine.settings.root)
  const file = new TestFile(engine, name, undefined, { live: liveFiles.includes(name) })
  const filtered = process.execArgv.some((arg) => FILTER.test(arg))
  // An attempt that is discarded must not reach the reporter.
  const release = engine.settings.mode === 'auto' && liveFiles.length === 0 ? holdOutput() : undefined
  let shown = ''
  let concluded = false

  function runAgainIfMissed(): void {
    if (!file.missed || concluded) return
    concluded = true
    file.abandon()
    relaunch([name])
  }

  const scopes = new NodeTestScopes(file, {
    ended: runAgainIfMissed,
    shown(error) {
      shown += inspect(error)
    },
  })
  whenTestsBegin((prototype) => scopes.patch(prototype))
  // A file can declare tests for as long as its process lives.
  process.on('exit', () => {
    runAgainIfMissed()
    if (concluded) return
    release?.()
    // A file that has failed may not have declared all its tests.
    file.finish({ filtered: filtered || Boolean(process.exitCode) })
    const report = reportOf(file, name, shown)
    printFileSummary(report)
    if (file.report().errors.length > 0) process.exitCode ||= 1
  })
  file.load()
  return () => declaringSuite() ?? scopes.root
}
