import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createCache } from 'sql-cache'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { createDialectProject } from '../support/dialect-project.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm, orms } from '../support/orms.mjs'
import { createProject } from '../support/project.mjs'

const PRECISIONS = [0, 1, 2, 3, 6]
const TYPES = { postgres: ['timestamp', 'timestamptz'], mysql: ['datetime'] }
// Those that end in zeros look the same in columns of different precisions.
const MILLISECONDS = [0, 100, 120, 123, 500, 996]

const lanes = orms.flatMap((orm) => dialects.filter((dialect) => dialect in TYPES).map((dialect) => [orm, dialect]))

afterEach(() => {
  vi.useRealTimers()
})

test.each(lanes)('a moved time is cut to the precision of its column: %s on %s', async (orm, dialect) => {
  const columns = TYPES[dialect].flatMap((type) =>
    PRECISIONS.map((digits) => [`${type}${digits}`, `${type}(${digits})`]),
  )
  const names = columns.map(([name]) => name)
  const database = await createDatabase(dialect, `create table times (${columns.map((each) => each.join(' '))})`)
  onTestFinished(database.drop)
  const mockDir = temporaryFolder()

  // Drizzle's own columns send a Date as text too.
  const now = () => (orm === 'drizzle' ? new Date().toISOString().slice(0, -1) : new Date())

  /** Gives what a test reads back at each clock. Without a mode, there is no cache. */
  async function run(mode, day, clockOf) {
    const cache = mode && createCache({ mode, mockDir })
    const { raw, close } = await openOrm(orm, dialect, database.url, cache)
    const program = async () => {
      await raw('delete from times')
      await raw(`insert into times values (${names.map(() => '?')})`, names.map(now))
      return raw(`select ${names} from times`)
    }
    const rows = []
    for (const index of MILLISECONDS.keys()) {
      vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, day, 10, 20, 30, clockOf(index)) })
      rows.push(await (cache ? cache.scope(`clock ${index}`, program) : program()))
    }
    await close()
    await cache?.close()
    return rows
  }

  await run('record', 1, (index) => MILLISECONDS[index])
  for (const milliseconds of [0, 29, 250, 567, 995]) {
    expect(await run('offline', 9, () => milliseconds)).toStrictEqual(await run(undefined, 9, () => milliseconds))
  }
})

test('a whole second goes with the time that was cut to it, not with another that happened to equal it', async () => {
  const { scope } = await createProject(
    'create table times (opens timestamptz, closes timestamptz(0), all_of timestamptz(1)[])',
  )
  const program = async ({ sql }) => {
    const [opens, closes] = [new Date(), new Date(Date.now() + 400)]
    return sql('insert into times (opens, closes, all_of) values ($1, $2, $3) returning *', [opens, closes, [opens]])
  }
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1, 10, 20, 30, 0) })
  await scope('record', program)
  vi.setSystemTime(Date.UTC(2030, 0, 9, 10, 20, 30, 270))
  expect(await scope('offline', program)).toStrictEqual(await scope('passthrough', program))
})

const WHOLE_SECONDS = { postgres: 'timestamptz(0)', mysql: 'datetime', sqlite: 'text' }

test.each(dialects)("a written time and the database's own of the same second each move: %s", async (dialect) => {
  const type = `${WHOLE_SECONDS[dialect]} default current_timestamp`
  const { run, mockDir } = await createDialectProject(
    dialect,
    `create table posts (n int, created ${type}, updated ${type})`,
  )
  const now = () => (dialect === 'sqlite' ? new Date().toISOString() : new Date())
  const instantOf = (time) => +new Date(typeof time === 'string' ? time.replace(/Z?$/, 'Z') : time)
  const programs = [
    [['insert into posts (n) values (1)'], ['update posts set updated = ?', now]],
    [['insert into posts (created) values (?)', now], ['update posts set updated = current_timestamp']],
    [
      ['insert into posts (created) values (?)', now],
      ['update posts set updated = ?', now],
    ],
    [['insert into posts (n) values (1)'], ['select n from posts where created < ? and n = 0', now]],
  ]
  const readBack = async (raw, cache) => {
    const rows = []
    for (const [index, program] of programs.entries()) {
      await cache.scope(`program ${index}`, async () => {
        await raw('delete from posts')
        for (const [sql, time] of program) await raw(sql, time ? [time()] : [])
        rows.push(...(await raw('select created, updated from posts')))
      })
    }
    return rows.map(({ created, updated }) => [created, updated].map(instantOf))
  }
  const [{ version }] =
    dialect === 'mysql' ? await run('passthrough', (raw) => raw('select version() as version')) : [{}]
  // What each server makes of 600 ms: in an argument, and on its own clock.
  const written = dialect === 'sqlite' ? 600 : /MariaDB/.test(version) ? 0 : 1000
  const own = dialect === 'postgres' ? 1000 : 0
  const second = Date.UTC(2040, 0, 1)
  for (const recordedAt of [50, 550]) {
    vi.useRealTimers()
    await sleep((1000 + recordedAt - (Date.now() % 1000)) % 1000)
    // Otherwise the first recording would stay, since it says the same.
    rmSync(join(mockDir, 'mocks.yaml'), { force: true })
    await run('record', readBack)
    vi.useFakeTimers({ toFake: ['Date'], now: second + 600 })
    expect((await run('offline', readBack)).map((times) => times.map((time) => time - second))).toEqual([
      [own, written],
      [written, own],
      [written, written],
      [own, own],
    ])
  }
})

test.each([0, 1, 2])('a default that Postgres rounds to %i digits moves, up or down', async (digits) => {
  const type = `timestamptz(${digits})`
  const { run } = await createDialectProject(
    'postgres',
    `create table posts (n int, made ${type} default now(), ends ${type} default now() + interval '1 day')`,
  )
  const grain = 1000 / 10 ** digits
  async function readBack(raw, cache, pause) {
    const rows = []
    for (let n = 0; n < 8; n++) {
      await pause?.()
      await cache.scope(`post ${n}`, async () => {
        await raw('insert into posts (n) values (?)', [n])
        rows.push(...(await raw('select made, ends from posts where n = ?', [n])))
      })
    }
    return rows
  }
  async function step() {
    // These land on both sides of the rounding.
    await sleep(grain * 0.3)
    // A time ahead of now that is a whole minute is taken for a fixed one.
    while ((Date.now() + 10_000) % 60_000 < 11_000) await sleep(100)
  }
  await run('record', (raw, cache) => readBack(raw, cache, step))
  const now = Date.UTC(2040, 0, 1, 10, 20, 30)
  vi.useFakeTimers({ toFake: ['Date'], now })
  for (const { made, ends } of await run('offline', readBack)) {
    expect(Math.abs(made - now)).toBeLessThanOrEqual(1000)
    expect(Math.abs(ends - 86_400_000 - now)).toBeLessThanOrEqual(1000)
  }
})
