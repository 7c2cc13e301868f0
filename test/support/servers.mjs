// Vitest's global set-up: names the servers that the lanes use, through the environment.
import { startEmbeddedPostgres } from './embedded-postgres.mjs'

export default async function setup() {
  if (!process.env.SQL_CACHE_TEST_MYSQL) {
    const reason = 'SQL_CACHE_TEST_MYSQL names no server (for example mysql://root@127.0.0.1:3306)'
    console.warn(`\nThe MySQL lane is left out: ${reason}.\n`)
  }
  if (process.env.SQL_CACHE_TEST_POSTGRES) return
  const { url, stop } = await startEmbeddedPostgres()
  process.env.SQL_CACHE_TEST_POSTGRES = url
  return stop
}
