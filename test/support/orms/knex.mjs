import knex from 'knex'
import { split } from './placeholders.mjs'

const usual = { postgres: 'pg', mysql: 'mysql2', sqlite: 'better-sqlite3' }

const connections = {
  postgres: (url) => ({ connectionString: url }),
  sqlite: (url) => ({ filename: url }),
  mysql(url) {
    const { hostname, port, username, password, pathname } = new URL(url)
    const [user, secret] = [username, password].map(decodeURIComponent)
    return { host: hostname, port: Number(port || 3306), user, password: secret, database: pathname.slice(1) }
  },
}

const rowsOf = {
  postgres: (response) => response.rows,
  mysql: ([rows]) => (Array.isArray(rows) ? [...rows] : []),
  sqlite: (response) => (Array.isArray(response) ? response : []),
}

/** Other drivers: any name that Knex takes as `client`. */
export async function open(dialect, url, cache, { driver = usual[dialect], name, settings, config }) {
  const plain = {
    client: driver,
    connection: { ...connections[dialect](url), ...settings },
    useNullAsDefault: dialect === 'sqlite',
    ...config,
  }
  const db = knex(cache ? (await import('sql-cache/knex')).cachedKnex(plain, cache, { name }) : plain)
  const on = (db) => ({
    db,
    async raw(sql, args) {
      const { strings, values } = split(sql, args)
      const escaped = dialect === 'postgres' ? strings.map((text) => text.replaceAll('?', '\\?')) : strings
      return rowsOf[dialect](await (values.length > 0 ? db.raw(escaped.join('?'), values) : db.raw(escaped[0])))
    },
  })
  return { ...on(db), transaction: (fn) => db.transaction(async (trx) => fn(on(trx))), close: () => db.destroy() }
}
