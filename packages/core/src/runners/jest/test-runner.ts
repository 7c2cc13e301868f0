import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { releaseHandles } from '../one-line/handles.js'
import { type Attempt, type ProjectConfig, type Result, SANDBOX, type Sandbox, settingsOf } from './channel.js'

interface FileResult extends Result {
  failureMessage?: string | null
  numFailingTests: number
  testExecError?: { message: string; stack: string }
  testResults: { failureMessages: string[] }[]
}

interface Environment {
  readonly global: { readonly [SANDBOX]: Sandbox; readonly process: { exit(code?: number): void } }
  handleTestEvent?(event: { readonly name: string; readonly test?: { mode?: string } }, state: unknown): unknown
}

/** Runs one test file as Jest would, and adds to its result what became of its recordings. */
export async function runTestFile(
  globalConfig: unknown,
  config: ProjectConfig,
  environment: Environment,
  ...rest: unknown[]
): Promise<Result> {
  const path = settingsOf(config).testRunner as string
  const exports = createRequire(path)(path)
  const sandbox = environment.global[SANDBOX]
  const attempt = sandbox.attempt as Attempt
  cutShortOnMiss(environment, attempt)
  let result: FileResult
  try {
    result = await (exports.default ?? exports)(globalConfig, config, environment, ...rest)
  } catch (error) {
    if ((await attempt.conclude(inspect(error), false)) === 'missed') return discard(sandbox)
    throw error
  }
  const failures = [result.failureMessage ?? '', ...result.testResults.flatMap((test) => test.failureMessages)]
  const sqlCache = await attempt.conclude(failures.join('\n'), true)
  if (sqlCache === 'missed') return discard(sandbox)
  const [message] = sqlCache.hidden
  if (!message || result.numFailingTests > 0 || result.testExecError) return { ...result, sqlCache }
  // The application caught it, and no test noticed.
  const failed = { testExecError: { message, stack: '' }, failureMessage: `  ● sql-cache\n\n${message}\n` }
  return { ...result, ...failed, sqlCache: { ...sqlCache, hidden: [] } }
}

function discard({ handles }: Sandbox): Result {
  releaseHandles(handles)
  return { sqlCache: 'missed' }
}

/** An attempt that will be discarded runs no further test, and an application that gives up must not end the run. */
function cutShortOnMiss(environment: Environment, attempt: Attempt): void {
  const { handleTestEvent, global } = environment
  const { exit } = global.process
  environment.handleTestEvent = (event, state) => {
    if (event.name === 'test_start' && event.test && attempt.hasMissed()) event.test.mode = 'skip'
    return handleTestEvent?.call(environment, event, state)
  }
  global.process.exit = (code) => attempt.hasMissed() || exit(code)
}
