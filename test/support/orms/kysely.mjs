import { native } from './placeholders.mjs'

const kysely = await import('kysely')

const stock = {
  async postgres(url, settings) {
    const [{ default: pg }, { default: cursor }] = await Promise.all([import('pg'), import('pg-cursor')])
    return ['PostgresDialect', { pool: new pg.Pool({ connectionString: url, ...settings }), cursor }]
  },
  async mysql(url, settings) {
    const { default: mysql } = await import('mysql2')
    return ['MysqlDialect', { pool: mysql.createPool({ uri: url, ...settings }) }]
  },
  async sqlite(url, settings) {
    const { default: Database } = await import('better-sqlite3')
    return ['SqliteDialect', { database: async () => new Database(url, settings) }]
  },
  async pglite(url, settings) {
    const pglite = async () => new (await import('@electric-sql/pglite')).PGlite(url, settings)
    return ['PGliteDialect', { pglite }]
  },
}

/** Other drivers, both through `cachedDialect`: `pglite`, whose `url` is a folder, and `any`, the stock dialect. */
export async function open(dialect, url, cache, { driver, name, settings, config }) {
  const [className, own] = await stock[driver === 'pglite' ? driver : dialect](url, settings)
  const create = async (config) => {
    if (!cache) return new kysely[className](config)
    const adapter = await import('sql-cache/kysely')
    if (driver) return adapter.cachedDialect(new kysely[className](config), cache, { name })
    return new adapter[`Cached${className}`]({ ...config, cache, name })
  }
  const db = new kysely.Kysely({ dialect: await create({ ...own, ...config }) })
  const on = (db) => ({
    db,
    raw: async (sql, args) => (await db.executeQuery(kysely.CompiledQuery.raw(...native(dialect, sql, args)))).rows,
  })
  return { ...on(db), transaction: (fn) => db.transaction().execute((trx) => fn(on(trx))), close: () => db.destroy() }
}
