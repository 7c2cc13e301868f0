import { checkInstalled } from '../model/versions.js'

export { cachedSqlite } from '../drivers/sqlite/better-sqlite3/cached-sqlite.js'

checkInstalled('better-sqlite3')
