import { type CacheLike, ConfigError, type Dialect, UnsupportedError } from '@sql-cache/core'
import { FallbackClient, targetOf } from '@sql-cache/core/adapter'
import { fromResponse, type ProxyResponse, toResponse } from './proxy-responses.js'

export interface CachedProxyOptions {
  /** Which of Drizzle's proxy drivers the callback is for. A callback cannot tell. */
  readonly dialect: Dialect
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
  /** The class of the SQL errors that the callback throws, so that `instanceof` holds for recorded ones. */
  readonly errorClass?: { readonly prototype: Error } | undefined
}

interface ProxyQuery {
  readonly sql: string
  readonly params: readonly unknown[]
  readonly method: string
}

const DIALECTS: readonly Dialect[] = ['postgres', 'mysql', 'sqlite']

const NO_EXECUTORS = "It cannot record the executors of Drizzle 1.0's SQLite proxy: use cachedClient on better-sqlite3."

/** What a callback is told to do. An executor is not told, so its `get` and `all` would answer each other. */
const METHODS = new Set(['all', 'execute', 'get', 'run', 'values'])

type Callback = (...args: unknown[]) => Promise<unknown>

/**
 * Wraps the callback of one of Drizzle's proxy drivers, or the SQLite proxy's batch callback. It is called only when a
 * statement needs the database.
 *
 * @example
 * ```ts
 * const db = drizzle(cachedProxy(askServer, cache, { dialect: 'sqlite' }), { schema })
 * ```
 */
export function cachedProxy<Proxy extends (...args: never[]) => Promise<unknown>>(
  callback: Proxy,
  cache: CacheLike | undefined,
  options: CachedProxyOptions,
): Proxy {
  targetOf('cachedProxy', cache, options, ['dialect', 'name', 'errorClass'])
  if (typeof callback !== 'function') {
    throw new ConfigError(`cachedProxy takes the callback of a Drizzle proxy driver. ${NO_EXECUTORS}`)
  }
  if (!DIALECTS.includes(options?.dialect)) {
    throw new ConfigError(
      `cachedProxy needs a dialect, one of ${DIALECTS.join(', ')}: cachedProxy(callback, cache, { dialect: 'sqlite' }).`,
    )
  }
  const { dialect } = options
  const connection = new FallbackClient<Callback>(cache, {
    ...options,
    encoding: 'drizzle/proxy',
    exclusive: true,
    open: () => callback as unknown as Callback,
    release() {},
    rollback: (real) => real('rollback', [], dialect === 'sqlite' ? 'run' : 'execute'),
  }).connect()

  /** A batch is recorded as one script, since it succeeds or fails as a whole. */
  async function ask(
    queries: readonly ProxyQuery[],
    send: (real: Callback, queries: ProxyQuery[]) => Promise<unknown[]>,
  ): Promise<ProxyResponse[]> {
    if (queries.some((query) => !METHODS.has(query.method) || 'rowMode' in query)) {
      throw new UnsupportedError(`cachedProxy was not called as a proxy's callback is. ${NO_EXECUTORS}`)
    }
    const bare = queries.map(({ sql, params, method }) => ({ sql, method, count: params.length }))
    const { results, own } = await connection.query({
      sql: bare.map(({ sql }) => sql).join(';\n'),
      args: queries.flatMap(({ params }) => params),
      method: bare.map(({ method }) => method).join(),
      async run(real, args) {
        const copies = bare.map(({ sql, method, count }) => ({ sql, params: args.splice(0, count), method }))
        return (await send(real, copies)).map((response, index) => fromResponse(response, bare[index]?.method))
      },
    })
    if (results.length < queries.length) {
      throw new UnsupportedError(`A batch of ${queries.length} statements got only ${results.length} results.`)
    }
    return results.map((result, index) => toResponse(result, bare[index]?.method, own ? undefined : dialect))
  }

  async function proxy(sql: string | ProxyQuery[], params: unknown[], method: string, ...rest: unknown[]) {
    if (typeof sql !== 'string') {
      return sql.length === 0 ? [] : ask(sql, (real, queries) => real(queries) as Promise<unknown[]>)
    }
    const responses = await ask([{ sql, params, method }], async (real, [query]) => [
      await real(sql, query?.params, method, ...rest),
    ])
    return responses.at(-1)
  }

  return proxy as unknown as Proxy
}
