import { sql } from 'drizzle-orm'
import { since } from '../versions.mjs'
import { givesRows, split } from './placeholders.mjs'
import { proxies } from './proxies.mjs'

const usual = { postgres: 'node-postgres', mysql: 'mysql2', sqlite: 'better-sqlite3' }

const clients = {
  async 'node-postgres'(url, settings) {
    const { default: pg } = await import('pg')
    return new pg.Pool({ connectionString: url, ...settings })
  },
  async 'postgres-js'(url, settings) {
    const { default: postgres } = await import('postgres')
    return postgres(url, { onnotice() {}, ...settings })
  },
  async mysql2(url, settings) {
    const { createPool } = await import('mysql2/promise')
    return createPool({ uri: url, ...settings })
  },
  async 'better-sqlite3'(url, settings, lazy) {
    const { default: Database } = await import('better-sqlite3')
    const opener = () => new Database(url, settings)
    return lazy ? opener : opener()
  },
}

/** Other drivers: `postgres-js` and `proxy`. */
export async function open(dialect, url, cache, { driver = usual[dialect], name, settings, config }) {
  const adapter = cache && (await import('sql-cache/drizzle'))
  const { drizzle } = await import(`drizzle-orm/${driver === 'proxy' ? proxies[dialect].module : driver}`)
  const drizzleConfig = { ...(dialect === 'mysql' && config?.schema && { mode: 'default' }), ...config }
  let db
  let close
  if (driver === 'proxy') {
    const { callback, batch, executors, end } = proxies[dialect].create(url)
    const wrap = (callback) => (cache ? adapter.cachedProxy(callback, cache, { dialect, name }) : callback)
    if (executors && since('drizzle-orm', '1')) db = drizzle(wrap(executors), drizzleConfig)
    else db = batch ? drizzle(wrap(callback), wrap(batch), drizzleConfig) : drizzle(wrap(callback), drizzleConfig)
    close = end
  } else {
    const client = await clients[driver](url, settings, Boolean(cache))
    db = drizzle({ client: cache ? adapter.cachedClient(client, cache, { name }) : client, ...drizzleConfig })
    close = async () => void (await (dialect === 'sqlite' ? db.$client.close() : db.$client.end()))
  }

  const on = (db) => ({
    db,
    async raw(text, args) {
      const { strings, values } = split(text, args)
      const query = sql(strings, ...values.map((value) => sql.param(value)))
      if (dialect === 'sqlite') return givesRows(text) ? db.all(query) : Promise.resolve(db.run(query)).then(() => [])
      const result = await db.execute(query)
      const rows = dialect === 'mysql' ? result[0] : (result.rows ?? result)
      return Array.isArray(rows) ? [...rows] : []
    },
  })
  // On better-sqlite3, Drizzle's own transactions cannot wait. On the Postgres and MySQL proxies it has none.
  const byHand = driver === 'better-sqlite3' || (driver === 'proxy' && dialect !== 'sqlite')
  const transaction = (fn) => (byHand ? transactionByHand(on(db), fn) : db.transaction((tx) => fn(on(tx))))
  return { ...on(db), transaction, close }
}

async function transactionByHand(handle, fn) {
  await handle.raw('begin')
  try {
    const result = await fn(handle)
    await handle.raw('commit')
    return result
  } catch (error) {
    await handle.raw('rollback')
    throw error
  }
}
