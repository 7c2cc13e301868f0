import { checkInstalled } from '../model/versions.js'

export { type CachedPgOptions, cachedPg, type PgPoolOrClient } from '../drivers/postgres/pg/cached-pg.js'

checkInstalled('pg')
