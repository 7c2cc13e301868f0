import crypto, { randomBytes, randomUUID } from 'node:crypto'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { createCache } from 'sql-cache'
import { afterEach, expect, test, vi } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { createProject, MISS, STALE } from '../support/project.mjs'

afterEach(() => void vi.useRealTimers().unstubAllEnvs())

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const notes = 'create table notes (body text, at timestamptz default now()); create unique index on notes (md5(body))'
const add = async (sql, body) => (await sql('insert into notes (body) values ($1) returning *', [`${body}`]))[0]

async function project(schema = notes) {
  const { run, scope, ...rest } = await createProject(schema)
  return {
    ...rest,
    run: (mode, program, options) => run(mode, program, { repeatable: true, ...options }),
    scope: (mode, program, options) => scope(mode, program, { repeatable: true, ...options }),
  }
}

const sources = {
  'Math.random': () => Math.random(),
  randomUUID: () => randomUUID(),
  randomBytes: () => randomBytes(700).toString('hex'),
  'randomBytes with a callback': async () => (await promisify(crypto.randomBytes)(8)).toString('hex'),
  randomInt: () => crypto.randomInt(2 ** 40),
  'randomInt with a callback': () => promisify(crypto.randomInt)(5, 2 ** 40),
  randomFill: async () => (await promisify(crypto.randomFill)(new Uint16Array(8), 2, 4)).join(),
  randomFillSync: () => crypto.randomFillSync(Buffer.alloc(8)).toString('hex'),
  getRandomValues: () => crypto.getRandomValues(new BigUint64Array(2)).join(),
  'Web Crypto': () => globalThis.crypto.randomUUID(),
}

test('each source draws afresh for each recording, and the same again in replay', async () => {
  const { scope } = await project()
  async function program({ sql }) {
    const seen = {}
    for (const [name, draw] of Object.entries(sources)) seen[name] = await add(sql, await draw())
    return seen
  }
  await scope('auto', program)
  // The column is unique, and the first run's rows are still there.
  const second = await scope('record', program)
  expect(await scope('offline', program)).toEqual(second)
})

test("a draw from one source shifts no other's, and a scope replays without the one before it", async () => {
  const { run } = await project()
  const program = (names, noise) => async (app) => {
    const ids = {}
    for (const name of names) {
      if (noise) Math.random()
      await app.cache.scope(name, async () => {
        if (noise) Math.random()
        ids[name] = await add(app.sql, randomUUID())
      })
    }
    return ids
  }
  const { b } = await run('auto', program('ab'))
  expect(await run('offline', program('b', true))).toEqual({ b })
})

test('the pools of nanoid and uuid give a scope the same values without the scopes before it', async () => {
  const { customAlphabet, nanoid } = await import('nanoid')
  // Sequelize has uuid 8, which takes even a version 4 from its pool.
  const { v4 } = createRequire(createRequire(import.meta.url).resolve('sequelize'))('uuid')
  const code = customAlphabet('0123456789', 8)
  const { run } = await project()
  const program = (names) => async (app) => {
    const work = () =>
      add(
        app.sql,
        Array.from({ length: 140 }, () => [nanoid(), code(), v4()]),
      )
    const rows = {}
    for (const name of names) rows[name] = await app.cache.scope(name, work)
    return rows
  }
  const { a, b } = await run('auto', program('ab'))
  expect(new Set(`${a.body},${b.body}`.split(',')).size).toBeGreaterThan(835)
  expect(b.body).toMatch(/^[\w-]{21},\d{8},[\da-f-]{36},/)
  expect(await run('offline', program('b'))).toEqual({ b })
})

test('scopes that run at once keep their own seeds and clocks', async () => {
  const { run } = await project()
  const program = (names) => (app) => {
    async function work() {
      const first = await add(app.sql, `${randomUUID()} ${Date.now()}`)
      await sleep(3)
      return [first, await add(app.sql, `${randomUUID()} ${Date.now()}`)]
    }
    return Promise.all([...names].map((name) => app.cache.scope(name, work)))
  }
  const live = await run('auto', program('abc'))
  expect(await run('offline', program('cba'))).toEqual(live.toReversed())
})

test('onSeed gives any other generator a seed that is fresh when recording and the same in replay', async () => {
  const { scope } = await project()
  const seeds = []
  const options = { onSeed: (seed) => seeds.push(seed) }
  const program = ({ sql }) => add(sql, seeds.pop())
  await scope('auto', program, options)
  const second = await scope('record', program, options)
  expect(await scope('offline', program, options)).toEqual(second)
})

test('outside a scope the sources are real, and closing the cache puts the originals back', async () => {
  const originals = () => [Date, Math.random, crypto.randomUUID, setTimeout, Date.prototype.constructor]
  const before = originals()
  const cache = createCache({ mockDir: temporaryFolder(), repeatable: true })
  const moves = () => {
    const [start, until] = [Date.now(), performance.now() + 3]
    while (performance.now() < until);
    return Date.now() > start
  }
  expect([moves(), await cache.scope('test', moves), moves()]).toEqual([true, false, true])
  await cache.close()
  expect(originals()).toEqual(before)
})

