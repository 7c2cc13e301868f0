import { createCache } from 'sql-cache'
import { cachedAdapter, sqlCache } from 'sql-cache/prisma'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { prismaAdapter, prismaClient, transactionOptions } from '../support/prisma.mjs'
import { setUp } from './lanes.mjs'

const { PrismaClient, Prisma } = await prismaClient('sqlite')

const newCache = (mode = 'auto', mockDir = temporaryFolder()) => createCache({ mockDir, mode })
const adapterOn = (url = ':memory:') => prismaAdapter('sqlite', url)
const clientOn = async (url, config) =>
  new PrismaClient({ adapter: await adapterOn(url), transactionOptions, ...config })
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) })

const others = [
  { result: { user: { shout: { needs: { name: true }, compute: ({ name }) => name.toUpperCase() } } } },
  { query: { user: { findMany: ({ args, query }) => query({ ...args, where: { age: { not: null } } }) } } },
  // This one keeps the client that it was applied to, and sends statements through that.
  Prisma.defineExtension((client) =>
    client.$extends({ client: { $counts: () => client.$transaction([client.user.count(), client.post.count()]) } }),
  ),
]

test.each([0, 1, 2, 3])('composes with other extensions, after %i of them', async (position) => {
  const { url, drop, mockDir } = await setUp({ dialect: 'sqlite' })
  for (const mode of ['auto', 'offline']) {
    const cache = newCache(mode, mockDir)
    const extensions = others.toSpliced(position, 0, sqlCache(cache))
    const db = extensions.reduce((client, extension) => client.$extends(extension), await clientOn(url))
    expect((await db.user.findMany()).map(({ shout }) => shout)).toEqual(['ALICE', 'ZOË'])
    expect(await db.$counts()).toEqual([3, 3])
    await db.$disconnect()
    await cache.close()
    await drop()
  }
})

test('applies to the base client, but not to another client that was given the same adapter', async () => {
  const { url } = await setUp({ dialect: 'sqlite' })
  const adapter = await adapterOn(url)
  const [base, other] = [new PrismaClient({ adapter }), new PrismaClient({ adapter })]
  base.$extends(sqlCache(newCache('offline')))
  await expect(base.user.count()).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
  expect(await other.user.count()).toBe(3)
  await Promise.all([base.$disconnect(), other.$disconnect()])
})

test('applying it again changes nothing, and another cache or name is refused', async () => {
  const { url } = await setUp({ dialect: 'sqlite' })
  const cache = newCache()
  const db = new PrismaClient({ adapter: cachedAdapter(await adapterOn(url), cache) }).$extends(sqlCache(cache))
  await db.user.count()
  await db.$extends(sqlCache(cache)).user.count()
  expect(cache.stats()).toMatchObject({ misses: 1, hits: 1, saved: 1 })
  expect(() => db.$extends(sqlCache(newCache()))).toThrow(refusal('SQL_CACHE_CONFIG', /another cache/))
  expect(() => db.$extends(sqlCache(cache, { name: 'b' }))).toThrow(refusal('SQL_CACHE_CONFIG', /another name/))
  await db.$disconnect()
  await cache.close()
})

test('refuses a client that has connected or is connecting, which goes on working', async () => {
  const { url } = await setUp({ dialect: 'sqlite' })
  const db = await clientOn(url)
  const extend = () => db.$extends(sqlCache(newCache('offline')))
  const connecting = db.$connect()
  expect(extend).toThrow(refusal('SQL_CACHE_CONFIG', /already connected/))
  await connecting
  expect(extend).toThrow(refusal('SQL_CACHE_CONFIG', /already connected/))
  expect(await db.user.count()).toBe(3)
  await db.$disconnect()
  await expect(extend().user.count()).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
  await db.$disconnect()
})

test("keeps the client's query log, and works again after $disconnect", async () => {
  const { url } = await setUp({ dialect: 'sqlite' })
  const cache = newCache()
  const base = await clientOn(url, { log: [{ level: 'query', emit: 'event' }] })
  const logged = []
  base.$on('query', ({ query }) => logged.push(query))
  const db = base.$extends(sqlCache(cache))
  for (const sql of ['select name from users', 'select title from posts']) {
    expect(await db.$queryRawUnsafe(sql)).toHaveLength(3)
    expect(logged.at(-1)).toBe(sql)
    await db.$disconnect()
  }
  expect(cache.stats()).toMatchObject({ saved: 2 })
  await cache.close()
})

test('says what is wrong with a client, an adapter or an option that it cannot use', async () => {
  const changed = await clientOn()
  delete changed._originalClient._engineConfig
  expect(() => changed.$extends(sqlCache())).toThrow(refusal('SQL_CACHE_UNSUPPORTED', /_engineConfig.*cachedAdapter/))

  const db = await clientOn()
  expect(() => db.$extends(sqlCache)).toThrow(refusal('SQL_CACHE_CONFIG', /\$extends\(sqlCache\(\)\)/))
  expect(() => db.$extends(sqlCache({ mode: 'offline' }))).toThrow(refusal('SQL_CACHE_CONFIG', /createCache/))
  expect(() => sqlCache(undefined, { nmae: 'a' })).toThrow(refusal('SQL_CACHE_CONFIG', /nmae/))
  expect(() => cachedAdapter(db)).toThrow(refusal('SQL_CACHE_CONFIG', /driver adapter/))
  const mssql = { provider: 'sqlserver', adapterName: '@prisma/adapter-mssql', connect() {} }
  expect(() => cachedAdapter(mssql)).toThrow(refusal('SQL_CACHE_UNSUPPORTED', /sqlserver/))
})
