import { checkOptions } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import { formatArgs } from '../model/format.js'
import type { CacheHooks, StatementCompletion } from './events.js'

/** `console`, pino and winston all fit. */
export type Logger =
  | ((line: string) => unknown)
  | { info(line: string): unknown }
  | { log(line: string): unknown }
  | { write(line: string): unknown }

export interface TracerOptions {
  /** A function, a logger or a stream. The default is standard error. */
  readonly logger?: Logger | undefined
  /** Logs only what took at least this many milliseconds. */
  readonly slowQueryMs?: number | undefined
}

/**
 * Hooks that log a line for each statement: who answered, how long it took, the SQL, its arguments and the call site.
 * `SQL_CACHE_TRACE=1` installs one on every cache and mock.
 *
 * @example
 * ```ts
 * createCache({ hooks: createTracer({ logger: console, slowQueryMs: 50 }) })
 * ```
 */
export function createTracer(options: TracerOptions = {}): CacheHooks {
  checkOptions('createTracer', options, ['logger', 'slowQueryMs'])
  const { logger = process.stderr, slowQueryMs = 0 } = options
  if (typeof slowQueryMs !== 'number' || !(slowQueryMs >= 0)) {
    throw new ConfigError('slowQueryMs must be a number of milliseconds, zero or more.')
  }
  const log = writerOf(logger)
  const trace = (event: StatementCompletion): void => {
    if (event.duration >= slowQueryMs) log(lineOf(event))
  }
  return { afterQuery: trace, afterExec: trace, afterBegin: trace, afterCommit: trace, afterRollback: trace }
}

export function tracerFromEnvironment(): CacheHooks | undefined {
  return /^(|0|false|no|off)$/i.test(process.env.SQL_CACHE_TRACE ?? '') ? undefined : createTracer()
}

function writerOf(logger: Logger): (line: string) => unknown {
  if (typeof logger === 'function') return logger
  if (typeof logger === 'object' && logger !== null) {
    if ('info' in logger) return (line) => logger.info(line)
    if ('log' in logger) return (line) => logger.log(line)
    if ('write' in logger) return (line) => logger.write(`${line}\n`)
  }
  throw new ConfigError('The logger must be a function, or have an info, log or write method.')
}

function lineOf({ source, duration, database, connection, sql, args, error, callSite }: StatementCompletion): string {
  const parts = [
    `[sql-cache] ${source ?? 'failed'} ${duration.toFixed(2)}ms ${database ?? ''}#${connection} ${sql}`,
    args.length > 0 && `args: ${formatArgs(args)}`,
    error && `error: ${String(error.message ?? error).split('\n', 1)[0]}`,
    callSite && `at ${callSite}`,
  ]
  return parts
    .filter(Boolean)
    .join(' | ')
    .split(/[\r\n]+/)
    .map((part) => part.trim())
    .join(' ')
}
