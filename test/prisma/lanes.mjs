import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCache } from 'sql-cache'
import { onTestFinished } from 'vitest'
import { schema } from '../conformance/schema.mjs'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openPrisma } from '../support/prisma.mjs'

/** The three adapters whose driver is wrapped, then adapters that are used through their public interface. */
export const lanes = [
  ...dialects.map((dialect) => ({ title: dialect, dialect })),
  { title: 'libsql', dialect: 'sqlite', driver: 'libsql' },
  ...dialects
    .filter((dialect) => dialect !== 'sqlite')
    .map((dialect) => ({ title: `any ${dialect}`, dialect, driver: 'any' })),
]

const types = {
  postgres: { time: 'timestamp(3)', json: 'jsonb', bytes: 'bytea', decimal: 'numeric(65, 30)', quote: '"' },
  mysql: { time: 'datetime(3)', json: 'json', bytes: 'blob', decimal: 'decimal(65, 30)', quote: '`' },
  sqlite: { time: 'datetime', json: 'jsonb', bytes: 'blob', decimal: 'decimal', quote: '"' },
}

/** The tables of models.prisma. */
function tables(dialect) {
  const { time, json, bytes, decimal, quote } = types[dialect]
  const texts = ['public_key', 'uuid7', 'cuid1', 'cuid2', 'ulid', 'nanoid', 'short', 'label']
  return [
    ...schema(dialect),
    `create table tickets (id varchar(50) primary key, ${texts.map((name) => `${name} varchar(50)`)},
      created_at ${time}, updated_at ${time})`,
    `create table ${quote}Note${quote} (code varchar(50) primary key, ${quote}ticketId${quote} varchar(50))`,
    `create table samples (id integer primary key, big bigint, amount ${decimal}, ratio double precision,
      flag boolean, at ${time}, doc ${json}, bytes ${bytes})`,
  ].join(';\n')
}

/** A database and a mock folder for one test. `using` gives a client and its cache to `use`, then closes both. */
export async function setUp({ dialect, driver }) {
  const database = await createDatabase(dialect, tables(dialect))
  onTestFinished(() => database.drop())
  const mockDir = temporaryFolder()
  async function using(mode, use, options) {
    const cache = mode === 'uncached' ? undefined : createCache({ mockDir, mode })
    const db = await openPrisma(dialect, database.url, cache, { driver, ...options })
    try {
      return await use(db, cache)
    } finally {
      await db.$disconnect()
      await cache?.close()
    }
  }
  return { ...database, mockDir, using, file: () => readFileSync(join(mockDir, 'mocks.yaml'), 'utf8') }
}
