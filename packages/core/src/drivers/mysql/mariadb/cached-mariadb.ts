import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import type { Connection } from '../../../model/driver.js'
import { isBytes, type Value } from '../../../model/value.js'
import { markWrapped } from '../../wrapped.js'
import { DATABASE } from '../sql-errors.js'
import { type MysqlRequest, type Traits, withTraits } from '../traits.js'
import { decode } from './deliver.js'
import { MariadbDriver } from './driver.js'
import type { MariadbConnection, MariadbPool } from './library.js'
import { type Real, send } from './send.js'

interface Options {
  readonly name?: string | undefined
}

export interface CachedMariadb extends MariadbPool, Pick<MariadbConnection, 'query' | 'execute'> {
  /** The name for Prisma to qualify tables with. It is what is recorded, and the real pool's is what is sent. */
  readonly schemaName: string
}

/**
 * Stands in for a `mariadb` pool, as far as @prisma/adapter-mariadb uses one. A real pool connects as soon as it is
 * made, so `open` is called only when a statement needs the database.
 */
export function cachedMariadb(
  open: () => Promise<MariadbPool>,
  cache?: CacheLike,
  options: Options = {},
): CachedMariadb {
  checkOptions('cachedMariadb', options, ['name'])
  const driver = new MariadbDriver(open, options.name)
  const source = attach<Real>(cache, driver)

  const run = async (cached: Connection<Real>, binary: boolean, statement: object, values: unknown = []) => {
    const request = toRequest((statement as { sql: string }).sql, values as unknown[], binary)
    return decode(await cached.run(request), binary)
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
    schemaName: DATABASE,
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
  return markWrapped(pool)
}

function toRequest(sql: string, given: unknown[], binary: boolean): MysqlRequest<Real> {
  const values = given.map((value) =>
    isBytes(value) ? Buffer.from(value) : typeof value === 'object' ? structuredClone(value) : value,
  )
  const traits: Traits = binary ? { protocol: 'mariadb' } : {}
  return {
    sql,
    args: values.map((value) => toArgument(value, binary)),
    send: async (real) => withTraits(await send(real, { sql, values, binary }), traits),
    traits,
    streamed: false,
    readsInfo: false,
    database: undefined,
    timeText: (date) => date.toISOString().replace('T', ' ').slice(0, -1),
  }
}

// Prisma has turned times into text already. As text, mariadb writes out a list, where it would bind JSON.
function toArgument(value: unknown, binary: boolean): Value {
  if (isBytes(value)) return Uint8Array.from(value)
  return binary && typeof value === 'object' && value !== null ? JSON.stringify(value) : ((value ?? null) as Value)
}
