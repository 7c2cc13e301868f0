import { randomBytes } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ConfigError } from '../model/errors.js'
import { readRealSources } from '../model/real-sources.js'
import { DIALECTS, type Dialect } from '../model/statement.js'
import { EmbeddedHost } from './embedded/embedded-host.js'
import { LOOPBACK, Port } from './embedded/port.js'
import type { Host } from './host.js'
import { MysqlHost } from './mysql-host.js'
import { PostgresHost } from './postgres-host.js'
import { SpawnError } from './spawn-error.js'
import { SqliteHost } from './sqlite-host.js'

/** Settings that pg, mysql2, mariadb and Knex take as they are. SQLite has only `filename`. */
export interface ConnectionSettings {
  readonly host?: string
  readonly port?: number
  readonly user?: string
  readonly password?: string
  readonly database?: string
  readonly filename?: string
}

/** How to reach a throwaway database. */
export interface DatabaseAddress {
  readonly dialect: Dialect
  /** The database's unique name. */
  readonly database: string
  /** A connection string. For SQLite, the file's path. */
  readonly url: string
  readonly connection: ConnectionSettings
}

const SCHEMES: Readonly<Record<string, 'postgres' | 'mysql'>> = {
  'postgres:': 'postgres',
  'postgresql:': 'postgres',
  'mysql:': 'mysql',
  'mariadb:': 'mysql',
}
const SERVERS = {
  postgres: { port: 5432, Host: PostgresHost, example: 'postgres://user:password@localhost:5432/postgres' },
  mysql: { port: 3306, Host: MysqlHost, example: 'mysql://user:password@localhost:3306' },
}

export interface Location {
  readonly address: DatabaseAddress
  host(): Host
  /** Gives the address up. */
  release?(): Promise<void>
}

interface Wanted {
  readonly dialect?: Dialect | undefined
  readonly url?: string | undefined
  readonly embedded?: boolean | undefined
  readonly timeoutMs?: number | undefined
}

/** Chooses a name and a place for a database. Nothing is loaded or created. */
export function locate(wanted: Wanted): Location {
  const name = `sql_cache_${readRealSources(() => randomBytes(10)).toString('hex')}`
  if (wanted.embedded) return locateEmbedded(name, wanted)
  const { url: serverUrl, timeoutMs = 10_000 } = wanted
  const dialect = dialectOf(wanted.dialect, serverUrl)
  if (dialect === 'sqlite') {
    const filename = join(tmpdir(), `${name}.db`)
    const address = { dialect, database: name, url: filename, connection: { filename } }
    return { address, host: () => new SqliteHost(filename, timeoutMs) }
  }

  const { port, Host, example } = SERVERS[dialect]
  // A run that only replays may have no server to name.
  const url = new URL(serverUrl || `${dialect}://localhost`)
  url.pathname = `/${name}`
  // Drivers let these override the path, which would send fixtures and resets to another database.
  for (const key of ['database', 'dbname', 'db']) if (url.searchParams.has(key)) url.searchParams.delete(key)
  const connection = {
    host: url.searchParams.get('host') ?? (decodeURIComponent(url.hostname).replace(/^\[|\]$/g, '') || 'localhost'),
    port: Number(url.port || port),
    ...(url.username && { user: decodeURIComponent(url.username) }),
    ...(url.password && { password: decodeURIComponent(url.password) }),
    database: name,
  }
  return {
    address: { dialect, database: name, url: url.href, connection },
    host: () => {
      if (serverUrl) return new Host({ serverUrl, url: url.href, name, timeoutMs })
      throw new SpawnError(`A database is needed, but spawnDatabase has no url. Give it one such as ${example}.`)
    },
  }
}

// It waits for less than a runner's usual 5 s for a test, so that its own error is the one that is seen.
function locateEmbedded(name: string, { dialect = 'postgres', url, timeoutMs = 3000 }: Wanted): Location {
  if (dialect !== 'postgres') throw new ConfigError("Only Postgres can be embedded. Give dialect: 'postgres'.")
  if (url) throw new ConfigError('An embedded database is on no server. Give spawnDatabase url or embedded, not both.')
  const port = new Port()
  const connection = { host: LOOPBACK, port: port.number, user: 'postgres', database: name }
  return {
    address: { dialect, database: name, url: `postgres://postgres@${LOOPBACK}:${port.number}/${name}`, connection },
    host: () => new EmbeddedHost(port, name, timeoutMs),
    release: () => port.release(),
  }
}

function dialectOf(dialect: Dialect | undefined, url: string | undefined): Dialect {
  if (dialect !== undefined && !DIALECTS.includes(dialect)) {
    throw new ConfigError(`Unknown dialect ${JSON.stringify(dialect)}. Use one of ${DIALECTS.join(', ')}.`)
  }
  if (!url) {
    if (dialect) return dialect
    throw new ConfigError(`spawnDatabase needs a server's url, or a dialect: one of ${DIALECTS.join(', ')}.`)
  }
  if (dialect === 'sqlite') throw new ConfigError('For SQLite, spawnDatabase takes no url: it makes a temporary file.')
  // The url is never quoted: it holds a password.
  const named = URL.canParse(url) && !/%(?![\da-f]{2})/i.test(url) ? SCHEMES[new URL(url).protocol] : undefined
  if (!named || (dialect && dialect !== named)) {
    const { example } = SERVERS[dialect ?? 'postgres']
    throw new ConfigError(
      `The url of spawnDatabase must look like ${example}, with special characters percent-encoded.`,
    )
  }
  return named
}
