export { type CachedPgOptions, cachedPg, type PgPoolOrClient } from '../drivers/postgres/pg/cached-pg.js'
