import { ContextVariable } from '../model/async-context.js'
import { ConfigError } from '../model/errors.js'
import { isPromiseLike } from '../model/flow.js'
import type { CacheHooks } from './events.js'
import { checkHooks } from './hook-names.js'

const running = new ContextVariable<readonly CacheHooks[]>('hooks')

/** The hooks of the running async context, outermost first. */
export function contextHooks(): readonly CacheHooks[] | undefined {
  return running.value
}

/**
 * Calls `run`, and applies hooks to the statements that it issues, on any cache or mock. Work that runs beside it is
 * not affected.
 *
 * @example
 * ```ts
 * const seen: string[] = []
 * await withHooks({ afterQuery: ({ sql }) => seen.push(sql) }, () => listOrders(db))
 * ```
 */
export function withHooks<T>(hooks: CacheHooks, run: () => PromiseLike<T>): Promise<T>
export function withHooks<T>(hooks: CacheHooks, run: () => T): T
export function withHooks(hooks: CacheHooks, run: () => unknown): unknown {
  checkHooks(hooks)
  if (typeof run !== 'function') throw new ConfigError('withHooks(hooks, run) needs a function to run.')
  return running.run([...(contextHooks() ?? []), hooks], () => {
    const result = run()
    // A query builder runs only once it is awaited, which must happen inside the context.
    return isPromiseLike(result) ? Promise.resolve(result) : result
  })
}
