export { cachedSqlite } from '../drivers/sqlite/better-sqlite3/cached-sqlite.js'
