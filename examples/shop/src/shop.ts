import { randomUUID } from 'node:crypto'
import bcrypt from 'bcryptjs'
import jwt from 'jsonwebtoken'
import { nanoid } from 'nanoid'
import type { Order, Store } from './store.ts'

const HOUR = 3_600_000

export interface Account {
  email: string
  password: string
}

export class Refusal extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

export type Shop = ReturnType<typeof createShop>

/** The shop's rules. `secret` signs its tokens. */
export function createShop(store: Store, secret: string) {
  async function ownOrder(tx: Store, userId: string, id: string): Promise<Order> {
    const order = await tx.order(id)
    if (order?.user_id !== userId) throw new Refusal(404, 'No such order')
    return order
  }

  function sessionIdIn(token: string): string | undefined {
    try {
      return (jwt.verify(token, secret) as jwt.JwtPayload).jti
    } catch {
      return undefined
    }
  }

  return {
    async register({ email, password }: Account) {
      if (await store.userByEmail(email)) throw new Refusal(409, 'That address is taken')
      const password_hash = await bcrypt.hash(password, 4)
      const user = { id: randomUUID(), email, password_hash, created_at: new Date() }
      await store.addUser(user)
      return { id: user.id, email }
    },

    async logIn({ email, password }: Account) {
      const user = await store.userByEmail(email)
      if (!user || !(await bcrypt.compare(password, user.password_hash))) {
        throw new Refusal(401, 'Wrong address or password')
      }
      const session = { id: randomUUID(), user_id: user.id, expires_at: new Date(Date.now() + HOUR) }
      await store.addSession(session)
      return { token: jwt.sign({}, secret, { jwtid: session.id, expiresIn: '1d' }) }
    },

    async session(token = '') {
      const id = sessionIdIn(token)
      const session = id && (await store.session(id, new Date()))
      if (!session) throw new Refusal(401, 'Log in first')
      return session
    },

    product: (sku: string) => store.product(sku),
    orders: (userId: string) => store.ordersOf(userId),

    order(userId: string, { sku, quantity }: Pick<Order, 'sku' | 'quantity'>) {
      return store.transaction(async (tx) => {
        const product = await tx.product(sku)
        if (!product) throw new Refusal(404, 'No such product')
        const id = nanoid()
        await tx.addOrder({ id, user_id: userId, sku, quantity, total: product.price * quantity, status: 'paid' })
        await tx.changeStock(sku, -quantity)
        const left = await tx.product(sku)
        if (!left || left.stock < 0) throw new Refusal(409, 'Out of stock')
        return tx.order(id)
      })
    },

    refund(userId: string, orderId: string) {
      return store.transaction(async (tx) => {
        const order = await ownOrder(tx, userId, orderId)
        if (order.status !== 'paid') throw new Refusal(409, 'Already refunded')
        await tx.addRefund({ id: nanoid(), order_id: order.id, amount: order.total })
        await tx.changeStock(order.sku, order.quantity)
        await tx.setStatus(order.id, 'refunded')
        return { order: await tx.order(order.id), refunds: await tx.refundsOf(order.id) }
      })
    },
  }
}
