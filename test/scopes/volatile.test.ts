import { randomBytes, randomUUID } from 'node:crypto'
import { afterEach, expect, test, vi } from 'vitest'
import { createProject, MISS } from '../support/project.mjs'

const HOUR = 3_600_000
const YEAR = 365 * 24 * HOUR

const schema = `
  create table items (
    id text primary key, owner text, token text, data jsonb, ms int, zoned timestamptz, bare timestamp, whole timestamptz(0),
    day date, made timestamptz default now(), expires timestamptz default now() + interval '1 hour'
  );
  insert into items (id, token, made, expires) values ('seed', 'seed-token', '2020-01-01 10:00:01.5Z', null)`

const from = (alphabet, length) => Array.from(randomBytes(length), (byte) => alphabet[byte % alphabet.length]).join('')
const LOWER = 'abcdefghijklmnopqrstuvwxyz0123456789'
const makers = {
  UUID: randomUUID,
  cuid: () => `c1${from(LOWER, 23)}`,
  cuid2: () => `t${from(LOWER, 23)}`,
  ULID: () => `01J${from('0123456789ABCDEFGHJKMNPQRSTVWXYZ', 23)}`,
  nanoid: () => `V_a${from(`${LOWER}ABCDEF_-`, 18)}`,
}

const travel = (by) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + by })

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

test('a test reads back the ids that it wrote, and recording it again changes no byte', async () => {
  const { scope, file, reset } = await createProject(schema)
  const program = async ({ sql }) => {
    for (const make of Object.values(makers)) {
      const [id, other] = [make(), make()]
      await sql('insert into items (data, id) values ($1, $2), (null, $3)', [{ self: id }, id, other])
      await sql('update items set owner = $1 where id = $2', [other, id])
      expect(await sql('select id, owner, data, array[id] as list from items where id = any($1)', [[id]])).toEqual([
        { id, owner: other, data: { self: id }, list: [id] },
      ])
      await expect(sql('insert into items (id) values ($1)', [id])).rejects.toMatchObject({
        detail: `Key (id)=(${id}) already exists.`,
      })
    }
  }
  await scope('auto', program)
  await scope('offline', program)
  await expect(scope('offline', program, { volatile: false })).rejects.toMatchObject(MISS)
  const recorded = file()
  await reset()
  await scope('record', program)
  expect(file()).toBe(recorded)
})

test('a look-up by any other id misses', async () => {
  const { scope } = await createProject(schema)
  const first = randomUUID()
  const program =
    (make, pick) =>
    async ({ sql }) => {
      const ids = [make(), randomUUID()]
      for (const id of ids) await sql('insert into items (id) values ($1)', [id])
      await sql('select id from items where id = $1', [pick(ids)])
    }
  await scope(
    'auto',
    program(
      () => first,
      ([id]) => id,
    ),
  )
  for (const pick of [([, id]) => id, () => randomUUID(), () => first]) {
    await expect(scope('offline', program(randomUUID, pick))).rejects.toMatchObject(MISS)
  }
  await expect(
    scope(
      'offline',
      program(makers.ULID, ([id]) => id),
    ),
  ).rejects.toMatchObject(MISS)
})

test('times read back as written, a year later and in another zone', async () => {
  const { scope } = await createProject(schema)
  const fixed = new Date('2021-06-01T23:30:00.120Z')
  const program = async ({ sql }) => {
    for (const [id, time] of Object.entries({ now: new Date(), later: new Date(Date.now() + HOUR), fixed })) {
      const text = time.toISOString()
      await sql('insert into items (id, zoned, bare, whole, day, owner, data) values ($1, $2, $3, $4, $5, $6, $7)', [
        ...[id, time, time, time, time, text],
        { at: text },
      ])
      expect(await sql('select zoned, bare, whole, day, owner, data from items where id = $1', [id])).toEqual([
        {
          zoned: time,
          bare: time,
          whole: new Date(Math.round(time.getTime() / 1000) * 1000),
          day: new Date(time.getFullYear(), time.getMonth(), time.getDate()),
          owner: text,
          data: { at: text },
        },
      ])
    }
    const [{ cast }] = await sql('select $1::date as cast', [fixed])
    expect(cast.getDate()).toBe(fixed.getDate())
  }
  await scope('auto', program)
  await scope('offline', program)
  vi.stubEnv('TZ', 'Asia/Kathmandu')
  await scope('offline', program)
  travel(YEAR + 12_345)
  await scope('offline', program)
})

test('another offset from the clock misses, by a millisecond under a frozen clock', async () => {
  const { scope } = await createProject(schema)
  const program =
    (offset) =>
    ({ sql }) =>
      sql('select id from items where made < $1', [new Date(Date.now() + offset)])
  await scope('auto', program(HOUR))
  await expect(scope('offline', program(2 * HOUR))).rejects.toMatchObject(MISS)
  travel(0)
  await scope('record', program(2 * HOUR))
  travel(YEAR)
  await scope('offline', program(2 * HOUR))
  await expect(scope('offline', program(2 * HOUR + 1))).rejects.toMatchObject(MISS)
})

