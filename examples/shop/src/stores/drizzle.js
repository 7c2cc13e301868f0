import { and, eq, gt, sql } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'

const BUILDERS = {
  postgres: { table: pg.pgTable, text: pg.text, int: pg.integer, time: () => pg.timestamp({ withTimezone: true }) },
  mysql: { table: mysql.mysqlTable, text: mysql.text, int: mysql.int, time: () => mysql.datetime({ fsp: 3 }) },
}

export function drizzleTables(dialect) {
  const { table, text, int, time } = BUILDERS[dialect]
  return {
    users: table('users', { id: text(), email: text(), password_hash: text(), created_at: time() }),
    sessions: table('sessions', { id: text(), user_id: text(), expires_at: time() }),
    products: table('products', { sku: text(), price: int(), stock: int() }),
    orders: table('orders', {
      id: text(),
      user_id: text(),
      sku: text(),
      quantity: int(),
      total: int(),
      status: text(),
      created_at: time(),
    }),
    refunds: table('refunds', { id: text(), order_id: text(), amount: int() }),
  }
}

export function drizzleStore(db, tables) {
  const { users, sessions, products, orders, refunds } = tables
  const insert = (table) => (row) => db.insert(table).values(row)
  const first = async (table, condition) => (await db.select().from(table).where(condition))[0]
  return {
    transaction: (work) => db.transaction((tx) => work(drizzleStore(tx, tables))),
    addUser: insert(users),
    userByEmail: (email) => first(users, eq(users.email, email)),
    addSession: insert(sessions),
    session: (id, now) => first(sessions, and(eq(sessions.id, id), gt(sessions.expires_at, now))),
    product: (sku) => first(products, eq(products.sku, sku)),
    changeStock: (sku, by) =>
      db
        .update(products)
        .set({ stock: sql`${products.stock} + ${by}` })
        .where(eq(products.sku, sku)),
    addOrder: insert(orders),
    order: (id) => first(orders, eq(orders.id, id)),
    ordersOf: (userId) => db.select().from(orders).where(eq(orders.user_id, userId)).orderBy(orders.sku),
    setStatus: (id, status) => db.update(orders).set({ status }).where(eq(orders.id, id)),
    addRefund: insert(refunds),
    refundsOf: (orderId) => db.select().from(refunds).where(eq(refunds.order_id, orderId)),
  }
}
