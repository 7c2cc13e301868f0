import { UnsupportedError } from '../../../model/errors.js'
import type { Sql } from './types.js'

export function isVersion3(sql: Sql): boolean {
  return !('stats' in sql)
}

/**
 * Another instance of version 3 with other options, and one connection. An instance keeps the options that it was made
 * with, and importing postgres.js might find another copy. But `listen` makes such an instance for itself, and sends
 * nothing for a channel that it believes it has.
 */
export function singleConnectionLike({ listen, options }: Sql, overrides: Partial<Sql['options']>): Sql {
  const before = { listen: { sql: listen.sql, channels: listen.channels ?? {} }, options: { ...options } }
  Object.assign(listen, { sql: undefined, channels: { '': { listeners: [], result: {} } } })
  Object.assign(options, overrides)
  try {
    listen('').catch(() => {})
    if (listen.sql) return listen.sql
    throw new UnsupportedError('This version of postgres.js is not supported. Use one in the peer range of sql-cache.')
  } finally {
    Object.assign(listen, before.listen)
    Object.assign(options, before.options)
  }
}
