import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres'
import { type Database, drizzleStore, drizzleTables } from '../src/stores/drizzle.ts'
import { dialect, url } from './database.ts'
import { describeShop } from './suite.ts'

const db = dialect === 'mysql' ? onMysql(url) : onPostgres(url)

describeShop(drizzleStore(db as Database, drizzleTables(dialect)), () => db.$client.end())
