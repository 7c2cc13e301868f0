import { isMainThread } from 'node:worker_threads'
import { hookNodeLoaders } from '../../interception/node-loaders.js'
import { UnsupportedError } from '../../model/errors.js'
import type { ScopeOptions } from '../../model/settings.js'
import { installMocha } from '../mocha/install.js'
import { runningMocha, scriptPath } from '../mocha/internals.js'
import { installNodeTest } from '../node-test/install.js'
import { configureTestOrBlock } from '../project.js'
import { checkSetupOptions, type SetupOptions } from './options.js'
import { configureWorker } from './worker.js'

interface Registration {
  configure(options: SetupOptions): void
  configureScope(options: ScopeOptions): void
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const KEY = Symbol.for('sql-cache.register')
const shared: typeof globalThis & { [KEY]?: Registration } = globalThis

/** Set for the processes that a test starts, which inherit Node's flags and are no test files. */
const IN_TEST = 'SQL_CACHE_IN_TEST'

/** Sets up whichever of mocha and node:test runs this process. */
export function register(): Registration {
  shared[KEY] ??= install()
  return shared[KEY]
}

function install(): Registration {
  const Mocha = runningMocha()
  const testFile = Mocha ? undefined : nodeTestFile()
  if (!Mocha && !testFile)
    return { configure: (options) => checkSetupOptions('configure', options), configureScope() {} }
  const run = {
    root: process.cwd(),
    snapshots: process.execArgv.includes('--test-update-snapshots') ? 'all' : undefined,
  }
  const engine = configureWorker(run, {})
  hookNodeLoaders(run.root)
  const currentBlock = Mocha ? installMocha(engine, Mocha) : installNodeTest(engine, testFile as string)
  return {
    configure(options) {
      checkSetupOptions('configure', options)
      configureWorker(run, options)
    },
    configureScope: (options) => configureTestOrBlock(options, currentBlock),
  }
}

/** The test file that this process runs. It has none if it only starts others, as `node --test` and npm do. */
function nodeTestFile(): string | undefined {
  const { execArgv, env } = process
  if (execArgv.some((arg) => /^--(experimental-)?test-isolation=none$/.test(arg))) {
    throw new UnsupportedError('sql-cache needs a process for each test file. Leave out --test-isolation=none.')
  }
  if (!isMainThread || env[IN_TEST]) return undefined
  if (!env.NODE_TEST_CONTEXT && (execArgv.includes('--test') || env.NODE_OPTIONS?.includes('sql-cache')))
    return undefined
  env[IN_TEST] = '1'
  return scriptPath()
}
