import { type CacheLike, ConfigError, type Dialect, UnsupportedError } from '@sql-cache/core'
import { targetOf } from '@sql-cache/core/adapter'
import { ProxyConnection, type ProxyQuery } from './proxy-connection.js'

export interface CachedProxyOptions {
  /** Which of Drizzle's proxy drivers the callback is for. A callback cannot tell. */
  readonly dialect: Dialect
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
  /** The class of the SQL errors that the callback throws, so that `instanceof` holds for recorded ones. */
  readonly errorClass?: { readonly prototype: Error } | undefined
}

type Client = CachedProxyOptions & { readonly address: number }
type AnyCallback = (...args: never[]) => Promise<unknown>
type Callback = (...args: unknown[]) => Promise<unknown>

/** What the SQLite proxy of Drizzle 1.0 takes in place of a callback. */
type Executors<Each> = Record<'all' | 'get' | 'run', Each> & { batch?: Each | undefined }

const DIALECTS: readonly Dialect[] = ['postgres', 'mysql', 'sqlite']

/** What a callback is told to do. A lone executor is not told, so its `get` and `all` would answer each other. */
const METHODS = new Set(['all', 'execute', 'get', 'run', 'values'])

const EXECUTORS = 'For the SQLite proxy of Drizzle 1.0, give it all the executors at once: { all, get, run, batch }.'

/**
 * Wraps the callback of one of Drizzle's proxy drivers, or the SQLite proxy's batch callback or executors. They are
 * called only when a statement needs the database.
 *
 * @example
 * ```ts
 * const db = drizzle(cachedProxy(askServer, cache, { dialect: 'sqlite' }), { schema })
 * ```
 */
export function cachedProxy<Proxy extends AnyCallback | Executors<AnyCallback>>(
  callback: Proxy,
  cache: CacheLike | undefined,
  options: CachedProxyOptions,
): Proxy {
  const { serial } = targetOf('drizzle-orm', 'cachedProxy', cache, options, ['dialect', 'name', 'errorClass'])
  const given: unknown = callback
  if (typeof given !== 'function' && !isExecutors(given)) {
    throw new ConfigError(`cachedProxy takes the callback of a Drizzle proxy driver. ${EXECUTORS}`)
  }
  if (!DIALECTS.includes(options?.dialect)) {
    throw new ConfigError(
      `cachedProxy needs a dialect, one of ${DIALECTS.join(', ')}: cachedProxy(callback, cache, { dialect: 'sqlite' }).`,
    )
  }
  const client = { ...options, address: serial }
  const cached: unknown = isExecutors(given)
    ? cachedExecutors(given, cache, client)
    : cachedCallback(given as Callback, cache, client)
  return cached as Proxy
}

function isExecutors(given: unknown): given is Executors<Callback> {
  return ['all', 'get', 'run'].every((method) => typeof Object(given)[method] === 'function')
}

function cachedCallback(callback: Callback, cache: CacheLike | undefined, options: Client): unknown {
  const connection = new ProxyConnection(cache, {
    ...options,
    encoding: 'drizzle/proxy',
    rollback: () => callback('rollback', [], options.dialect === 'sqlite' ? 'run' : 'execute'),
  })
  return async (sql: string | ProxyQuery[], params: unknown[], method: string, ...rest: unknown[]) => {
    const queries = typeof sql === 'string' ? [{ sql, params, method }] : sql
    if (queries.some((query) => !METHODS.has(query.method) || 'rowMode' in query)) {
      throw new UnsupportedError(`cachedProxy was not called as a proxy's callback is. ${EXECUTORS}`)
    }
    if (typeof sql !== 'string') return connection.ask(queries, (copies) => callback(copies) as Promise<unknown[]>)
    return (await connection.ask(queries, async ([copy]) => [await callback(sql, copy?.params, method, ...rest)])).at(
      -1,
    )
  }
}

function cachedExecutors(executors: Executors<Callback>, cache: CacheLike | undefined, options: Client): unknown {
  const connection = new ProxyConnection(cache, {
    ...options,
    encoding: 'drizzle/executors',
    rollback: () => executors.run('rollback', []),
  })

  /** An executor gives bare rows, where a callback gives `{ rows }`. */
  async function ask(queries: ProxyQuery[], send: (copies: ProxyQuery[]) => Promise<unknown>): Promise<unknown[]> {
    const givesRows = (index: number): boolean => queries[index]?.method !== 'run'
    const responses = await connection.ask(queries, async (copies) =>
      ((await send(copies)) as unknown[]).map((rows, index) => (givesRows(index) ? { rows } : rows)),
    )
    return responses.map((response, index) => (givesRows(index) ? response.rows : response))
  }

  const executor = (method: 'all' | 'get' | 'run') => async (sql: string, params: unknown[], rowMode?: string) => {
    const send = async ([copy]: ProxyQuery[]) => [await executors[method](sql, copy?.params, rowMode)]
    return (await ask([{ sql, params, method, rowMode }], send)).at(-1)
  }
  const batch = (queries: ProxyQuery[]) => ask(queries, async (copies) => executors.batch?.(copies))
  return { all: executor('all'), get: executor('get'), run: executor('run'), ...(executors.batch && { batch }) }
}
