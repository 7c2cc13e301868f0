import { readFileSync } from 'node:fs'
import { markWrapped } from '../../wrapped.js'
import { unsupported } from './request.js'
import type { Query, Queryable, Sql } from './types.js'

/** Gives what a query resolves to. */
export type Run = (query: Query) => Promise<unknown>

/** Those that only describe a value or hold settings. Any other member might reach the database. */
const HARMLESS = ['types', 'typed', 'json', 'array', 'identifier', 'options', 'PostgresError', 'CLOSE', 'END']

/** An `sql` function whose queries are postgres.js's own, but are given to `run` when they are awaited. */
export function queryable<Members extends object>(sql: Sql, run: Run, members: Members): Queryable & Members {
  async function handle(query: Query): Promise<void> {
    query.active = true
    try {
      // A cursor replaces `resolve` with each page.
      const result = await run(query)
      query.resolve(result)
    } catch (error) {
      query.reject(error)
    }
  }

  function divert<T>(made: T): T {
    const query = made as Partial<Query>
    if (!query.handler) return made
    const { options, debug } = query.handler as { options?: unknown; debug?: unknown }
    query.handler = Object.assign((each: Query) => void handle(each), { options, debug })
    return made
  }

  const tag = (first: unknown, ...rest: unknown[]): unknown => divert(sql(first, ...rest))
  const unsafe: Sql['unsafe'] = (...args) => divert(sql.unsafe(...args))
  const inherited = Object.entries(sql).flatMap(([name, member]) => {
    if (HARMLESS.includes(name)) return [[name, member]]
    const refuse = (): never => {
      throw unsupported(`${name}()`)
    }
    return typeof member === 'function' ? [[name, refuse]] : []
  })
  const own = {
    unsafe,
    file: (path: string, ...rest: [unknown[]?, object?]) => unsafe(readFileSync(path, 'utf8'), ...rest),
    notify: async (channel: string, payload: unknown) => await tag`select pg_notify(${channel}, ${`${payload}`})`,
  }
  return Object.assign(markWrapped(tag), Object.fromEntries(inherited), own, members)
}
