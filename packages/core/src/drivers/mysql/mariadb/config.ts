import type { Driver } from '../../../model/driver.js'
import { addressOf, digestOf, startupOf } from '../../identity.js'

/** What `createPool` takes: options, or a URL. */
export type MariadbConfig = string | Readonly<Record<string, unknown>>

export function identityOf(config: MariadbConfig | undefined): Pick<Driver<unknown>, 'address' | 'startup'> {
  if (config === undefined) return {}
  const options = typeof config === 'string' ? fromUrl(config) : config
  const { host, port, socketPath, database, collation, timezone, queryTimeout, initSql, sessionVariables } = options
  const name = database as string | undefined
  return {
    address: socketPath
      ? addressOf(String(socketPath), '', name)
      : addressOf(String(host || 'localhost'), Number(port || 3306), name),
    startup: startupOf({
      collation: collation ? String(collation).toLowerCase() : undefined,
      timezone: timezone && timezone !== 'local' ? timezone : undefined,
      queryTimeout: Number(queryTimeout) || undefined,
      initSql: digestOfAny([initSql ?? []].flat()),
      sessionVariables: digestOfAny(Object.entries(sessionVariables ?? {}).sort()),
    }),
  }
}

/** Either may hold a secret. */
function digestOfAny(items: readonly unknown[]): string | undefined {
  return items.length > 0 ? `#${digestOf(items.join('\n'))}` : undefined
}

function fromUrl(text: string): Record<string, unknown> {
  // mariadb says what is wrong with it, if it is ever asked to connect.
  if (!URL.canParse(text)) return {}
  const { hostname, port, pathname, searchParams } = new URL(text)
  const options = Object.fromEntries(searchParams)
  const sessionVariables = options.sessionVariables && JSON.parse(options.sessionVariables)
  return { host: hostname, port, database: decodeURIComponent(pathname.slice(1)), ...options, sessionVariables }
}
