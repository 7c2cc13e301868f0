import { readFileSync } from 'node:fs'
import { markWrapped } from '../../wrapped.js'
import { array } from './build.js'
import { Cancellation } from './cancellation.js'
import type { Query, Queryable, Sql } from './types.js'

/** Gives what a query resolves to. */
export type Run = (query: Query, cancellation: Cancellation) => Promise<unknown>

/** The members that only describe a value. */
const HELPERS = ['types', 'typed', 'json', 'identifier']

/** An `sql` function whose queries are postgres.js's own, but are given to `run` when they are awaited. */
export function queryable<Members extends object>(real: Sql, run: Run, members: Members): Queryable & Members {
  async function handle(query: Query, cancellation: Cancellation): Promise<void> {
    query.active = true
    try {
      // A cursor replaces `resolve` with each page.
      const result = await run(query, cancellation)
      query.resolve(result)
    } catch (error) {
      query.reject(error)
    } finally {
      cancellation.end()
    }
  }

  function divert<T>(made: T): T {
    const query = made as Partial<Query>
    if (!query.handler) return made
    // A fragment never needs one.
    let cancellation: Cancellation | undefined
    const own = (): Cancellation => (cancellation ??= new Cancellation())
    const cancel = (): Promise<void> => own().cancel()
    query.handler = Object.assign((each: Query) => void handle(each, own()), query.handler, { cancel })
    if (query.canceller) query.canceller = cancel
    return made
  }

  function sql(first: unknown, ...rest: unknown[]): unknown {
    return divert(real(first, ...rest))
  }

  const unsafe: Sql['unsafe'] = (...args) => divert(real.unsafe(...args))
  const helpers = Object.fromEntries(HELPERS.flatMap((name) => (name in real ? [[name, Reflect.get(real, name)]] : [])))
  const own = {
    unsafe,
    array: (...args: unknown[]) => array(real, args),
    file: (path: string, ...rest: [unknown[]?, object?]) => unsafe(readFileSync(path, 'utf8'), ...rest),
    notify: async (channel: string, payload: unknown) => await sql`select pg_notify(${channel}, ${`${payload}`})`,
    ...(real.batch && { batch: (queries: unknown) => divert(real.batch?.(queries)) }),
  }
  return Object.assign(markWrapped(sql), helpers, own, members) as unknown as Queryable & Members
}
