// Each gives what an ORM needs to run on it. All that it imports is counted.
import { AsyncLocalStorage } from 'node:async_hooks'
import { schemas } from './workload.mjs'

async function onPg(settings) {
  const { default: pg } = await import('pg')
  return { settings, pool: new pg.Pool(settings) }
}

async function cached(mode, { url, mockDir, repeatable = true }) {
  const { createCache } = await import('sql-cache')
  const cache = createCache({ mode, mockDir, repeatable })
  return { ...(await onPg({ connectionString: url })), cache, scope: cache.scope }
}

export const backends = {
  floor: () => ({}),
  // What replay must pay before it does any work: pg for its decoders, and a context that tells tests apart.
  async bound() {
    await import('pg')
    const context = new AsyncLocalStorage()
    return { scope: (name, test) => context.run(name, test) }
  },
  replay: (job) => cached('offline', job),
  recording: (job) => cached('auto', job),
  postgres: ({ url }) => onPg({ connectionString: url }),
  async pglite() {
    const { startPglite } = await import('./pglite.mjs')
    return onPg((await startPglite(schemas.postgres)).settings)
  },
  async 'pg-mem'() {
    const memory = (await import('pg-mem')).newDb()
    memory.public.none(schemas.postgres)
    return { pool: new (memory.adapters.createPg().Pool)() }
  },
  sqlite: () => ({
    sqlite: async () => new (await import('better-sqlite3')).default(':memory:').exec(schemas.sqlite),
  }),
}
