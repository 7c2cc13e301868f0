import type { Knex } from 'knex'
import type { Store } from '../store.ts'

export function knexStore(db: Knex): Store {
  return {
    transaction: (work) => db.transaction((trx) => work(knexStore(trx))),
    addUser: (user) => db('users').insert(user),
    userByEmail: (email) => db('users').where({ email }).first(),
    addSession: (session) => db('sessions').insert(session),
    session: (id, now) => db('sessions').where({ id }).where('expires_at', '>', now).first(),
    addProduct: (product) => db('products').insert(product),
    product: (sku) => db('products').where({ sku }).first(),
    changeStock: (sku, by) => db('products').where({ sku }).increment('stock', by),
    addOrder: (order) => db('orders').insert(order),
    order: (id) => db('orders').where({ id }).first(),
    ordersOf: (user_id) => db('orders').where({ user_id }).orderBy('sku'),
    setStatus: (id, status) => db('orders').where({ id }).update({ status }),
    addRefund: (refund) => db('refunds').insert(refund),
    refundsOf: (order_id) => db('refunds').where({ order_id }),
  }
}
