export { cachedAdapter, type PrismaCacheOptions } from './cached-adapter.js'
export { sqlCache } from './extension/sql-cache.js'
