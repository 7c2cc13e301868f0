import { randomBytes, randomUUID, scryptSync } from 'node:crypto'

const HOUR = 3_600_000

export class Refusal extends Error {
  constructor(status, message) {
    super(message)
    this.status = status
  }
}

const hash = (password, salt) => `${salt}:${scryptSync(password, salt, 16, { N: 256 }).toString('hex')}`

/** The shop's rules, over a store from ./stores. */
export function createShop(store) {
  async function ownOrder(tx, userId, id) {
    const order = await tx.order(id)
    if (order?.user_id !== userId) throw new Refusal(404, 'No such order')
    return order
  }

  return {
    async register({ email, password }) {
      if (await store.userByEmail(email)) throw new Refusal(409, 'That address is taken')
      const salt = randomBytes(8).toString('hex')
      const user = { id: randomUUID(), email, password_hash: hash(password, salt), created_at: new Date() }
      await store.addUser(user)
      return { id: user.id, email }
    },

    async logIn({ email, password }) {
      const user = await store.userByEmail(email)
      const valid = user && user.password_hash === hash(password, user.password_hash.split(':')[0])
      if (!valid) throw new Refusal(401, 'Wrong address or password')
      const session = { id: randomUUID(), user_id: user.id, expires_at: new Date(Date.now() + HOUR) }
      await store.addSession(session)
      return { token: session.id }
    },

    async session(token) {
      const session = token && (await store.session(token, new Date()))
      if (!session) throw new Refusal(401, 'Log in first')
      return session
    },

    product: (sku) => store.product(sku),
    orders: (userId) => store.ordersOf(userId),

    order(userId, { sku, quantity }) {
      return store.transaction(async (tx) => {
        const product = await tx.product(sku)
        if (!product) throw new Refusal(404, 'No such product')
        const id = randomUUID()
        await tx.addOrder({ id, user_id: userId, sku, quantity, total: product.price * quantity, status: 'paid' })
        await tx.changeStock(sku, -quantity)
        const { stock } = await tx.product(sku)
        if (stock < 0) throw new Refusal(409, 'Out of stock')
        return tx.order(id)
      })
    },

    refund(userId, orderId) {
      return store.transaction(async (tx) => {
        const order = await ownOrder(tx, userId, orderId)
        if (order.status !== 'paid') throw new Refusal(409, 'Already refunded')
        await tx.addRefund({ id: randomUUID(), order_id: order.id, amount: order.total })
        await tx.changeStock(order.sku, order.quantity)
        await tx.setStatus(order.id, 'refunded')
        return { order: await tx.order(order.id), refunds: await tx.refundsOf(order.id) }
      })
    },
  }
}
