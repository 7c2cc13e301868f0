import { clientFolder } from './prisma-clients.mjs'

const adapters = {
  async postgres(url, settings, options) {
    const { PrismaPg } = await import('@prisma/adapter-pg')
    return new PrismaPg({ connectionString: url, ...settings }, options)
  },
  async mysql(url, settings, options) {
    const { PrismaMariaDb } = await import('@prisma/adapter-mariadb')
    const { hostname, port, username, password, pathname } = new URL(url)
    const [user, secret, database] = [username, password, pathname.slice(1)].map(decodeURIComponent)
    const server = { host: hostname, port: Number(port || 3306), user, password: secret, database }
    return new PrismaMariaDb({ ...server, minimumIdle: 1, ...settings }, options)
  },
  async sqlite(url, settings, options) {
    // Prisma 6 spells it the first way.
    const { PrismaBetterSQLite3, PrismaBetterSqlite3 = PrismaBetterSQLite3 } = await import(
      '@prisma/adapter-better-sqlite3'
    )
    return new PrismaBetterSqlite3({ url: `file:${url}`, ...settings }, options)
  },
  async libsql(url, settings, options) {
    const { PrismaLibSQL, PrismaLibSql = PrismaLibSQL } = await import('@prisma/adapter-libsql')
    return new PrismaLibSql({ url: `file:${url}`, ...settings }, options)
  },
}

/** Prisma gives a transaction 2 s to begin and 5 s to end, which a busy machine can overrun. */
export const transactionOptions = { maxWait: 60_000, timeout: 60_000 }

/** The client generated from test/prisma/models.prisma: `{ PrismaClient, Prisma }`. */
export async function prismaClient(dialect) {
  return (await import(new URL('client/index.js', clientFolder(dialect)).href)).default
}

/** A driver adapter. `driver: 'any'` hides which one it is, so that only its public interface can be used. */
export async function prismaAdapter(dialect, url, { driver, settings, adapterOptions } = {}) {
  const adapter = await adapters[driver === 'libsql' ? driver : dialect](url, settings, adapterOptions)
  if (driver !== 'any') return adapter
  return { provider: adapter.provider, adapterName: 'any-adapter', connect: () => adapter.connect() }
}

/**
 * A Prisma client on `url` (a file's path for SQLite), extended with `cache` if there is one. `options.name` goes to
 * the extension, `settings` to the driver, `adapterOptions` to the adapter and `config` to the client. `driver` is
 * `libsql` or `any`.
 */
export async function openPrisma(dialect, url, cache, options = {}) {
  const { PrismaClient } = await prismaClient(dialect)
  const adapter = await prismaAdapter(dialect, url, options)
  const client = new PrismaClient({ adapter, transactionOptions, ...options.config })
  if (!cache) return client
  const { sqlCache } = await import('sql-cache/prisma')
  return client.$extends(sqlCache(cache, { name: options.name }))
}