test('a test that moves its clock by another amount misses', async () => {
  const { scope } = await createProject(schema)
  const program =
    (wait) =>
    async ({ sql }) => {
      await sql("update items set zoned = $1 where id = 'seed'", [new Date(Date.now() + HOUR)])
      vi.setSystemTime(Date.now() + wait)
      return sql('select id from items where zoned > $1', [new Date()])
    }
  travel(0)
  expect(await scope('auto', program(2 * HOUR))).toEqual([])
  expect(await scope('offline', program(2 * HOUR))).toEqual([])
  await expect(scope('offline', program(HOUR / 2))).rejects.toMatchObject(MISS)
})

test('rows that were written in one millisecond while recording keep their own times', async () => {
  const { scope } = await createProject(schema)
  const program =
    (tick) =>
    async ({ sql }) => {
      const rows = []
      for (const owner of ['a', 'b']) {
        rows.push({ id: randomUUID(), zoned: new Date() })
        await sql('insert into items (id, zoned, owner) values ($1, $2, $3)', [...Object.values(rows.at(-1)), owner])
        vi.setSystemTime(Date.now() + tick)
      }
      expect(await sql('select id, zoned from items where owner is not null order by owner')).toEqual(rows)
    }
  travel(0)
  await scope('auto', program(0))
  travel(HOUR)
  await scope('offline', program(3))
})

test("the database's times move with the clock and keep their order, and its seed's do not", async () => {
  const { scope, file, reset } = await createProject(schema)
  const program = async ({ sql }) => {
    const before = Date.now()
    const [{ expires }] = await sql("insert into items (id) values ('a') returning expires")
    await new Promise((resolve) => setTimeout(resolve, 3))
    await sql("insert into items (id) values ('b')")
    const [a, b, seed] = (await sql('select made from items order by id')).map(({ made }) => made.getTime())
    expect(seed).toBe(Date.parse('2020-01-01T10:00:01.5Z'))
    expect(expires.getTime() - a).toBe(HOUR)
    expect(a).toBeGreaterThanOrEqual(before)
    expect(b).toBeGreaterThan(a)
    expect(b).toBeLessThanOrEqual(Date.now() + 1)
  }
  await scope('auto', program)
  await scope('offline', program)
  const recorded = file()
  await reset()
  await scope('record', program)
  expect(file()).toBe(recorded)
  travel(YEAR)
  await scope('offline', program)
})

test('a listed column takes any value, but a look-up that found a row takes no other', async () => {
  const { scope } = await createProject(schema)
  const volatile = ['items.token', 'ms']
  const program =
    (ms, seedToken = 'seed-token') =>
    async ({ sql }) => {
      const token = randomBytes(16).toString('base64')
      await sql("insert into items (id, token, ms) values ('a', $1, $2)", [token, ms])
      expect(await sql('select token, ms, 1 as one from items where token = $1', [token])).toEqual([
        { token, ms, one: 1 },
      ])
      await sql('select id from items where token = $1', [seedToken])
    }
  await scope('auto', program(1), { volatile })
  await scope('offline', program(2), { volatile })
  await expect(scope('offline', program(1))).rejects.toThrow("volatile: ['items.token']")
  await expect(scope('offline', program(1, 'other-token'), { volatile })).rejects.toMatchObject(MISS)
})

test('a miss on fresh values points to repeatable, and then lists every column that differs', async () => {
  const { scope } = await createProject(schema)
  const program = ({ sql }) =>
    sql("insert into items (id, owner, token) values ('a', $1, $2)", [from(LOWER, 9), from(LOWER, 40)])
  await scope('record', program)
  await expect(scope('offline', program)).rejects.toThrow(
    /repeatable: true\n.*volatile: \['items.owner', 'items.token'\]/,
  )
  await scope('offline', program, { volatile: ['items.owner', 'items.token'] })
})

test('a scope that is recorded later shares the ids of set-up that was replayed', async () => {
  const { run, reset } = await createProject(schema)
  const suite =
    (scopes) =>
    async ({ sql, cache }) => {
      const row = { id: randomUUID(), zoned: new Date(Date.now() - HOUR) }
      await sql('insert into items (id, zoned) values ($1, $2)', [row.id, row.zoned])
      for (const name of scopes) {
        expect(await cache.scope(name, () => sql('select id, zoned from items where id = $1', [row.id]))).toEqual([row])
      }
    }
  await run('auto', suite(['first']))
  await reset()
  await run('auto', suite(['first', 'second']))
  await run('offline', suite(['second', 'first']))
})

