import { type CacheLike, ConfigError, UnsupportedError } from '@sql-cache/core'
import { checkCache, checkOptions } from '@sql-cache/core/adapter'
import { connectDecoded } from './decoded/adapter.js'
import type { AdapterFactory } from './driver-adapter.js'
import { connectNative } from './native/connect.js'
import type { Target } from './target.js'

export interface PrismaCacheOptions {
  /** Tells this database's recordings from those of another in the same test. */
  readonly name?: string | undefined
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const TARGET: unique symbol = Symbol.for('sql-cache.prisma')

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
  checkOptions('cachedAdapter', options, ['name'])
  checkCache(cache)
  return cachedFactory(adapter, { cache, name: options.name }) as Factory
}

/** Wraps an adapter. One that is already wrapped for the same cache is not wrapped twice. */
export function cachedFactory(
  factory: AdapterFactory & { [TARGET]?: Target },
  settings: Pick<Target, 'cache' | 'name'>,
): AdapterFactory {
  if (typeof factory?.connect !== 'function' || typeof factory.provider !== 'string') {
    throw new ConfigError('cachedAdapter needs a Prisma driver adapter, such as new PrismaPg({ connectionString }).')
  }
  const { provider, adapterName } = factory
  if (provider !== 'postgres' && provider !== 'mysql' && provider !== 'sqlite') {
    throw new UnsupportedError(`${adapterName} is for ${provider}. Only PostgreSQL, MySQL and SQLite can be recorded.`)
  }
  const inner = isCached(factory, settings) ? (factory[TARGET] as Target).factory : factory
  const target: Target = { ...settings, factory: inner, dialect: provider }
  const connect = async () => (await connectNative(target)) ?? connectDecoded(target)
  return Object.defineProperty({ provider, adapterName, connect }, TARGET, { value: target })
}

/** Whether an adapter already goes through this cache. Throws if it goes through another. */
export function isCached(
  factory: AdapterFactory & { [TARGET]?: Target },
  { cache, name }: Pick<Target, 'cache' | 'name'>,
): boolean {
  const target = factory[TARGET]
  if (target && (target.cache !== cache || target.name !== name)) {
    throw new ConfigError(
      `This Prisma client or adapter already goes through another ${target.cache === cache ? 'name' : 'cache'}. ` +
        'A client shares its connection with all that are extended from it: make a new PrismaClient for each cache.',
    )
  }
  return target !== undefined
}
