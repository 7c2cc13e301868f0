import type { Prisma } from '../../generated/postgres/client/index.js'
import type { Store } from '../store.ts'

export function prismaStore(db: Prisma.TransactionClient): Store {
  return {
    transaction: (work) => db.$transaction((tx) => work(prismaStore(tx))),
    addUser: (data) => db.users.create({ data }),
    userByEmail: (email) => db.users.findUnique({ where: { email } }),
    addSession: (data) => db.sessions.create({ data }),
    session: (id, now) => db.sessions.findFirst({ where: { id, expires_at: { gt: now } } }),
    addProduct: (data) => db.products.create({ data }),
    product: (sku) => db.products.findUnique({ where: { sku } }),
    changeStock: (sku, by) => db.products.update({ where: { sku }, data: { stock: { increment: by } } }),
    addOrder: (data) => db.orders.create({ data }),
    order: (id) => db.orders.findUnique({ where: { id } }),
    ordersOf: (user_id) => db.orders.findMany({ where: { user_id }, orderBy: { sku: 'asc' } }),
    setStatus: (id, status) => db.orders.update({ where: { id }, data: { status } }),
    addRefund: (data) => db.refunds.create({ data }),
    refundsOf: (order_id) => db.refunds.findMany({ where: { order_id } }),
  }
}
