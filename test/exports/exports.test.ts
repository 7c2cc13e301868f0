import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { surfaceOf } from './surface.mjs'

/** What each entry point exports, as values and as types alone. To export something new, add its name here. */
const EXPORTS = {
  '.': [
    `ConfigError ExpectationError FileError LimitError MissError SpawnError SqlCacheError StaleError UnsupportedError
     VerifyError anyArg createCache createMock createTracer defaultCache spawnDatabase sqlErrors withHooks`,
    `ArgumentMatcher Cache CacheHooks CacheLike CacheOptions CachedSpawnOptions ConnectionCompletion ConnectionEvent
     DatabaseAddress Dialect ErrorCode Execute Expected ExpectedArgument ExpectedControl ExpectedPrepare
     ExpectedStatement Mock MockOptions Mode PopulatedError PopulatedExec PopulatedRows Query QueryResult Rows
     ScopeOptions ScriptedError SpawnOptions SpawnedDatabase SqlMatcher StatementCompletion StatementEvent Stats
     TracerOptions`,
  ],
  './knex': ['cachedKnex', 'CachedKnexOptions'],
  './prisma': ['cachedAdapter sqlCache', 'PrismaCacheOptions'],
  './drizzle': ['cachedClient cachedProxy', 'CachedClientOptions CachedProxyOptions'],
  './kysely': [
    'CachedMysqlDialect CachedPostgresDialect CachedSqliteDialect cachedDialect',
    'CachedDialectOptions CachedMysqlDialectConfig CachedPostgresDialectConfig CachedSqliteDialectConfig',
  ],
  './pg': ['cachedPg', 'CachedPgOptions PgPoolOrClient'],
  './mysql2': ['cachedMysql', ''],
  './better-sqlite3': ['cachedSqlite', ''],
  './vitest': ['configure configureScope', ''],
  './jest': ['configure configureScope', ''],
  './vitest/config': ['sqlCache', 'SetupOptions'],
  './jest/config': ['withSqlCache', 'SetupOptions'],
  './register': ['configure configureScope', 'SetupOptions'],
}
// These load only inside their runner's set-up, which test/runners covers.
const NEEDS_A_RUNNER = ['./vitest', './jest', './register']

const require = createRequire(import.meta.url)
const entries = Object.keys(EXPORTS)
const surface = surfaceOf(dirname(require.resolve('sql-cache/package.json')), entries)
const sorted = (names) => (names.match(/\w+/g) ?? []).sort()

test.each(entries)('%s declares exactly its names', (entry) => {
  const [values, types] = EXPORTS[entry].map(sorted)
  expect(surface.names[entry]).toEqual({ values, types })
})

test.each(entries.filter((entry) => !NEEDS_A_RUNNER.includes(entry)))(
  '%s has those values, as ESM and as CommonJS',
  async (entry) => {
    const name = `sql-cache${entry.slice(1)}`
    const values = sorted(EXPORTS[entry][0])
    expect(Object.keys(await import(name)).sort()).toEqual(values)
    expect(Object.keys(require(name)).sort()).toEqual(values)
  },
)

test('every released option, member, parameter and result keeps its type', () => {
  const released = readFileSync(new URL('released.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n')
  const facts = new Set(surface.facts)
  expect(released).toContain('CacheOptions.mockDir?: string')
  expect(released.filter((fact) => !facts.has(fact))).toEqual([])
})
