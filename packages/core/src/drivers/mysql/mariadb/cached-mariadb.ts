import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../cache/options.js'
import { attach } from '../../../connection/attach.js'
import type { Connection } from '../../../connection/driver.js'
import { isBytes, type Value } from '../../../model/value.js'
import { setupOf } from '../../setup.js'
import { type MysqlRequest, type Traits, withTraits } from '../client.js'
import { requalify } from '../placeholders.js'
import { DATABASE } from '../sql-errors.js'
import { decode } from './decode.js'
import { MariadbDriver } from './driver.js'
import type { MariadbConnection, MariadbPool } from './library.js'
import { type Real, send } from './send.js'

interface Options {
  readonly name?: string | undefined
  /** The database's name, which is then kept out of the statements and errors that are recorded. */
  readonly database?: string | undefined
}

export type CachedMariadb = MariadbPool & Pick<MariadbConnection, 'query' | 'execute'>

/**
 * Stands in for a `mariadb` pool, as far as @prisma/adapter-mariadb uses one. A real pool connects as soon as it is
 * made, so `open` is called only when a statement needs the database.
 */
export function cachedMariadb(
  open: () => Promise<MariadbPool>,
  cache?: CacheLike,
  options: Options = {},
): CachedMariadb {
  checkOptions('cachedMariadb', options, ['name', 'database'])
  const { database } = options
  const driver = new MariadbDriver(open, options.name)
  const source = attach<Real>(cache, driver)

  const run = async (cached: Connection<Real>, binary: boolean, statement: object, values: unknown = []) => {
    const request = toRequest((statement as { sql: string }).sql, values as unknown[], binary, database)
    return decode(await cached.run({ ...request, ...setupOf(pool) }), binary, database)
  }
  const once = (binary: boolean) => async (statement: object, values?: unknown) => {
    const cached = source.connect()
    try {
      return await run(cached, binary, statement, values)
    } finally {
      await cached.release()
    }
  }
  const pool: CachedMariadb = {
    query: once(false),
    execute: once(true),
    async getConnection() {
      const cached = source.connect()
      return {
        query: (statement, values) => run(cached, false, statement, values),
        execute: (statement, values) => run(cached, true, statement, values),
        // A lost connection shows in the next statement.
        on() {},
        off() {},
        release: async () => cached.release(),
      }
    },
    async end() {
      try {
        source.close()
      } finally {
        await driver.end()
      }
    },
  }
  return pool
}

function toRequest(sql: string, given: unknown[], binary: boolean, database: string | undefined): MysqlRequest<Real> {
  const values = given.map((value) =>
    isBytes(value) ? Buffer.from(value) : typeof value === 'object' ? structuredClone(value) : value,
  )
  const traits: Traits = binary ? { protocol: 'mariadb' } : {}
  return {
    sql: database ? requalify(sql, database, DATABASE) : sql,
    args: values.map((value) => toArgument(value, binary)),
    send: async (real) => withTraits(await send(real, { sql, values, binary, database }), traits),
    traits,
    streamed: false,
    readsInfo: false,
    database,
    timeText: (date) => date.toISOString().replace('T', ' ').slice(0, -1),
  }
}

// Prisma has turned times into text already. As text, mariadb writes out a list, where it would bind JSON.
function toArgument(value: unknown, binary: boolean): Value {
  if (isBytes(value)) return Uint8Array.from(value)
  return binary && typeof value === 'object' && value !== null ? JSON.stringify(value) : ((value ?? null) as Value)
}
