export { type CachedKnexOptions, cachedKnex } from './cached-knex.js'
