import { afterEach, describe, expect, test, vi } from 'vitest'
import { lanes, setUp } from './lanes.mjs'

const GENERATED = ['id', 'uuid4', 'uuid7', 'cuid1', 'cuid2', 'ulid', 'nanoid', 'short']
const HOUR = 3_600_000

afterEach(() => vi.useRealTimers())

/** Writes every default, and reads it back by each of the values that Prisma made. */
async function tickets(db, pause = () => {}) {
  const created = await db.ticket.create({ data: { notes: { create: [{}] } }, include: { notes: true } })
  const other = await db.ticket.create({ data: {} })
  for (const field of GENERATED) {
    expect(await db.ticket.findFirst({ where: { [field]: created[field] }, include: { notes: true } })).toEqual(created)
  }
  expect(await db.note.findUnique({ where: { code: created.notes[0].code } }).ticket()).toMatchObject({
    id: created.id,
  })
  pause()
  const updated = await db.ticket.update({ where: { uuid4: other.uuid4 }, data: { label: 'seen' } })
  expect(updated).toEqual({ ...other, label: 'seen', updatedAt: expect.any(Date) })
  return { created, updated }
}

describe.each(lanes)('$title', (lane) => {
  test("a replay reads back the ids and times that Prisma made in that run, not the recording's", async () => {
    const { using, drop } = await setUp(lane)
    const run = (mode) => using(mode, (db, cache) => cache.scope('tickets', () => tickets(db)))
    const recorded = await run('auto')
    await drop()

    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 365 * 24 * HOUR, shouldAdvanceTime: true })
    const start = Date.now()
    const replayed = await run('offline')
    for (const field of GENERATED) expect(replayed.created[field], field).not.toBe(recorded.created[field])
    for (const time of [replayed.created.createdAt, replayed.created.updatedAt, replayed.updated.updatedAt]) {
      expect(time.getTime()).toBeGreaterThanOrEqual(start)
      expect(time.getTime()).toBeLessThanOrEqual(Date.now())
    }
  })

  test('now() and @updatedAt follow fake timers, and replay waits on none of them', async () => {
    const { using, drop } = await setUp(lane)
    const run = (mode, now, toFake) =>
      using(mode, async (db, cache) => {
        vi.useFakeTimers({ now, toFake })
        const { created, updated } = await cache
          .scope('tickets', () => tickets(db, () => vi.setSystemTime(now + HOUR)))
          .finally(() => vi.useRealTimers())
        expect([created.createdAt, created.updatedAt, updated.updatedAt].map(Number)).toEqual([now, now, now + HOUR])
      })
    await run('auto', Date.UTC(2030, 0, 1), ['Date'])
    await drop()
    const all = ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'setImmediate', 'queueMicrotask']
    await run('offline', Date.UTC(2030, 0, 1), all)
    await run('offline', Date.UTC(2031, 5, 6, 7, 8, 9, 120), all)
  })

  test('a value that Prisma did not make still has to match', async () => {
    const { using, drop } = await setUp(lane)
    const run = (mode, work) => using(mode, (db, cache) => cache.scope('ticket', () => work(db)))
    const write = async (db, { label = crypto.randomUUID(), lookUp = (ticket) => ticket.uuid4 }) => {
      const ticket = await db.ticket.create({ data: { label } })
      return db.ticket.findUnique({ where: { uuid4: lookUp(ticket) } })
    }
    const { label, uuid4 } = await run('auto', (db) => write(db, {}))
    await drop()

    await expect(run('offline', (db) => write(db, { label }))).resolves.toMatchObject({ label })
    for (const change of [{}, { label, lookUp: () => uuid4 }, { label, lookUp: (ticket) => ticket.uuid7 }]) {
      await expect(run('offline', (db) => write(db, change))).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })
    }
  })
})