test("the database's times move as seconds since the epoch too", async () => {
  const { scope } = await createProject(schema)
  const program = async ({ sql }) => {
    await sql("insert into items (id) values ('a')")
    const [{ made, exact, float }] = await sql(
      "select made, extract(epoch from made) as exact, extract(epoch from made)::float as float from items where id = 'a'",
    )
    expect(exact).toMatch(/^\d{10}\.\d{6}$/)
    expect(Number(exact)).toBe(float)
    expect(Math.abs(float * 1000 - made)).toBeLessThan(1.01)
    expect(Math.abs(Date.now() - made)).toBeLessThan(60_000)
  }
  await scope('auto', program)
  travel(YEAR)
  await scope('offline', program)
})

test("the database's times follow the real clock where a test sets its own", async () => {
  const { scope } = await createProject(schema)
  const program = async ({ sql }) => {
    const before = Date.now()
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-01-01') })
    const [{ made }] = await sql("insert into items (id, zoned) values ('a', $1) returning made", [new Date()])
    vi.useRealTimers()
    return made - before
  }
  await scope('auto', program)
  await new Promise((resolve) => setTimeout(resolve, 300))
  expect(await scope('offline', program)).toBeGreaterThan(-100)
})

test('a fake clock that advances by itself may take a step between a time and its statement', async () => {
  const { scope } = await createProject(schema)
  const program =
    (meanwhile, offset = 0) =>
    async ({ sql }) => {
      const sent = new Date(Date.now() + offset)
      await meanwhile()
      expect(await sql("insert into items (id, zoned) values ('a', $1) returning zoned", [sent])).toEqual([
        { zoned: sent },
      ])
    }
  const step = () => new Promise((resolve) => setTimeout(resolve, 45))
  await scope(
    'auto',
    program(() => {}),
  )
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + YEAR, shouldAdvanceTime: true })
  await scope('offline', program(step))
  await expect(scope('offline', program(step, -HOUR))).rejects.toMatchObject(MISS)
})

test('seed data is left alone, however much it resembles the time', async () => {
  const now = Math.floor(Date.now() / 1000)
  const { scope } = await createProject(`
    create table people (id int, phone text, score bigint, born timestamptz, seen timestamptz(3));
    insert into people select n, ${now - 1000} + n, 4155550000 + n, '2020-01-01Z'::timestamptz + n * interval '3607 s',
      now() - n * interval '1001 ms' - interval '1 hour' from generate_series(1, 2000) n`)
  const program = async ({ sql }) => {
    await sql('insert into people (id, seen) values (0, $1)', [new Date()])
    return sql('select * from people where id > 0 and born < now() order by id')
  }
  const live = await scope('auto', program)
  travel(YEAR)
  expect(await scope('offline', program)).toEqual(live)
})

test('a time that the database puts ahead of now stays that far ahead', async () => {
  const { scope } = await createProject(schema)
  const program = async ({ sql }) => {
    const [{ zoned }] = await sql("insert into items (id, zoned) values ('a', now() + interval '30 s') returning zoned")
    const [{ expires }] = await sql("select expires from items where id = 'a'")
    return [zoned, expires].map((time) => Math.round((time - Date.now()) / 10_000) * 10)
  }
  expect(await scope('auto', program)).toEqual([30, 3600])
  travel(YEAR)
  expect(await scope('offline', program)).toEqual([30, 3600])
})

test('a time in another unit or spelling misses', async () => {
  const { scope } = await createProject(schema)
  const iso = () => new Date().toISOString()
  for (const [right, wrong] of [
    [() => Date.now(), () => Math.floor(Date.now() / 1000)],
    [iso, () => iso().replace('T', ' ')],
    [iso, () => iso().replace('Z', '+00:00')],
  ]) {
    const program = (time) => (app) => app.sql('select id from items where owner > $1', [time()])
    await scope('record', program(right))
    await scope('offline', program(right))
    await expect(scope('offline', program(wrong))).rejects.toMatchObject(MISS)
  }
})

test("an update's time is later than its insert's", async () => {
  const { scope } = await createProject(schema)
  const program = async ({ sql }) => {
    for (let id = 0; id < 20; id++) {
      const [made] = await sql('insert into items (id, zoned) values ($1, $2) returning zoned, pg_sleep(0.002)', [
        id,
        new Date(),
      ])
      const [updated] = await sql('update items set zoned = $2 where id = $1 returning zoned', [id, new Date()])
      expect(updated.zoned.getTime()).toBeGreaterThan(made.zoned.getTime())
    }
  }
  await scope('auto', program)
  await scope('offline', program)
})

test("a page cursor that is another row's time misses", async () => {
  const { scope } = await createProject('create table posts (n int, made timestamptz(3) default now())')
  const program =
    (row) =>
    async ({ sql }) => {
      for (const n of [1, 2, 3]) {
        await sql('insert into posts (n) values ($1)', [n])
        await new Promise((resolve) => setTimeout(resolve, 10))
      }
      const page = await sql('select made from posts order by made limit 2')
      return sql('select n from posts where made > $1', [page[row].made])
    }
  await scope('auto', program(1))
  expect(await scope('offline', program(1))).toEqual([{ n: 3 }])
  await expect(scope('offline', program(0))).rejects.toMatchObject(MISS)
})
