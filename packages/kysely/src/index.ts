export { type CachedDialectOptions, cachedDialect } from './fallback/dialect.js'
export { CachedMysqlDialect, type CachedMysqlDialectConfig } from './mysql-dialect.js'
export { CachedPostgresDialect, type CachedPostgresDialectConfig } from './postgres-dialect.js'
export { CachedSqliteDialect, type CachedSqliteDialectConfig } from './sqlite-dialect.js'
