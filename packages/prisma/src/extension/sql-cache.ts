import { type CacheLike, ConfigError } from '@sql-cache/core'
import { declareGenerated, targetOf } from '@sql-cache/core/adapter'
import { cachedFactory, isCached, type PrismaCacheOptions } from '../cached-adapter.js'
import { hasConnected, internalsOf, replaceAdapter } from './client-internals.js'
import { generatedColumns } from './generated-columns.js'
import { keepRawCallSites } from './raw-call-sites.js'
import { keepRequestContexts } from './request-contexts.js'

type Nothing = Record<never, never>

/** To Prisma's types, an extension that adds nothing to the client. */
export type SqlCacheExtension = (client: unknown) => {
  $extends: { extArgs: { result: Nothing; model: Nothing; query: Nothing; client: Nothing } }
}

const EXTENDED = Symbol.for('sql-cache.prisma.extended')

/**
 * A Prisma Client extension that records and replays every statement. Without `cache`, it uses the process's default
 * cache.
 *
 * Apply it before the first query. It takes over the connection, which the base client and all clients extended from
 * it share, so it applies to them too.
 *
 * @example
 * ```ts
 * const prisma = new PrismaClient({ adapter }).$extends(sqlCache(cache))
 * ```
 */
export function sqlCache(cache?: CacheLike, options: PrismaCacheOptions = {}): SqlCacheExtension {
  if (typeof (cache as { $extends?: unknown } | undefined)?.$extends === 'function') {
    throw new ConfigError('sqlCache must be called to make the extension: write prisma.$extends(sqlCache()).')
  }
  const target = targetOf('@prisma/client', 'sqlCache', cache, options)
  return (client) => {
    const internals = internalsOf(client)
    const { adapter, inlineSchema } = internals._engineConfig
    if (!(isCached(adapter, target) && EXTENDED in internals)) {
      if (hasConnected(internals)) {
        throw new ConfigError(
          'This Prisma client has already connected, so its statements cannot be captured. Apply sqlCache() before ' +
            'the first query or $connect(), or await prisma.$disconnect() first.',
        )
      }
      const factory = cachedFactory(adapter, target)
      const { connect } = factory
      // As late as this, since a test's set-up may yet replace the default cache.
      factory.connect = () => {
        declareGenerated(cache, generatedColumns(inlineSchema, internals._runtimeDataModel.models))
        return connect()
      }
      replaceAdapter(internals, factory)
      keepRequestContexts(internals._requestHandler.dataloader, cache)
      keepRawCallSites(internals)
      Object.defineProperty(internals, EXTENDED, { value: true })
    }
    return client as ReturnType<SqlCacheExtension>
  }
}