test("without the option, recording and saving draw nothing from the user's Math.random", async () => {
  const { scope } = await createProject(notes)
  const random = vi.spyOn(Math, 'random')
  for (const mode of ['auto', 'offline']) await scope(mode, ({ sql }) => add(sql, 'a'))
  expect(random).not.toHaveBeenCalled()
  random.mockRestore()
})

test('it is refused in production', async () => {
  const refusal = { code: 'SQL_CACHE_CONFIG', message: expect.stringContaining('NODE_ENV') }
  const mockDir = temporaryFolder()
  vi.stubEnv('NODE_ENV', 'production')
  expect(() => createCache({ mockDir, repeatable: true })).toThrow(expect.objectContaining(refusal))
  await expect(createCache({ mockDir }).scope('test', () => {}, { repeatable: true })).rejects.toMatchObject(refusal)
})

test("the clock keeps pace with the database's", async () => {
  const { scope } = await project()
  async function program({ sql }) {
    const before = Date.now()
    const { at } = await add(sql, 'a')
    await sql('select pg_sleep(0.02) from notes')
    const slow = Date.now()
    await sleep(30)
    return [
      before <= at,
      slow - at >= 19,
      Date.now() - slow >= 30,
      new Date().toJSON() === new Date(Date.now()).toJSON(),
    ]
  }
  for (const mode of ['auto', 'offline']) expect(await scope(mode, program)).toEqual([true, true, true, true])
})

test('a loop that waits on the clock ends, at the same reading', async () => {
  const { scope } = await project()
  function program({ sql }) {
    const until = Date.now() + 20
    while (Date.now() < until);
    return add(sql, Date.now())
  }
  const live = await scope('auto', program)
  expect(await scope('offline', program)).toEqual(live)
})

test('timers fire in their recorded order, though replay has no slow answer to wait for', async () => {
  const { scope } = await project()
  async function program({ sql }) {
    const order = []
    const afterAnswer = sql('select pg_sleep(0.1) from pg_class limit 1').then(() => sleep(1))
    const cleared = setTimeout(() => order.push('cleared'), 60_000)
    await Promise.all([afterAnswer.then(() => order.push('answer')), sleep(50).then(() => order.push('sleep'))])
    clearTimeout(cleared)
    return add(sql, order)
  }
  for (const mode of ['auto', 'offline']) expect((await scope(mode, program)).body).toBe('sleep,answer')
})

test('a sleep that has been dropped is a miss, since the database would not have waited', async () => {
  const { scope } = await project()
  const program =
    (pause) =>
    async ({ sql }) => {
      await add(sql, 'a')
      await pause()
      return sql("select body from notes where at < now() - interval '20 ms'")
    }
  const waiting = program(() => sleep(40))
  expect(await scope('auto', waiting)).toEqual([{ body: 'a' }])
  await expect(scope('offline', program(Boolean))).rejects.toThrow('after a sleep of 40 ms')
})

test('an argument that is a millisecond off is a miss', async () => {
  const { scope } = await project()
  const program = (error) => (app) => app.sql('insert into notes (at) values ($1)', [new Date(Date.now() + error)])
  await scope('auto', program(0))
  await expect(scope('offline', program(1))).rejects.toMatchObject(MISS)
})

test("fake timers win, and start from the scope's clock", async () => {
  const { scope } = await project()
  async function program({ sql }) {
    const start = Date.now()
    vi.useFakeTimers({ toFake: ['Date'] })
    vi.advanceTimersByTime(86_400_000)
    const { body } = await add(sql, Date.now())
    vi.useRealTimers()
    return [body, body - start, await add(sql, Date.now())]
  }
  const live = await scope('auto', program)
  await sleep(5)
  expect([live[1], await scope('offline', program)]).toEqual([86_400_000, live])
})

test('nothing catches up: a miss in auto fails once, sends nothing, and the next run records', async () => {
  const { scope, database } = await project()
  const program =
    (count) =>
    async ({ sql }) => {
      for (let index = 0; index < count; index++) await add(sql, randomUUID())
    }
  await scope('auto', program(1))
  await expect(scope('auto', program(2))).rejects.toMatchObject(STALE)
  expect(await database.query('select 1 from notes')).toHaveLength(1)
  await scope('auto', program(2))
  await scope('offline', program(2))
  expect(await database.query('select 1 from notes')).toHaveLength(3)
})

test('a recording with no generated values stays byte for byte when it is recorded again', async () => {
  const { scope, file } = await project("create table t as select 'a' as a")
  const program = ({ sql }) => sql('select a from t')
  await scope('auto', program)
  const recorded = file()
  await scope('record', program)
  expect(file()).toBe(recorded)
})
