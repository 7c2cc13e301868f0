import type { Generated, Kysely } from 'kysely'
import type { Order, Product, Refund, Session, Store, User } from '../store.ts'

export interface Tables {
  users: User
  sessions: Session
  products: Product
  orders: Omit<Order, 'created_at'> & { created_at: Generated<Date> }
  refunds: Refund
}

export function kyselyStore(db: Kysely<Tables>): Store {
  return {
    transaction: (work) => db.transaction().execute((trx) => work(kyselyStore(trx))),
    addUser: (user) => db.insertInto('users').values(user).execute(),
    userByEmail: (email) => db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst(),
    addSession: (session) => db.insertInto('sessions').values(session).execute(),
    session: (id, now) =>
      db.selectFrom('sessions').selectAll().where('id', '=', id).where('expires_at', '>', now).executeTakeFirst(),
    addProduct: (product) => db.insertInto('products').values(product).execute(),
    product: (sku) => db.selectFrom('products').selectAll().where('sku', '=', sku).executeTakeFirst(),
    changeStock: (sku, by) =>
      db
        .updateTable('products')
        .set((eb) => ({ stock: eb('stock', '+', by) }))
        .where('sku', '=', sku)
        .execute(),
    addOrder: (order) => db.insertInto('orders').values(order).execute(),
    order: (id) => db.selectFrom('orders').selectAll().where('id', '=', id).executeTakeFirst(),
    ordersOf: (userId) => db.selectFrom('orders').selectAll().where('user_id', '=', userId).orderBy('sku').execute(),
    setStatus: (id, status) => db.updateTable('orders').set({ status }).where('id', '=', id).execute(),
    addRefund: (refund) => db.insertInto('refunds').values(refund).execute(),
    refundsOf: (orderId) => db.selectFrom('refunds').selectAll().where('order_id', '=', orderId).execute(),
  }
}
