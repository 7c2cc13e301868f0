import { readFileSync } from 'node:fs'
import { createMock } from 'sql-cache'
import { describe, expect, test } from 'vitest'
import { cancelOrder } from './cancel-order.mjs'
import { cells, failureOf, fullMessage, open } from './support.mjs'

const source = readFileSync(import.meta.filename, 'utf8').split('\n')
const lineOf = (marker) => source.findIndex((line) => line.endsWith(`// ${marker}`)) + 1
const setAt = (marker) => `set at test/expectations/orms.test.ts:${lineOf(marker)}:\\d+`

describe.each(cells(['postgres', 'mysql', 'sqlite']))('cancelling an order through %s on %s', (orm, dialect) => {
  async function setUp() {
    const mock = createMock()
    const client = await open(orm, dialect, mock)
    const expectLookUp = (status) => {
      mock.expectBegin()
      return mock.expectQuery(/^select .*orders/i).willReturnRows([{ id: 7, status, total: 40 }])
    }
    const expectWrites = () => {
      mock.expectExec(/^insert into .*refunds/i).willReturnResult({ rowsAffected: 1 })
      mock.expectExec(/^update .*orders/i).withArgs('cancelled', 7) // update
    }
    return { mock, expectLookUp, expectWrites, cancel: (id = 7) => cancelOrder(client, id) }
  }

  test('commits', async () => {
    const { mock, expectLookUp, expectWrites, cancel } = await setUp()
    expectLookUp('open')
    expectWrites()
    mock.expectCommit()

    expect(await cancel()).toBe(40)
    mock.expectationsWereMet()
  })

  test('rolls back on the wrong status', async () => {
    const { mock, expectLookUp, cancel } = await setUp()
    expectLookUp('shipped')
    mock.expectRollback()

    await expect(cancel()).rejects.toThrow('Order 7 is shipped')
    mock.expectationsWereMet()
  })

  test('rolls back when a statement fails', async () => {
    const { mock, expectLookUp, cancel } = await setUp()
    expectLookUp('open')
    mock.expectExec(/refunds/).willReturnError('the disk is full')
    mock.expectRollback()

    expect(fullMessage(await failureOf(cancel))).toContain('the disk is full')
    mock.expectationsWereMet()
  })

  test('shows the argument that differs, in the error and after the rollback', async () => {
    const { mock, expectLookUp, expectWrites, cancel } = await setUp()
    expectLookUp('open')
    expectWrites()
    mock.expectCommit() // never reached

    const refusal = [
      'The mock did not expect this exec\\.',
      `  expected: #4 exec /\\^update \\.\\*orders/i \\['cancelled', 7\\], ${setAt('update')}`,
      "  received: update .*orders.* \\[ ?'cancelled', '?8n?'?\\].*",
      "Argument 2 is '?8n?'?, not 7\\.",
    ].join('\n')
    const withSite = new RegExp(refusal, 'i')
    expect(fullMessage(await failureOf(() => cancel(8)))).toMatch(withSite)
    const verdict = await failureOf(mock.expectationsWereMet)
    expect(verdict).toMatchObject({ name: 'ExpectationError', code: 'SQL_CACHE_EXPECTATION' })
    expect(verdict.message).toMatch(withSite)
    expect(verdict.message).toMatch(
      new RegExp(`2 expectations were not met:\n.*\n  #5 commit, ${setAt('never reached')}$`),
    )
  })

  test('tells which of three identical commits failed', async () => {
    const { mock, expectLookUp, expectWrites, cancel } = await setUp()
    expectLookUp('open')
    expectWrites()
    mock.expectCommit()
    expectLookUp('open')
    mock.expectExec(/refunds/)
    mock.expectCommit().withComment('second order') // second commit
    expectLookUp('open')
    expectWrites()
    mock.expectCommit()

    await cancel()
    const expected = new RegExp(
      `expected: #9 commit \\(second order\\), ${setAt('second commit')}\n  received: update .*orders`,
      'i',
    )
    expect(fullMessage(await failureOf(cancel))).toMatch(expected)
    expect(mock.expectationsWereMet).toThrow(expected)
  })

  test('reports a rollback that came in place of a commit', async () => {
    const { mock, expectLookUp, cancel } = await setUp()
    expectLookUp('shipped')
    mock.expectCommit() // not a rollback

    await failureOf(cancel)
    const sentAt = 'sent at test/expectations/cancel-order.mjs:\\d+'
    expect(mock.expectationsWereMet).toThrow(
      new RegExp(`expected: #3 commit, ${setAt('not a rollback')}\n  received: rollback;?, ${sentAt}`, 'i'),
    )
  })
})
