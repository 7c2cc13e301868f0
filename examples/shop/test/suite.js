import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createShopServer } from '../src/server.js'
import { createShop } from '../src/shop.js'
import { testDatabase } from './database.js'

const HOUR = 3_600_000

/** The shop's tests, the same under every ORM and runner. `open` gives a store on a database, and its `close`. */
export function describeShop(open) {
  const ada = { email: 'ada@example.com', password: 'analytical' }
  let database, opened, server, token

  async function call(method, path, body, authorization = token) {
    const url = `http://127.0.0.1:${server.address().port}${path}`
    const response = await fetch(url, { method, body: JSON.stringify(body), headers: { authorization } })
    return { status: response.status, body: await response.json() }
  }
  const get = async (path) => (await call('GET', path)).body
  const order = (sku, quantity) => call('POST', '/orders', { sku, quantity })
  const stockOf = async (sku) => (await get(`/products/${sku}`)).stock

  async function signUp(account) {
    await call('POST', '/users', account)
    return (await call('POST', '/sessions', account)).body.token
  }

  beforeAll(async () => {
    database = testDatabase()
    opened = await open(database)
    server = createShopServer(createShop(opened.store)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    await call('POST', '/users', ada)
  })

  beforeEach(async () => {
    token = (await call('POST', '/sessions', ada)).body.token
  })

  afterAll(async () => {
    server.close()
    await opened.close()
    await database.drop()
  })

  describe('accounts', () => {
    test('a new user can log in', async () => {
      const session = await signUp({ email: 'bob@example.com', password: 'builder' })
      expect((await call('GET', '/orders', undefined, session)).body).toEqual([])
    })

    test('an address is taken only once', async () => {
      expect((await call('POST', '/users', ada)).status).toBe(409)
    })

    test('a wrong password is refused', async () => {
      expect((await call('POST', '/sessions', { ...ada, password: 'guess' })).status).toBe(401)
    })

    test('a session lasts an hour', async () => {
      const { id, expires_at } = await get('/session')
      expect(id).toBe(token)
      expect(Math.abs(Date.parse(expires_at) - Date.now() - HOUR)).toBeLessThan(60_000)
    })

    test('an expired session is refused', async () => {
      const expired = {
        id: randomUUID(),
        user_id: (await get('/session')).user_id,
        expires_at: new Date(Date.now() - HOUR),
      }
      await opened.store.addSession(expired)
      expect((await call('GET', '/orders', undefined, expired.id)).status).toBe(401)
    })
  })

  describe('orders', () => {
    test('an order is priced, dated and taken from stock', async () => {
      const { body } = await order('mug', 3)
      expect(body).toMatchObject({ sku: 'mug', quantity: 3, total: 2700, status: 'paid' })
      expect(Math.abs(Date.parse(body.created_at) - Date.now())).toBeLessThan(60_000)
      expect(await get('/orders')).toEqual([body])
      expect(await stockOf('mug')).toBe(7)
    })

    test('an order for more than there is leaves no trace', async () => {
      expect((await order('pen', 3)).status).toBe(409)
      expect(await get('/orders')).toEqual([])
      expect(await stockOf('pen')).toBe(2)
    })

    test('orders that arrive together are all kept', async () => {
      const placed = await Promise.all([order('mug', 1), order('pen', 2)])
      expect(await get('/orders')).toEqual(placed.map(({ body }) => body))
    })
  })

  describe('refunds', () => {
    test('a refund pays the total back and restocks', async () => {
      const { body: kept } = await order('pen', 1)
      const { body: placed } = await order('mug', 2)
      const { body } = await call('POST', `/orders/${placed.id}/refund`)
      expect(body).toMatchObject({ order: { status: 'refunded' }, refunds: [{ order_id: placed.id, amount: 1800 }] })
      expect(await get('/orders')).toEqual([{ ...placed, status: 'refunded' }, kept])
      expect(await stockOf('mug')).toBe(10)
    })

    test('an order is refunded once, and only to its owner', async () => {
      const path = `/orders/${(await order('mug', 1)).body.id}/refund`
      const stranger = await signUp({ email: 'eve@example.com', password: 'listener' })
      expect((await call('POST', path, undefined, stranger)).status).toBe(404)
      expect((await call('POST', path)).status).toBe(200)
      expect((await call('POST', path)).status).toBe(409)
    })
  })
}
