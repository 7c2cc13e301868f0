import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { createShop, shopDatabase } from './support.mjs'

const TAKE = 'await tx.changeStock(sku, -quantity)'
const CHECK = 'const left = await tx.product(sku)'
const RESTOCK = 'await tx.changeStock(order.sku, order.quantity)'
const MARK = "await tx.setStatus(order.id, 'refunded')"
const PAY = 'await tx.addRefund({ id: nanoid(), order_id: order.id, amount: order.total })'

/** Each bug is a list of replacements in src/shop.ts: text, new text, text, new text… */
const bugs = {
  'stock is not taken': [TAKE, ''],
  'stock is not put back': [RESTOCK, ''],
  'the refund is not stored': [PAY, ''],
  'the order is not marked': [MARK, ''],
  'the session is not stored': ['await store.addSession(session)', ''],
  'a new order is also marked': ['return tx.order(id)', "await tx.setStatus(id, 'held'); return tx.order(id)"],
  'the order escapes its transaction': ['await tx.addOrder(', 'await store.addOrder('],
  'stock is taken twice': [TAKE, `${TAKE}; ${TAKE}`],
  'the refund is paid twice': [PAY, `${PAY}; ${PAY}`],
  'another product is restocked': ['changeStock(order.sku,', "changeStock('pen',"],
  'the total ignores the quantity': ['product.price * quantity', 'product.price'],
  'stock is added, not taken': ['-quantity', 'quantity'],
  'the refund is short': ['amount: order.total', 'amount: order.total - 1'],
  'the status is misspelt': ["'refunded')", "'refund')"],
  'stock is checked before it is taken': [TAKE, '', CHECK, `${CHECK}; ${TAKE}`],
  'the order is read before it is marked': [
    MARK,
    `const early = await tx.order(order.id); ${MARK}`,
    'order: await tx.order(order.id)',
    'order: early',
  ],
  'refunds are read before the new one': [
    PAY,
    `const early = await tx.refundsOf(order.id); ${PAY}`,
    'refunds: await tx.refundsOf(order.id)',
    'refunds: early',
  ],
  'an order is rolled back, not committed': [
    'return tx.order(id)\n      })',
    'throw { placed: await tx.order(id) }\n      }).catch((error) => error.placed ?? Promise.reject(error))',
  ],
  'an order is committed, not rolled back': [
    "throw new Refusal(409, 'Out of stock')",
    'return null',
    'return tx.order(id)\n      })',
    "return tx.order(id)\n      }).then((order) => order ?? Promise.reject(new Refusal(409, 'Out of stock')))",
  ],
  'a failed write is swallowed': [PAY, `${PAY.replace('order.id', 'userId')}.catch(() => {})`],
  'a refusal is swallowed': ["if (order.status !== 'paid') throw", "if (order.status !== 'paid') void"],
  'the order is looked up by the user id': ['return tx.order(id)', 'return tx.order(userId)'],
  'orders are listed for a fresh id': ['store.ordersOf(userId)', 'store.ordersOf(randomUUID())'],
  'the token is the user id': ['jwtid: session.id', 'jwtid: user.id'],
  'a session lasts a millisecond too long': ['Date.now() + HOUR', 'Date.now() + HOUR + 1'],
  'a session ends a millisecond early': ['(id, new Date())', '(id, new Date(Date.now() + 1))'],
  'a token expires in a minute': ["'1d'", "'1m'"],
  'a session lasts a day': ['Date.now() + HOUR', 'Date.now() + 24 * HOUR'],
  'a session has expired at once': ['Date.now() + HOUR', 'Date.now() - HOUR'],
  'expiry is checked against the past': ['(id, new Date())', '(id, new Date(Date.now() - 2 * HOUR))'],
  'the address is hashed, not the password': ['hash(password, 4)', 'hash(email, 4)'],
  'the owner is not checked': ['order?.user_id !== userId', '!order'],
}

test('every bug that fails against the database fails offline too', { timeout: 600_000 }, async () => {
  const suite = createShop()
  const shop = suite.read('src/shop.ts')
  const variants = Object.entries({ 'no bug': [], ...bugs })
  const withBug = (edits) =>
    edits.reduce((source, text, index) => {
      if (index % 2 === 1) return source
      expect(source).toContain(text)
      return source.replace(text, edits[index + 1])
    }, shop)
  const writeShops = (sourceOf) =>
    suite.write(Object.fromEntries(variants.map(([, edits], index) => [`src/shop-${index}.ts`, sourceOf(edits)])))

  // One test file for each bug, so that three runs cover them all.
  for (const index of variants.keys()) {
    suite.write({
      [`src/server-${index}.ts`]: suite.read('src/server.ts').replace('/shop.ts', `/shop-${index}.ts`),
      [`test/suite-${index}.ts`]: suite.read('test/suite.ts').replace(/\/(shop|server)\.ts/g, `/$1-${index}.ts`),
      [`test/bug-${index}.test.ts`]: suite.read('test/kysely.test.ts').replace('/suite.ts', `/suite-${index}.ts`),
    })
  }
  async function failing(env) {
    const { tests } = await suite.run('vitest', ['test/bug-', '--no-isolate'], env)
    expect(tests).toHaveLength(variants.length * 10)
    const failed = tests.filter(({ status }) => status !== 'passed')
    return failed.map(({ file, title }) => `${variants[basename(file).match(/\d+/)][0]}: ${title}`)
  }
  const bugsIn = (failures) => new Set(failures.map((failure) => failure.split(':')[0]))

  const { url } = await shopDatabase('postgres')
  writeShops(() => shop)
  expect(await failing({ DATABASE_URL: url })).toEqual([])
  writeShops(withBug)
  const live = await failing({ DATABASE_URL: url, SQL_CACHE_MODE: 'passthrough' })
  const offline = await failing({ CI: 'true' })

  expect(bugsIn(live)).toEqual(new Set(Object.keys(bugs)))
  expect(bugsIn(offline)).toEqual(new Set(Object.keys(bugs)))
  expect(live.filter((failure) => !offline.includes(failure))).toEqual([])
})
