import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import { UnsupportedError } from '../../../model/errors.js'
import { withRealSources } from '../../../model/real-sources.js'
import { withoutInterception } from '../../intercepted.js'
import { isWrapped } from '../../wrapped.js'
import { likelyCommand } from '../command-tag.js'
import { UserTypes } from '../user-types.js'
import { Cancellation } from './cancellation.js'
import { queryable, type Run } from './connection.js'
import { PostgresJsDriver } from './driver.js'
import { connectionError } from './errors.js'
import { isVersion3 } from './library.js'
import { customOids } from './parsers.js'
import { Pool, type Taken } from './pool.js'
import { transaction, type Work } from './transaction.js'
import type { Real, Sql } from './types.js'

/** The members that hold settings or figures. */
const READ_THROUGH = ['options', 'parameters', 'stats', 'PostgresError', 'CLOSE', 'END']

/** Wraps a postgres.js instance, so that its queries and transactions are recorded in the same form as pg's. */
export function cachedPostgresJs<T>(client: T, cache?: CacheLike, options?: { readonly name?: string | undefined }): T {
  checkOptions('cachedPostgresJs', options, ['name'])
  const sql = checked(withoutInterception(client))
  const userTypes = new UserTypes<Real>()
  for (const oid of customOids(sql)) userTypes.add(oid)
  const driver = new PostgresJsDriver(sql, options?.name)
  const source = attach(cache, driver)
  const pool = new Pool(source, { sql, userTypes })
  let ending: Promise<void> | undefined
  let listens = false

  async function using<R>(cancellation: Cancellation, use: (taken: Taken) => R | PromiseLike<R>): Promise<R> {
    const taken = await pool.take(cancellation)
    try {
      return await use(taken)
    } finally {
      await taken.release()
    }
  }

  const runAlone: Run = async (query, cancellation) => {
    if (/^(?:BEGIN|START)/.test(likelyCommand(query.strings[0] ?? ''))) {
      throw new UnsupportedError('A cached postgres.js instance takes BEGIN only through sql.begin() or sql.reserve().')
    }
    return await using(cancellation, ({ run }) => run(query, cancellation))
  }

  function begin(taken: Taken, mode: string, work: Work): Promise<unknown> {
    return new Promise((resolve, reject) => {
      taken.onDestroyed = () => reject(connectionError('CONNECTION_CLOSED', sql))
      transaction(sql, taken.run, mode, work).then(resolve, reject)
    })
  }

  async function reserve(cancellation: Cancellation): Promise<unknown> {
    const taken = await pool.take(cancellation)
    const release = (): void => void taken.release()
    const reserved = queryable(sql, taken.run, { release })
    return isVersion3(sql) ? reserved : disposable(reserved, { dispose: release, asyncDispose: taken.release })
  }

  /** These use connections of their own, so they go to the real instance once the database has caught up. */
  async function passThrough(method: 'listen' | 'subscribe' | 'largeObject', args: unknown[]): Promise<unknown> {
    await using(new Cancellation(), ({ connection }) => connection.passThrough(`${method}()`, () => {}))
    listens ||= method !== 'largeObject'
    return await sql[method](...args)
  }

  async function end(seconds: number | null | undefined): Promise<void> {
    // A query that has just been started asks for its connection a moment later.
    await undefined
    const destroy = (): void => {
      pool.destroy()
      void withRealSources(() => driver.supply.destroy())
    }
    const timer = typeof seconds === 'number' ? setTimeout(destroy, seconds * 1000) : undefined
    await pool.drain()
    clearTimeout(timer)
    source.close()
    driver.ended = true
    await (listens ? withRealSources(() => sql.end({ timeout: 0 })) : undefined)
    await withRealSources(() => driver.supply.close())
  }

  const wrapped = queryable(sql, runAlone, {
    begin: (mode: string | Work, work?: Work) =>
      cancellable(sql, (cancellation) =>
        using(cancellation, (taken) => begin(taken, work ? (mode as string) : '', work ?? (mode as Work))),
      ),
    reserve: () => cancellable(sql, reserve),
    listen: (...args: unknown[]) => passThrough('listen', args),
    subscribe: (...args: unknown[]) => passThrough('subscribe', args),
    largeObject: (...args: unknown[]) => passThrough('largeObject', args),
    close: () => withRealSources(() => driver.supply.close()),
    end: (given?: { timeout?: number | null }) => (ending ??= end(given?.timeout)),
  })
  for (const name of READ_THROUGH.filter((each) => each in sql)) {
    Object.defineProperty(wrapped, name, { get: () => Reflect.get(sql, name), enumerable: true, configurable: true })
  }
  return (isVersion3(sql) ? wrapped : disposable(wrapped, { asyncDispose: () => wrapped.end() })) as T
}

/** Since version 4, the wait for a connection can be given up. */
function cancellable<R>(sql: Sql, start: (cancellation: Cancellation) => Promise<R>): Promise<R> {
  const cancellation = new Cancellation()
  const promise = start(cancellation)
  if (isVersion3(sql)) return promise
  const cancel = (): Promise<void> => cancellation.cancel()
  function signal(given: AbortSignal | undefined): Promise<R> {
    const forget = (): void => given?.removeEventListener('abort', cancel)
    if (given?.aborted) void cancel()
    given?.addEventListener('abort', cancel)
    promise.then(forget, forget)
    return promise
  }
  return Object.assign(promise, { cancel, signal })
}

function disposable<S extends object>(sql: S, methods: Partial<Record<'dispose' | 'asyncDispose', () => unknown>>): S {
  for (const [name, method] of Object.entries(methods)) Reflect.set(sql, Reflect.get(Symbol, name), method)
  return sql
}

function checked(client: unknown): Sql {
  if (!(typeof client === 'function' && 'unsafe' in client && 'reserve' in client && 'PostgresError' in client)) {
    throw new UnsupportedError('Expected what postgres() returns, from postgres.js 3.4 or later.')
  }
  if (isWrapped(client)) throw new UnsupportedError('This postgres.js instance is already cached. Wrap it only once.')
  return client as unknown as Sql
}
