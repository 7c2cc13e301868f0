import { type CacheLike, ConfigError, UnsupportedError } from '@sql-cache/core'
import { targetOf } from '@sql-cache/core/adapter'
import knex, { type Knex } from 'knex'
import { fallbackClient } from './fallback/client.js'
import { finalClient } from './final-client.js'
import type { ClientClass } from './knex-client.js'
import { type KnownDriver, knownDrivers } from './known-drivers.js'
import { wrappedClient } from './wrapped-client.js'

const CACHED = Symbol.for('sql-cache.knex')

export interface CachedKnexOptions {
  /** Tells two databases in one test apart. */
  readonly name?: string | undefined
  /**
   * For a client whose driver sql-cache does not wrap: the class of its SQL errors, so that `instanceof` holds for
   * recorded ones.
   */
  readonly errorClass?: { readonly prototype: Error } | undefined
}

/**
 * Returns a Knex configuration whose statements are recorded and replayed. Its client is a subclass of the original.
 *
 * @example
 * ```ts
 * const db = knex(cachedKnex({ client: 'pg', connection: process.env.DATABASE_URL }, cache))
 * ```
 */
export function cachedKnex<SV extends object>(
  config: Knex.Config<SV>,
  cache?: CacheLike,
  options: CachedKnexOptions = {},
): Knex.Config<SV> {
  const target = targetOf('knex', 'cachedKnex', cache, options, ['name', 'errorClass'])
  const named = config?.client ?? config?.dialect
  if (typeof config !== 'object' || !named) {
    throw new ConfigError(
      "cachedKnex takes a Knex configuration with a client: cachedKnex({ client: 'pg', connection }).",
    )
  }
  const Base = classOf(named)
  if (CACHED in Base)
    throw new ConfigError('cachedKnex was given a configuration that is already cached. Wrap it only once.')
  const driver = knownDriverOf(Base)
  if (config.connectionPool && (!driver?.wrapPool || 'acquire' in config.connectionPool)) {
    throw new UnsupportedError(
      'cachedKnex cannot record through this connectionPool, which opens its connections itself. ' +
        'Give a pg or mysql2 pool, or `connection` instead.',
    )
  }
  const Cached = driver ? wrappedClient(Base, driver, target) : fallbackClient(Base, target, options.errorClass)
  const client = Object.assign(finalClient(Cached, Base, config.client), { [CACHED]: true })
  return { ...config, client: client as unknown as typeof Knex.Client }
}

function classOf(client: NonNullable<Knex.Config['client']>): ClientClass {
  if (typeof client === 'function') return client as unknown as ClientClass
  try {
    // With no connection, Knex loads no driver and makes no pool.
    return knex({ client, useNullAsDefault: true }).client.constructor
  } catch (error) {
    throw new ConfigError(`cachedKnex does not know the client "${client}". ${(error as Error).message}`)
  }
}

/** A subclass that connects in a way of its own might go around the wrapper, so it is recorded from above. */
function knownDriverOf({ prototype }: ClientClass): KnownDriver | undefined {
  const driver = knownDrivers.get(prototype.driverName)
  if (!driver) return undefined
  const stock = classOf(driver.client).prototype
  const connecting = ['_driver', 'initializeDriver', 'acquireRawConnection', '_acquireOnlyConnection']
  // By their text, since the class may come from another copy of Knex.
  const isStock = (method: string): boolean => `${Reflect.get(prototype, method)}` === `${Reflect.get(stock, method)}`
  return connecting.every(isStock) ? driver : undefined
}
