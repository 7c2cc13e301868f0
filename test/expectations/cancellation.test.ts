import mysql from 'mysql2/promise'
import pg from 'pg'
import { createMock } from 'sql-cache'
import { cachedMysql } from 'sql-cache/mysql2'
import { cachedPg } from 'sql-cache/pg'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, nowhere, open } from './support.mjs'

/** A mock whose one query takes an hour. `ended` resolves to the error with which that query ends. */
function slowMock() {
  const hooks = { beforeQuery: vi.fn(), afterQuery: vi.fn() }
  const mock = createMock({ hooks })
  mock.expectQuery().willDelayFor(3_600_000)
  const eventOf = (hook) => vi.waitUntil(() => hook.mock.calls.find(([{ setup }]) => !setup)?.[0], 60_000)
  return { mock, begun: () => eventOf(hooks.beforeQuery), ended: async () => (await eventOf(hooks.afterQuery)).error }
}

test("a driver's time limit ends a delay, with the driver's error", async () => {
  const postgres = cachedPg(new pg.Pool({ connectionString: nowhere('postgres') }), slowMock().mock)
  await expect(postgres.query({ text: 'select 1', query_timeout: 5 })).rejects.toThrow('Query read timeout')
  const mariadb = cachedMysql(mysql.createPool({ uri: nowhere('mysql') }), slowMock().mock)
  await expect(mariadb.query({ sql: 'select 1', timeout: 5 })).rejects.toThrow('Query inactivity timeout')
})

describe.each([
  ['postgres', '57014'],
  ['mysql', 'ER_QUERY_INTERRUPTED'],
])('on %s', (dialect, code) => {
  test("Kysely's signal cancels a delay", async () => {
    const { mock, begun, ended } = slowMock()
    const { db } = await open('kysely', dialect, mock)
    const controller = new AbortController()
    const options = { signal: controller.signal, inflightQueryAbortStrategy: 'cancel query' }
    const failure = failureOf(() => db.selectFrom('t').selectAll().execute(options))
    await begun()
    controller.abort()
    expect([(await failure).name, (await ended()).code]).toEqual(['AbortError', code])
  })

  test("Knex's time limit cancels a delay", async () => {
    const { mock, ended } = slowMock()
    const { db } = await open('knex', dialect, mock)
    await expect(db('t').timeout(20, { cancel: true })).rejects.toThrow('timeout of 20ms exceeded')
    expect((await ended()).code).toBe(code)
  })
})

test('a pg client that ends does not wait out a delay', async () => {
  const { mock, ended } = slowMock()
  const { db, close } = await open('knex', 'postgres', mock)
  await expect(db('t').timeout(20)).rejects.toThrow('timeout of 20ms exceeded')
  await close()
  expect((await ended()).message).toContain('Connection terminated')
})
