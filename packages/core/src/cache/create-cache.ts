import { checkOptions, checkValue } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import type { Recording } from '../model/recording.js'
import type { Cache } from './cache.js'
import { DirectCalls } from './direct.js'
import { Engine } from './engine.js'
import { ENGINE, engineOf } from './engine-of.js'
import { byPattern, byQuery, byTable } from './invalidation.js'
import { type CacheOptions, SCOPE_OPTIONS } from './options.js'
import { errorEntry, execEntry, rowsEntry } from './populate.js'

/**
 * Makes a cache, which records SQL responses into `mocks/mocks.yaml` and replays them.
 *
 * @example
 * ```ts
 * const cache = createCache({ mockDir: 'mocks', mode: 'auto' })
 * const pool = cachedPg(new Pool(), cache)
 * ```
 */
export function createCache(options?: CacheOptions): Cache {
  return cacheOn(new Engine(options))
}

/**
 * The cache that adapters use when they are given none, and that `sql-cache/vitest` and `sql-cache/jest` drive.
 *
 * @example
 * ```ts
 * defaultCache().populate({ sql: 'select 1 as one', columns: ['one'], rows: [[1]] })
 * ```
 */
export function defaultCache(): Cache {
  return cacheOn(engineOf())
}

function cacheOn(engine: Engine): Cache {
  const { settings, counters } = engine
  const direct = new DirectCalls({ [ENGINE]: engine })
  const save = async (): Promise<void> => engine.autosave.save()

  function populate(entry: Recording): void {
    // To find the secrets, its placeholders must be read. SQLite's lexer knows every style but numbers `$2` otherwise.
    const asked = { ...entry, dialect: entry.dialect ?? (/\$\d/.test(entry.sql) ? 'postgres' : 'sqlite') }
    const { sql, args } = engine.printable(asked)
    engine.scripts.add({ ...entry, sql, args, answer: engine.printableAnswer(asked, entry.answer) })
  }

  return {
    [ENGINE]: engine,
    stats() {
      const hitRate = counters.hits / (counters.hits + counters.misses || 1)
      return { mode: settings.mode, recordings: engine.store.count(), ...counters, hitRate }
    },
    setMode(mode) {
      checkValue('mode', mode, 'The mode')
      settings.mode = mode
    },
    setTtl(seconds) {
      checkValue('ttl', seconds, 'The ttl')
      settings.ttl = seconds
    },
    populate: (entry) => populate(rowsEntry(entry)),
    populateExec: (entry) => populate(execEntry(entry)),
    populateError: (entry) => populate(errorEntry(entry)),
    invalidateByQuery: (sql) => engine.invalidate(byQuery(sql)),
    invalidateByTable: (table) => engine.invalidate(byTable(table)),
    invalidateByPattern: (pattern) => engine.invalidate(byPattern(pattern)),
    invalidateAll: () => engine.invalidate(() => true),
    async scope<T>(name: string, work: () => T, options = {}): Promise<Awaited<T>> {
      checkValue('name', name, "A scope's name")
      if (typeof work !== 'function') throw new ConfigError('scope takes a name, a function, and then its options.')
      checkOptions('scope', options, SCOPE_OPTIONS)
      return await engine.scopes.run({ scope: name }, options, work)
    },
    query: (query, execute) => direct.run(query, execute),
    addHooks: (hooks) => engine.hooks.add(hooks),
    save,
    async close() {
      engine.scopes.close()
      await save()
    },
  }
}
