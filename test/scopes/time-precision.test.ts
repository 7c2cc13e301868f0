import { createCache } from 'sql-cache'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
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
