export { cachedSqlite } from '../drivers/sqlite/database.js'
