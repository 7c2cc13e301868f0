// One function, written with each ORM's own builders: cancel an order that is open, and refund its total.
import { eq } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as postgres from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'

function checkOpen({ id, status }) {
  if (status !== 'open') throw new Error(`Order ${id} is ${status}`)
}

function drizzleTables(dialect) {
  const [table, integer, text] = {
    postgres: [postgres.pgTable, postgres.integer, postgres.text],
    mysql: [mysql.mysqlTable, mysql.int, mysql.text],
    sqlite: [sqlite.sqliteTable, sqlite.integer, sqlite.text],
  }[dialect]
  return {
    orders: table('orders', { id: integer(), status: text(), total: integer() }),
    refunds: table('refunds', { orderId: integer('order_id'), amount: integer() }),
  }
}

const versions = {
  knex: (db, id) =>
    db.transaction(async (trx) => {
      const [order] = await trx('orders').select('id', 'status', 'total').where({ id })
      checkOpen(order)
      await trx('refunds').insert({ order_id: id, amount: order.total })
      await trx('orders').update({ status: 'cancelled' }).where({ id })
      return order.total
    }),

  kysely: (db, id) =>
    db.transaction().execute(async (trx) => {
      const [order] = await trx.selectFrom('orders').select(['id', 'status', 'total']).where('id', '=', id).execute()
      checkOpen(order)
      await trx.insertInto('refunds').values({ order_id: id, amount: order.total }).execute()
      await trx.updateTable('orders').set({ status: 'cancelled' }).where('id', '=', id).execute()
      return order.total
    }),

  drizzle(db, id, dialect) {
    const { orders, refunds } = drizzleTables(dialect)
    const find = (tx) => tx.select().from(orders).where(eq(orders.id, id))
    const refund = (tx, amount) => tx.insert(refunds).values({ orderId: id, amount })
    const cancel = (tx) => tx.update(orders).set({ status: 'cancelled' }).where(eq(orders.id, id))
    if (dialect === 'sqlite') {
      return db.transaction((tx) => {
        const order = find(tx).get()
        checkOpen(order)
        refund(tx, order.total).run()
        cancel(tx).run()
        return order.total
      })
    }
    return db.transaction(async (tx) => {
      const [order] = await find(tx)
      checkOpen(order)
      await refund(tx, order.total)
      await cancel(tx)
      return order.total
    })
  },

  prisma: (db, id) =>
    db.$transaction(async (tx) => {
      const order = await tx.order.findUniqueOrThrow({ where: { id } })
      checkOpen(order)
      await tx.refund.createMany({ data: { orderId: id, amount: order.total } })
      await tx.order.updateMany({ where: { id }, data: { status: 'cancelled' } })
      return order.total
    }),
}

export async function cancelOrder({ orm, dialect, db }, id) {
  return await versions[orm](db, id, dialect)
}

export const schema = `create table orders (id integer primary key, status varchar(20) not null, total integer not null);
  create table refunds (order_id integer primary key, amount integer not null);
  insert into orders values (7, 'open', 40)`
