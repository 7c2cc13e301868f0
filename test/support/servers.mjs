// Vitest's global set-up: names the servers that the lanes use, through the environment.
import { installedPostgres, startPostgres } from './own-postgres.mjs'

const { env } = process

async function useMysql() {
  if (!env.SQL_CACHE_TEST_MYSQL) return
  const { createConnection } = await import('mysql2/promise')
  const connection = await createConnection(env.SQL_CACHE_TEST_MYSQL)
  const [[{ version }]] = await connection.query('select version() as version').finally(() => connection.end())
  env.SQL_CACHE_TEST_MYSQL_VERSION = version
}

async function usePostgres() {
  if (env.SQL_CACHE_TEST_POSTGRES) return
  const { url, stop } = await startPostgres(installedPostgres())
  env.SQL_CACHE_TEST_POSTGRES = url
  return stop
}

export default async function setup() {
  await useMysql()
  return usePostgres()
}
