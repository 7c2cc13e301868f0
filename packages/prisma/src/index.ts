export { cachedAdapter, type PrismaCacheOptions } from './cached-adapter.js'
export { sqlCache } from './extension.js'
