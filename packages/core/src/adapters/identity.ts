import { addressOf, startupOf } from '../drivers/identity.js'
import { identityOf as mysqlIdentity } from '../drivers/mysql/mariadb/config.js'
import { postgresStartup } from '../drivers/postgres/startup.js'
import { identityOf as sqliteIdentity } from '../drivers/sqlite/config.js'
import type { Driver } from '../model/driver.js'
import type { Dialect } from '../model/statement.js'

type Identity = Pick<Driver<unknown>, 'address' | 'startup'>
type Settings = Readonly<Record<string, unknown>>

const IDENTITIES: Readonly<Record<Dialect, (settings: Settings) => Identity>> = {
  postgres: postgresIdentity,
  mysql: (settings) => mysqlIdentity(typeof settings.uri === 'string' ? settings.uri : settings),
  sqlite: ({ filename, options }) =>
    typeof filename === 'string' ? sqliteIdentity({ filename, readonly: Object(options).readonly }) : {},
}

/**
 * Tells a fallback client's database and start-up options from its connection `settings`, as far as they use the names
 * of the dialect's usual drivers. `others` are the ORM's own options that change what a statement means.
 */
export function identityOf(dialect: Dialect, settings: unknown, others: Settings, serial?: number): Identity {
  const { address = serial, startup } =
    typeof settings === 'object' && settings ? IDENTITIES[dialect]({ ...settings }) : {}
  return { address, startup: [startup, startupOf(others)].filter(Boolean).join('; ') || undefined }
}

function postgresIdentity(given: Settings): Identity {
  const settings = { ...given, ...fromUrl(given.connectionString) }
  const { host, port, database, options, statement_timeout, lock_timeout } = settings
  return {
    // With no database named, the driver's defaults decide.
    address: database ? addressOf(String(host || 'localhost'), String(port || 5432), String(database)) : undefined,
    startup: postgresStartup({ options, statement_timeout, lock_timeout }),
  }
}

function fromUrl(text: unknown): Settings {
  if (typeof text !== 'string' || !URL.canParse(text)) return {}
  const { hostname, port, pathname, searchParams } = new URL(text)
  return { host: hostname, port, database: decodeURIComponent(pathname.slice(1)), ...Object.fromEntries(searchParams) }
}
