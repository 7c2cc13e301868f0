/** Only recording needs it to exist, with the tables of sql/postgres.sql or sql/mysql.sql. Nothing ever cleans it. */
export const url = process.env.DATABASE_URL ?? 'postgres://localhost/shop'
export const dialect = url.startsWith('mysql') ? 'mysql' : 'postgres'
