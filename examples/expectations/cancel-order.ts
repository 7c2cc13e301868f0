// Scripts a deadlock on commit, and then shows what a failed expectation says. It needs no database.
import knex, { type Knex } from 'knex'
import { anyArg, createMock, sqlErrors } from 'sql-cache'
import { cachedKnex } from 'sql-cache/knex'

async function cancelOrder(db: Knex, id: number) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.transaction(async (trx) => {
        const order = await trx('orders').where({ id }).first('status', 'total')
        if (order.status !== 'open') throw new Error(`Order ${id} is ${order.status}`)
        await trx('orders').where({ id }).update({ status: 'cancelled', cancelled_at: new Date() })
        return { refund: order.total, attempt }
      })
    } catch (error) {
      if ((error as { code?: string }).code !== '40P01' || attempt === 3) throw error
    }
  }
}

const mock = createMock()
const db = knex(cachedKnex({ client: 'pg', connection: {} }, mock))

function expectCancellation(id: number) {
  mock.expectBegin()
  mock.expectQuery(/from "orders"/).willReturnRows([{ status: 'open', total: 40 }])
  mock
    .expectExec('update orders set status = ?, cancelled_at = ? where id = ?')
    .withArgs('cancelled', anyArg(), id)
    .willReturnResult({ rowsAffected: 1 })
  return mock.expectCommit()
}

expectCancellation(7).willReturnError(sqlErrors.deadlock())
expectCancellation(7)
console.log('After a deadlock:', await cancelOrder(db, 7))
mock.expectationsWereMet()

expectCancellation(7).withComment('the third commit')
await cancelOrder(db, 8).catch(() => {})
try {
  mock.expectationsWereMet()
} catch (error) {
  console.log(`\nWith the wrong order:\n${(error as Error).message}`)
}

await db.destroy()
