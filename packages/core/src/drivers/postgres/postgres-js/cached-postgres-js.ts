import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import { UnsupportedError } from '../../../model/errors.js'
import { withoutInterception } from '../../intercepted.js'
import type { AdaptingRequest } from '../adapt.js'
import { likelyCommand } from '../command-tag.js'
import { UserTypes } from '../user-types.js'
import { build } from './build.js'
import { queryable, type Run } from './connection.js'
import { customOids } from './parsers.js'
import { Leases } from './pool.js'
import { answer, type Instance } from './request.js'
import { transaction, type Work } from './transaction.js'
import { isVersion3, type Reserved, type Sql } from './types.js'

/** Whether a value is what `postgres()` returns. */
function isPostgresJs(value: unknown): boolean {
  return typeof value === 'function' && 'unsafe' in value && 'reserve' in value && 'PostgresError' in value
}

/** Wraps a postgres.js instance, so that its queries and transactions are recorded in the same form as pg's. */
export function cachedPostgresJs<T>(client: T, cache?: CacheLike, options?: { readonly name?: string | undefined }): T {
  checkOptions('cachedPostgresJs', options, ['name'])
  const sql = checked(withoutInterception(client))
  const instance: Instance = { sql, userTypes: new UserTypes() }
  for (const oid of customOids(sql)) instance.userTypes.add(oid)
  let ending: Promise<void> | undefined
  let closed = false

  const source = attach<Reserved>(cache, {
    dialect: 'postgres',
    name: options?.name,
    async open() {
      // Its `close` retires the connections that were never opened, so `reserve` would wait for ever.
      if (closed && isVersion3(sql)) {
        throw new UnsupportedError('postgres.js 3 cannot connect again after end(). Record again, or use version 4.')
      }
      return await sql.reserve()
    },
    async release(real) {
      real.release()
      if (ending) await sql.close()
    },
    rollback: (real) => real.unsafe('rollback'),
    adapt: (stored, request) => (request as AdaptingRequest<Reserved>).adapt(stored),
  })
  const leases = new Leases(source, sql.options.max)

  async function lease(): Promise<{ run: Run; release(): Promise<void> }> {
    if (ending) throw Object.assign(new Error('write CONNECTION_ENDED'), { code: 'CONNECTION_ENDED' })
    const connection = await leases.take()
    return {
      run: async (query) => await answer(query, build(query, sql), connection, instance),
      release: () => leases.give(connection),
    }
  }

  async function leased(use: (run: Run) => Promise<unknown>): Promise<unknown> {
    const { run, release } = await lease()
    try {
      return await use(run)
    } finally {
      await release()
    }
  }

  async function end(): Promise<void> {
    await leases.idle()
    source.close()
    closed = true
    // Unlike `end`, this leaves catching up a way to the database.
    await sql.close()
  }

  const runAlone: Run = async (query) => {
    if (/^(?:BEGIN|START)/.test(likelyCommand(query.strings[0] ?? ''))) {
      throw new UnsupportedError('A cached postgres.js instance takes BEGIN only through sql.begin() or sql.reserve().')
    }
    return await leased((run) => run(query))
  }

  return queryable(sql, runAlone, {
    begin: (mode: string | Work, work?: Work) =>
      leased((run) => transaction(sql, run, work ? (mode as string) : '', work ?? (mode as Work))),
    async reserve() {
      const { run, release } = await lease()
      return queryable(sql, run, { release: () => void release() })
    },
    close: () => sql.close(),
    end: () => (ending ??= Promise.resolve().then(end)),
  }) as T
}

function checked(client: unknown): Sql {
  if (!isPostgresJs(client)) {
    throw new UnsupportedError('Expected what postgres() returns, from postgres.js 3.4 or later.')
  }
  const sql = client as Sql
  if (isVersion3(sql) && (sql.options.transform.column.from || sql.options.transform.row.from)) {
    throw new UnsupportedError(
      'postgres.js 3 hides what the server sent behind `transform.column` and `transform.row`, so they cannot be ' +
        'recorded. Leave them out, or use postgres.js 4.',
    )
  }
  if (isVersion3(sql) && !sql.options.fetch_types) {
    throw new UnsupportedError(
      'With `fetch_types: false`, postgres.js 3 never hands out the reserved connection that recording needs. Leave ' +
        'it out in tests, or use postgres.js 4.',
    )
  }
  return sql
}
