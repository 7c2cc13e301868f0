import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { faker } from '@faker-js/faker'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { createShopServer } from '../src/server.ts'
import { type Account, createShop } from '../src/shop.ts'
import type { Product, Store } from '../src/store.ts'

const HOUR = 3_600_000

const newAccount = (): Account => ({
  email: faker.internet.email({ provider: `${faker.string.alpha(8)}.example.com` }),
  password: faker.internet.password(),
})

const founder = newAccount()
const prices = { mug: faker.number.int({ min: 500, max: 999 }), pen: faker.number.int({ min: 100, max: 199 }) }

/** The shop's tests, the same under every ORM and runner. */
export function describeShop(store: Store, close: () => unknown): void {
  const shop = createShop(store, randomBytes(32).toString('hex'))
  const server = createShopServer(shop)
  let token: string
  let mug: Product
  let pen: Product

  async function call(method: string, path: string, body?: object, authorization = token) {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`
    const response = await fetch(url, { method, body: JSON.stringify(body), headers: { authorization } })
    return { status: response.status, body: JSON.parse(await response.text()) }
  }
  const get = async (path: string) => (await call('GET', path)).body
  const order = ({ sku }: Product, quantity: number) => call('POST', '/orders', { sku, quantity })
  const stockOf = async ({ sku }: Product) => (await get(`/products/${sku}`)).stock

  async function signUp(account = newAccount()): Promise<string> {
    await call('POST', '/users', account)
    return (await call('POST', '/sessions', account)).body.token
  }

  async function addProduct(kind: keyof typeof prices, stock: number): Promise<Product> {
    const product = { sku: `${kind}-${faker.string.alphanumeric(12)}`, price: prices[kind], stock }
    await store.addProduct(product)
    return product
  }

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    await call('POST', '/users', founder)
  })

  afterEach(() => void vi.useRealTimers())

  afterAll(async () => {
    server.close()
    await close()
  })

  describe('accounts', () => {
    test('a new user can log in', async () => {
      expect((await call('GET', '/orders', undefined, await signUp())).body).toEqual([])
    })

    test('users who sign up together get their own sessions', async () => {
      const tokens = await Promise.all([signUp(), signUp(), signUp()])
      const sessions = await Promise.all(tokens.map((each) => call('GET', '/session', undefined, each)))
      expect(sessions.map(({ status }) => status)).toEqual([200, 200, 200])
      expect(new Set(sessions.map(({ body }) => body.user_id)).size).toBe(3)
    })

    test('an address is taken only once', async () => {
      expect((await call('POST', '/users', founder)).status).toBe(409)
    })

    test('a wrong password is refused', async () => {
      expect((await call('POST', '/sessions', { ...founder, password: 'guess' })).status).toBe(401)
      expect((await call('POST', '/sessions', founder)).status).toBe(200)
    })

    test('a session lasts an hour, to the millisecond', async () => {
      vi.useFakeTimers()
      const { token } = await shop.logIn(founder)
      vi.setSystemTime(Date.now() + HOUR - 1)
      await expect(shop.session(token)).resolves.toBeDefined()
      vi.setSystemTime(Date.now() + 1)
      await expect(shop.session(token)).rejects.toThrow('Log in first')
    })
  })

  describe('orders', () => {
    beforeEach(async () => {
      token = await signUp()
      ;[mug, pen] = await Promise.all([addProduct('mug', 10), addProduct('pen', 2)])
    })

    test('an order is priced, dated and taken from stock', async () => {
      const { body } = await order(mug, 3)
      expect(body).toMatchObject({ sku: mug.sku, quantity: 3, total: 3 * prices.mug, status: 'paid' })
      expect(Math.abs(Date.parse(body.created_at) - Date.now())).toBeLessThan(60_000)
      expect(await get('/orders')).toEqual([body])
      expect(await stockOf(mug)).toBe(7)
    })

    test('an order for more than there is leaves no trace', async () => {
      expect((await order(pen, 3)).status).toBe(409)
      expect(await get('/orders')).toEqual([])
      expect(await stockOf(pen)).toBe(2)
    })

    test('orders that arrive together are all kept', async () => {
      const placed = await Promise.all([order(mug, 1), order(pen, 2)])
      expect(await get('/orders')).toEqual(placed.map(({ body }) => body))
    })

    test('a refund pays the total back and restocks', async () => {
      const { body: kept } = await order(pen, 1)
      const { body: placed } = await order(mug, 2)
      const { body } = await call('POST', `/orders/${placed.id}/refund`)
      expect(body.refunds).toMatchObject([{ order_id: placed.id, amount: 2 * prices.mug }])
      expect(await get('/orders')).toEqual([body.order, kept])
      expect([body.order, await stockOf(mug)]).toEqual([{ ...placed, status: 'refunded' }, 10])
    })

    test('an order is refunded once, and only to its owner', async () => {
      const path = `/orders/${(await order(mug, 1)).body.id}/refund`
      expect((await call('POST', path, undefined, await signUp())).status).toBe(404)
      expect((await call('POST', path)).status).toBe(200)
      expect((await call('POST', path)).status).toBe(409)
    })
  })
}
