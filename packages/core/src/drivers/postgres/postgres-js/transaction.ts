import { UnsupportedError } from '../../../model/errors.js'
import { Cancellation } from './cancellation.js'
import { queryable, type Run } from './connection.js'
import { genericError } from './errors.js'
import { isVersion3 } from './library.js'
import type { Queryable, Sql } from './types.js'

export type Work = (sql: Queryable) => unknown

/** Runs `work` between BEGIN and COMMIT by the rules of postgres.js, which sends the same statements. */
export async function transaction(sql: Sql, run: Run, mode: string, work: Work): Promise<unknown> {
  const control = (text: string): Promise<unknown> => run(sql.unsafe(text), new Cancellation())
  let savepoints = 0

  function savepoint(name: string | Work, inner?: Work): Promise<unknown> {
    const label = `s${savepoints++}${inner ? `_${name}` : ''}`
    return scope(inner ?? (name as Work), `"${label.replaceAll('"', '""')}"`)
  }

  async function scope(inner: Work, name?: string): Promise<unknown> {
    // A failed query fails its scope, even if the application caught the error.
    let uncaught: unknown
    let ended = false
    const runInScope: Run = async (query, cancellation) => {
      if (ended) throw genericError('UNSAFE_TRANSACTION', 'The transaction has ended')
      try {
        return await run(query, cancellation)
      } catch (error) {
        uncaught ??= error
        throw error
      }
    }
    const refuse = (what: string) => (): never => {
      throw new UnsupportedError(`A transaction's ${what} cannot be recorded. Use the instance that is not cached.`)
    }
    const begin = (first: string | Work, second?: Work) => savepoint(second ?? (first as Work))
    const members = {
      savepoint,
      prepare: refuse('prepare()'),
      ...(!isVersion3(sql) && { begin, rollback: refuse('rollback()') }),
    }
    if (name) await control(`savepoint ${name}`)
    let result: unknown
    try {
      const given = inner(queryable(sql, runInScope, members))
      result = await (Array.isArray(given) ? Promise.all(given) : given)
      if (uncaught) throw uncaught
    } catch (error) {
      ended = true
      await control(name ? `rollback to ${name}` : 'rollback')
      throw ((error as { code?: unknown } | undefined)?.code === '25P02' && uncaught) || error
    }
    if (!name) {
      ended = true
      await control('commit')
    }
    return result
  }

  await control(`begin ${mode.replace(/[^a-z ]/gi, '')}`.trimEnd())
  return await scope(work)
}
