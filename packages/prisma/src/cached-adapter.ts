import { type CacheLike, ConfigError, UnsupportedError } from '@sql-cache/core'
import { lookAlike, type Target, targetOf } from '@sql-cache/core/adapter'
import type { Adapter, AdapterFactory, FactoryClass } from './driver-adapter.js'
import { connectBetterSqlite3 } from './drivers/better-sqlite3.js'
import { connectMariadb } from './drivers/mariadb.js'
import { connectPg } from './drivers/pg.js'
import { connectFallback } from './fallback/adapter.js'

export interface PrismaCacheOptions {
  /** Tells this database's recordings from those of another in the same test. */
  readonly name?: string | undefined
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const CACHED: unique symbol = Symbol.for('sql-cache.prisma')

type MaybeCached = AdapterFactory & { [CACHED]?: Target & { readonly factory: AdapterFactory } }

/**
 * Gives Prisma's own adapter on top of a wrapped driver, so that Prisma's code decodes the database's answers and maps
 * its errors. Gives `undefined` if the adapter's private fields have moved.
 */
type Connect = (factory: AdapterFactory, target: Target, Factory: FactoryClass) => Promise<Adapter | undefined>

const KNOWN_ADAPTERS = new Map<string, Connect>([
  ['PrismaPgAdapterFactory', connectPg],
  ['PrismaBetterSqlite3AdapterFactory', connectBetterSqlite3],
  ['PrismaBetterSQLite3AdapterFactory', connectBetterSqlite3],
  ['PrismaMariaDbAdapterFactory', connectMariadb],
])

/**
 * Puts a cache in front of a Prisma driver adapter, which is left as it was. Without `cache`, it uses the process's
 * default cache.
 *
 * @example
 * ```ts
 * const prisma = new PrismaClient({ adapter: cachedAdapter(new PrismaPg({ connectionString }), cache) })
 * ```
 */
export function cachedAdapter<Factory extends AdapterFactory>(
  adapter: Factory,
  cache?: CacheLike,
  options: PrismaCacheOptions = {},
): Pick<Factory, keyof AdapterFactory> {
  return cachedFactory(adapter, targetOf('@prisma/client', 'cachedAdapter', cache, options)) as Factory
}

/** Wraps an adapter. One that is already wrapped for the same cache is not wrapped twice. */
export function cachedFactory(factory: MaybeCached, target: Target): AdapterFactory {
  if (typeof factory?.connect !== 'function' || typeof factory.provider !== 'string') {
    throw new ConfigError('cachedAdapter needs a Prisma driver adapter, such as new PrismaPg({ connectionString }).')
  }
  const { provider, adapterName } = factory
  if (provider !== 'postgres' && provider !== 'mysql' && provider !== 'sqlite') {
    throw new UnsupportedError(`${adapterName} is for ${provider}. Only PostgreSQL, MySQL and SQLite can be recorded.`)
  }
  const real = isCached(factory, target) ? (factory[CACHED]?.factory as AdapterFactory) : factory
  const cached = lookAlike(real, { connect: () => connect(real, target) })
  return Object.defineProperty(cached, CACHED, { value: { ...target, factory: real } })
}

/** Whether an adapter already goes through this cache. Throws if it goes through another. */
export function isCached(factory: MaybeCached, { cache, name }: Target): boolean {
  const target = factory[CACHED]
  if (target && (target.cache !== cache || target.name !== name)) {
    throw new ConfigError(
      `This Prisma client or adapter already goes through another ${target.cache === cache ? 'name' : 'cache'}. ` +
        'A client shares its connection with all that are extended from it: make a new PrismaClient for each cache.',
    )
  }
  return target !== undefined
}

async function connect(factory: AdapterFactory, target: Target): Promise<Adapter> {
  const Factory = classThatConnects(factory)
  const known = Factory && (await KNOWN_ADAPTERS.get(Factory.name)?.(factory, target, Factory))
  return known ?? connectFallback(factory, target)
}

// A subclass's own `connect` could send statements before the wrapped driver is in place.
function classThatConnects(factory: AdapterFactory): FactoryClass | undefined {
  let owner: object = factory
  while (owner && !Object.hasOwn(owner, 'connect')) owner = Object.getPrototypeOf(owner)
  return owner && Object.hasOwn(owner, 'constructor') ? (owner.constructor as FactoryClass) : undefined
}
