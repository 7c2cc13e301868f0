import { and, eq, gt, sql } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import type { Store } from '../store.ts'

export type Database = pg.PgDatabase<pg.PgQueryResultHKT>

const onPostgres = {
  table: pg.pgTable,
  text: () => pg.text().notNull(),
  int: () => pg.integer().notNull(),
  time: () => pg.timestamp({ withTimezone: true }).notNull().defaultNow(),
}

// An application has one dialect. This one runs on two, which take the same calls, so one set of types serves both.
const onMysql = {
  table: mysql.mysqlTable,
  text: mysql.text,
  int: mysql.int,
  time: () => mysql.datetime({ fsp: 3 }),
} as unknown as typeof onPostgres

export function drizzleTables(dialect: 'postgres' | 'mysql') {
  const { table, text, int, time } = dialect === 'mysql' ? onMysql : onPostgres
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

export function drizzleStore(db: Database, tables: ReturnType<typeof drizzleTables>): Store {
  const { users, sessions, products, orders, refunds } = tables
  const first = async <Row>(rows: PromiseLike<Row[]>) => (await rows)[0]
  return {
    transaction: (work) => db.transaction((tx) => work(drizzleStore(tx, tables))),
    addUser: (user) => db.insert(users).values(user),
    userByEmail: (email) => first(db.select().from(users).where(eq(users.email, email))),
    addSession: (session) => db.insert(sessions).values(session),
    session: (id, now) =>
      first(
        db
          .select()
          .from(sessions)
          .where(and(eq(sessions.id, id), gt(sessions.expires_at, now))),
      ),
    addProduct: (product) => db.insert(products).values(product),
    product: (sku) => first(db.select().from(products).where(eq(products.sku, sku))),
    changeStock: (sku, by) =>
      db
        .update(products)
        .set({ stock: sql`${products.stock} + ${by}` })
        .where(eq(products.sku, sku)),
    addOrder: (order) => db.insert(orders).values(order),
    order: (id) => first(db.select().from(orders).where(eq(orders.id, id))),
    ordersOf: (userId) => db.select().from(orders).where(eq(orders.user_id, userId)).orderBy(orders.sku),
    setStatus: (id, status) => db.update(orders).set({ status }).where(eq(orders.id, id)),
    addRefund: (refund) => db.insert(refunds).values(refund),
    refundsOf: (orderId) => db.select().from(refunds).where(eq(refunds.order_id, orderId)),
  }
}
