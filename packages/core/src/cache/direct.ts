import { checkOptions } from '../model/check-options.js'
import type { Awaitable } from '../model/driver.js'
import { ConfigError, UnsupportedError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import { DIALECTS, type Dialect } from '../model/statement.js'
import type { CacheLike } from './engine-of.js'
import { FallbackClient, type FallbackConnection } from './fallback.js'

export interface Query {
  dialect: Dialect
  sql: string
  args?: readonly unknown[] | undefined
  /** Tells two databases apart. */
  name?: string | undefined
  /** Any object that is the same for all statements of one transaction, such as the client that runs them. */
  connection?: object | undefined
}

export interface QueryResult {
  columns: string[]
  rows: unknown[][]
  rowsAffected?: number
  lastInsertId?: number | bigint
}

/** Runs a statement on the real database. Catching up may call it after its statement was answered from the file. */
export type Execute = (sql: string, args: unknown[]) => Awaitable<Partial<QueryResult>>

interface Client {
  readonly connection: FallbackConnection<null>
  execute: Execute
}

/** Answers single statements for callers that have no driver wrapper. */
export class DirectCalls {
  readonly #cache: CacheLike
  readonly #clients = new WeakMap<object, Client>()

  constructor(cache: CacheLike) {
    this.#cache = cache
  }

  async run(query: Query, execute: Execute = noDatabase): Promise<QueryResult> {
    checkOptions('query', query ?? null, ['dialect', 'sql', 'args', 'name', 'connection'])
    const { dialect, sql, args = [] } = query
    if (!DIALECTS.includes(dialect) || typeof sql !== 'string' || !Array.isArray(args)) {
      const expected = `a dialect (${DIALECTS.join(', ')}), sql and a list of args`
      throw new ConfigError(`query takes ${expected}, not ${formatValue({ dialect, sql })}.`)
    }
    const { connection } = this.#clientFor(query, execute)
    const run = async (_: null, copy: unknown[]) => {
      const { columns = [], rows = [], rowsAffected, lastInsertId } = await execute(sql, copy)
      return { columns: columns.map((name) => ({ name })), rows, rowsAffected, lastInsertId }
    }
    const { columns, rows, rowsAffected, lastInsertId } = (await connection.query({ sql, args, run })).result
    return {
      columns: columns.map(({ name }) => name),
      rows,
      ...(rowsAffected !== undefined && { rowsAffected }),
      ...(lastInsertId !== undefined && { lastInsertId }),
    }
  }

  #clientFor({ dialect, name, connection: key }: Query, execute: Execute): Client {
    const known = key && this.#clients.get(key)
    if (known) return Object.assign(known, { execute })
    const fallback = new FallbackClient<null>(this.#cache, {
      dialect,
      name,
      encoding: 'direct',
      open: () => null,
      release: () => {},
      rollback: () => client.execute('rollback', []),
    })
    const client: Client = { connection: fallback.connect(), execute }
    if (key) this.#clients.set(key, client)
    return client
  }
}

function noDatabase(sql: string): never {
  throw new UnsupportedError(`Nothing recorded answers "${sql}", and query() was given no function that runs it.`)
}
