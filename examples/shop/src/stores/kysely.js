export function kyselyStore(db) {
  const insert = (table) => (row) => db.insertInto(table).values(row).execute()
  const select = (table, column, value) => db.selectFrom(table).selectAll().where(column, '=', value)
  return {
    transaction: (work) => db.transaction().execute((trx) => work(kyselyStore(trx))),
    addUser: insert('users'),
    userByEmail: (email) => select('users', 'email', email).executeTakeFirst(),
    addSession: insert('sessions'),
    session: (id, now) => select('sessions', 'id', id).where('expires_at', '>', now).executeTakeFirst(),
    product: (sku) => select('products', 'sku', sku).executeTakeFirst(),
    changeStock: (sku, by) =>
      db
        .updateTable('products')
        .set((eb) => ({ stock: eb('stock', '+', by) }))
        .where('sku', '=', sku)
        .execute(),
    addOrder: insert('orders'),
    order: (id) => select('orders', 'id', id).executeTakeFirst(),
    ordersOf: (userId) => select('orders', 'user_id', userId).orderBy('sku').execute(),
    setStatus: (id, status) => db.updateTable('orders').set({ status }).where('id', '=', id).execute(),
    addRefund: insert('refunds'),
    refundsOf: (orderId) => select('refunds', 'order_id', orderId).execute(),
  }
}
