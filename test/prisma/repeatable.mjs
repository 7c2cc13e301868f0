// Writes each of Prisma's defaults in a repeatable scope, on a clock that is `days` ahead.
import { program } from '../support/programs.mjs'

const DAY = 86_400_000

function moveClock(days) {
  const RealDate = Date
  const now = () => RealDate.now() + days * DAY
  globalThis.Date = new Proxy(RealDate, {
    construct: (_, args, Class) => Reflect.construct(RealDate, args.length > 0 ? args : [now()], Class),
    get: (_, key) => (key === 'now' ? now : RealDate[key]),
  })
}

async function tickets(db) {
  const created = await db.ticket.create({ data: { notes: { create: [{}] } }, include: { notes: true } })
  const many = await db.$transaction([db.ticket.createMany({ data: [{}, {}] }), db.ticket.create({ data: {} })])
  await new Promise((resolve) => setTimeout(resolve, 5))
  const updated = await db.ticket.update({ where: { uuid4: created.uuid4 }, data: { label: 'seen' } })
  const found = []
  for (const [field, value] of Object.entries(created)) {
    if (typeof value === 'string')
      found.push((await db.ticket.findFirst({ where: { [field]: value } }))[field] === value)
  }
  return { created, last: many[1], updated, found, now: new Date() }
}

program(async ({ lanes, mode, days, names }) => {
  moveClock(days)
  const { createCache } = await import('sql-cache')
  const { openPrisma } = await import('../support/prisma.mjs')
  const outcomes = []
  for (const { dialect, driver, url, mockDir } of lanes) {
    const cache = createCache({ mockDir, mode, repeatable: true })
    const db = await openPrisma(dialect, url, cache, { driver })
    const outcome = {}
    for (const name of names) outcome[name] = await cache.scope(name, () => tickets(db))
    await db.$disconnect()
    await cache.close()
    outcomes.push(outcome)
  }
  return outcomes
})
