import { AsyncResource } from 'node:async_hooks'
import { setTimeout } from 'node:timers/promises'
import mysql from 'mysql2/promise'
import pg from 'pg'
import postgres from 'postgres'
import postgres3 from 'postgres-3'
import { cachedClient } from 'sql-cache/drizzle'
import { describe, expect, test, vi } from 'vitest'
import { dialects } from '../../support/databases.mjs'
import { since } from '../../support/versions.mjs'
import { caches, seeded, slow } from './fixture.mjs'

// Taken now, since a scope's own timers move its clock.
const realSleep = setTimeout

const [SLEEP] = slow.postgres
const outcomeOf = (statement) =>
  statement.then(
    () => 'finished',
    ({ code, message }) => [code, message],
  )

const pgPool = (options) => ['postgres', (connectionString) => new pg.Pool({ connectionString, ...options })]
const mysqlPool = ['mysql', (uri) => mysql.createPool({ uri })]

/** Starts a slow statement on a client of its own, and has `stop` end it once the server is running it. */
const stopping = (stop) => async (pool, started) => {
  const client = await pool.connect()
  const outcome = outcomeOf(client.query(SLEEP))
  await started()
  await stop(client, pool)
  return [await outcome, (await pool.query('select name from users where id = 1')).rows]
}

const postgresJs = (version, open) => [
  [
    `cancel() of postgres.js ${version}`,
    ['postgres', (url) => open(url)],
    async (sql, started) => {
      const statement = sql.unsafe(SLEEP).execute()
      const outcome = outcomeOf(statement)
      await started()
      statement.cancel()
      return [await outcome, [...(await sql`select name from users where id = 1`)]]
    },
  ],
  [
    `end({ timeout }) of postgres.js ${version}`,
    ['postgres', (url) => open(url)],
    async (sql, started) => {
      const outcome = sql.unsafe(SLEEP).catch(({ code }) => code)
      await started()
      await sql.end({ timeout: 0.01 })
      return outcome
    },
  ],
]

const ways = [
  ['release(true) of pg', pgPool(), stopping((client) => client.release(true))],
  ['end() of a pg client', pgPool(), stopping((client) => client.end().then(() => client.release(true)))],
  [
    'pg_cancel_backend',
    pgPool(),
    stopping(async (client, pool) => {
      await pool.query('select pg_cancel_backend($1)', [client.processID])
      await client.query('select 2')
      client.release()
    }),
  ],
  [
    'query_timeout of pg',
    pgPool(),
    async (pool) => [
      await outcomeOf(pool.query({ text: SLEEP, query_timeout: 100 })),
      (await pool.query('select name from users where id = 1')).rows,
    ],
    since('pg', '8.13'),
  ],
  ...postgresJs(3, postgres3),
  ...(since('postgres', '4') ? postgresJs(4, postgres) : []),
  [
    'timeout of mysql2',
    mysqlPool,
    async (pool) => {
      const connection = await pool.getConnection()
      const outcome = await outcomeOf(connection.query({ sql: slow.mysql[0], timeout: 100 }))
      connection.destroy()
      return [outcome, (await pool.query('select name from users where id = 1'))[0]]
    },
  ],
  [
    'destroy() of mysql2',
    mysqlPool,
    async (pool, started) => {
      const connection = await pool.getConnection()
      connection.query(slow.mysql[0]).catch(() => {})
      await started()
      connection.destroy()
      return (await pool.query('select name from users where id = 1'))[0]
    },
  ],
].filter(([, [dialect], , supported = true]) => supported && dialects.includes(dialect))

describe.each([false, true])('a statement that is given up replays as it happened (repeatable: %s)', (repeatable) => {
  test.for(ways.map((way) => [`${way[0]} on ${way[1][0]}`, way]))('%s', { timeout: 30_000 }, async ([, way]) => {
    const [, [dialect, open], work] = way
    const cacheIn = caches({ repeatable })
    const ends = []
    async function run(mode, { url, query }) {
      const cache = mode && cacheIn(mode)
      const client = cache ? cachedClient(open(url), cache) : open(url)
      const isRunning = async () => expect(Number((await query(slow[dialect][1]))[0].n)).toBeGreaterThan(0)
      // Bound here, so that this waiting is no part of the scope.
      const started = AsyncResource.bind(() => (mode === 'offline' ? realSleep(10) : vi.waitFor(isRunning, 20_000)))
      try {
        return await (cache
          ? cache.scope('gives up', () => work(client, started).finally(() => ends.push(Date.now())))
          : work(client, started))
      } finally {
        await client.end()
        await cache?.close()
      }
    }
    const live = await run(undefined, await seeded(dialect))
    expect(JSON.stringify(live)).not.toContain('finished')
    const database = await seeded(dialect)
    expect(await run('auto', database), 'recording').toEqual(live)
    expect(await run('offline', { url: `${database.url}_missing` }), 'offline').toEqual(live)
    if (repeatable) expect(ends[1], 'the clock').toBe(ends[0])
  })
})
