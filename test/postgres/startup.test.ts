import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import postgres from 'postgres'
import { createCache } from 'sql-cache'
import { cachedClient } from 'sql-cache/drizzle'
import { afterAll, expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'

const schema =
  "create table t as select 'public' as n; create schema other; create table other.t as select 'other' as n"
const { url, drop } = await createDatabase('postgres', schema)
afterAll(drop)

async function ask(mockDir, mode, real) {
  const cache = createCache({ mockDir, mode })
  const client = cachedClient(real, cache)
  const read = async () =>
    'unsafe' in client ? [...(await client`select n from t`)] : (await client.query('select n from t')).rows
  try {
    return await cache.scope('reads', read).catch(({ code }) => code)
  } finally {
    await client.end()
    await cache.close()
  }
}

const pool = (options) => new pg.Pool({ connectionString: url, ...options })

test('a recording serves the clients whose start-up parameters mean the same, and no other', async () => {
  const mockDir = temporaryFolder()
  const options = '-c search_path=other,\\ public --app.token=hunter2'
  const rows = await ask(mockDir, 'record', pool({ options, statement_timeout: 60_000 }))
  expect(rows).toEqual([{ n: 'other' }])
  expect(readFileSync(join(mockDir, 'mocks.yaml'), 'utf8')).not.toMatch(/hunter2|sql_cache_test_/)

  const same = { search_path: 'other,public', statement_timeout: 60_000, 'app.token': 'hunter2' }
  const replay = (real) => ask(mockDir, 'offline', real)
  expect(await replay(postgres(url, { connection: same }))).toEqual(rows)
  expect(await replay(pool({ options: `-cstatement-timeout=60000 ${options}`, application_name: 'x' }))).toEqual(rows)
  for (const other of [pool({ options }), pool(), postgres(url, { connection: { ...same, 'app.token': 'another' } })]) {
    expect(await replay(other)).toBe('SQL_CACHE_MISS')
  }
})
