import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCache, createMock, sqlErrors } from 'sql-cache'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { cancelOrder, schema } from './cancel-order.mjs'
import { cells, failureOf, fullMessage, open } from './support.mjs'

const statusOf = async ({ raw }) => (await raw('select status from orders where id = 7'))[0].status

describe.each(cells(dialects))('a fault laid over a cache, through %s on %s', (orm, dialect) => {
  async function setUp() {
    const database = await createDatabase(dialect, schema)
    onTestFinished(database.drop)
    const mockDir = temporaryFolder()
    async function run(mode, work) {
      const cache = createCache({ mockDir, mode })
      const client = await open(orm, dialect, cache, mode === 'offline' ? undefined : database.url)
      await cache.scope('cancels', () => work(client, createMock({ over: cache })))
      await cache.close()
      return cache.stats()
    }
    return { database, run, file: () => readFileSync(join(mockDir, 'mocks.yaml'), 'utf8') }
  }

  async function retryAfterDeadlock(client, mock) {
    mock.expectCommit().willReturnError(sqlErrors.deadlock())
    // The last two are Prisma's names for it.
    const deadlock = /deadlock|database is locked|WriteConflict|SocketTimeout/i
    expect(fullMessage(await failureOf(() => cancelOrder(client, 7)))).toMatch(deadlock)
    expect(await statusOf(client)).toBe('open')
    expect(await cancelOrder(client, 7)).toBe(40)
    expect(await statusOf(client)).toBe('cancelled')
  }

  test('a failed commit undoes the real transaction, and the test replays without the fault being stored', async () => {
    const { database, run, file } = await setUp()
    await run('auto', retryAfterDeadlock)
    expect(await database.query('select amount from refunds')).toEqual([{ amount: 40 }])
    const recorded = file()
    expect(recorded).not.toMatch(/deadlock|locked|concurrent/i)

    await run('offline', retryAfterDeadlock)
    expect(await run('auto', retryAfterDeadlock)).toMatchObject({ misses: 0, databaseHits: 0 })
    expect(file()).toBe(recorded)
  })

  test('a recording made without the fault serves a run with it, and stays whole', async () => {
    const { run, file } = await setUp()
    await run('auto', async (client) => {
      await statusOf(client)
      await cancelOrder(client, 7)
      await statusOf(client)
    })
    const recorded = file()

    for (const mode of ['offline', 'auto']) {
      await run(mode, retryAfterDeadlock)
      await run(mode, async (client, mock) => {
        mock.expectExec(/refunds/).willReturnError(sqlErrors.uniqueViolation())
        await failureOf(() => cancelOrder(client, 7))
        expect(await statusOf(client)).toBe('open')
      })
      expect(file()).toBe(recorded)
    }
  })
})

describe('a mock over a cache', () => {
  const ask = async (cache, sql) => (await cache.query({ dialect: 'postgres', sql, args: [] })).rows
  function populated() {
    const cache = createCache({ mockDir: temporaryFolder(), mode: 'offline' })
    cache.populate({ sql: 'select n from t', columns: ['n'], rows: [[1]] })
    return cache
  }

  test('passes on what an expectation has no answer for, so that a later repeat can be picked out', async () => {
    const cache = populated()
    const mock = createMock({ over: cache })
    mock.expectQuery('select n from t')
    mock.expectQuery('select n from t').willReturnRows([{ n: 2 }])
    const answers = []
    for (let count = 0; count < 3; count++) answers.push(await ask(cache, 'select n from t'))
    expect(answers).toEqual([[[1]], [[2]], [[1]]])
    mock.expectationsWereMet()
  })

  test('can be what the application holds', async () => {
    const { raw } = await open('kysely', 'postgres', createMock({ over: populated() }))
    expect(await raw('select n from t')).toEqual([{ n: 1 }])
  })

  test('fails a scope whose fault never fired, and keeps it from the next', async () => {
    const cache = populated()
    const mock = createMock({ over: cache })
    await expect(cache.scope('first', () => void mock.expectQuery().willReturnError('boom'))).rejects.toThrow(
      '1 expectation was not met',
    )
    expect(await cache.scope('second', () => ask(cache, 'select n from t'))).toEqual([[1]])
  })

  test("keeps a scope's fault from the scope that runs beside it", async () => {
    const cache = populated()
    const mock = createMock({ over: cache })
    const faulty = cache.scope('faulty', async () => {
      mock.expectQuery().willReturnRows([{ n: 2 }])
      await undefined
      await other
      return ask(cache, 'select n from t')
    })
    const other = cache.scope('other', () => ask(cache, 'select n from t'))
    expect([await faulty, await other]).toEqual([[[2]], [[1]]])
  })
})
