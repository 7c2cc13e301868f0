import { type CacheLike, checkCache } from '../cache/engine-of.js'
import { nextSerial } from '../drivers/identity.js'
import { checkOptions } from '../model/check-options.js'
import { checkInstalled } from '../model/versions.js'

/** Where a client's statements go. */
export interface Target {
  /** Without one, the process's default cache. */
  readonly cache: CacheLike | undefined
  readonly name: string | undefined
  /** Tells the client from others, where its address is not known. */
  readonly serial: number
}

/** Checks the ORM's version, and the arguments of the adapter's function `what`, whose options are `known`. */
export function targetOf(
  orm: 'knex' | 'kysely' | '@prisma/client' | 'drizzle-orm',
  what: string,
  cache: CacheLike | undefined,
  options: { readonly name?: string | undefined } | undefined,
  known: readonly string[] = ['name'],
): Target {
  checkInstalled(orm)
  checkOptions(what, options, known)
  checkCache(cache)
  return { cache, name: options?.name, serial: nextSerial() }
}
