// Each section resolves to the rows of a table, the heading first.
import { temporaryFolder } from '../support/folders.mjs'
import { mapValues, measure, medians } from './measure.mjs'
import { shopRuns } from './shop.mjs'

const whole = (value) => Math.round(value).toLocaleString('en')
const ms = ({ time }) => `${whole(time)} ms`
const ratio = (a, b, figure = 'time') => `${(a[figure] / b[figure]).toFixed(2)}x`

const LABELS = {
  floor: 'Floor',
  bound: 'Floor, with pg and an async context',
  recording: 'Recording',
  replay: 'Replay',
  postgres: 'Postgres',
  pglite: 'PGlite',
  'pg-mem': 'pg-mem',
  sqlite: 'SQLite in memory',
}

/** pg-mem's pool lacks the type parsers that Drizzle and Prisma ask for. */
const ORMS = { kysely: [], knex: [], drizzle: ['pg-mem'], prisma: ['pg-mem'] }

const compare = (orm) => async (runs) => {
  const job = { orm, tests: 500, mockDir: temporaryFolder() }
  const backends = Object.keys(LABELS).filter((backend) => !ORMS[orm].includes(backend))
  const all = await medians(
    runs,
    Object.fromEntries(backends.map((name) => [name, () => measure({ ...job, backend: name })])),
  )
  return [
    [orm, 'Time', 'To the floor', 'To Postgres', 'Whole process', 'Peak memory'],
    ...Object.entries(all).map(([backend, each]) => [
      LABELS[backend],
      ms(each),
      ratio(each, all.floor),
      ratio(each, all.postgres),
      `${whole(each.total)} ms`,
      `${whole(each.memory)} MB`,
    ]),
  ]
}

async function start(runs) {
  const job = { orm: 'kysely', mockDir: temporaryFolder() }
  await measure({ ...job, backend: 'recording', tests: 10_000 })
  const one = (backend) => () => measure({ ...job, backend, first: 5000, tests: 1 })
  const { replay, pglite } = await medians(runs, { replay: one('replay'), pglite: one('pglite') })
  return [
    ['One test', 'Time', 'To PGlite'],
    ['From a file of 100,000 recordings', ms(replay), ratio(replay, pglite)],
    ['On PGlite', ms(pglite), ratio(pglite, pglite)],
  ]
}

const GROWTH = {
  'Tests, from 500': (times) => ({ tests: 500 * times }),
  'Statements in one scope, from 5,000': (times) => ({ tests: 1, rounds: 500 * times }),
  'Rows in one result, from 20,000': (times) => ({ tests: 1, rows: 20_000 * times }),
  'Inserted rows with one Date, from 2,000': (times) => ({ tests: 1, dated: 2000 * times }),
  'Parallel writes, from 1,000': (times) => ({ tests: 1, parallel: 1000 * times }),
}

async function scaling(runs) {
  const rows = [['Ten times the', 'Mode', 'Time', 'Growth', 'Added memory', 'Growth']]
  for (const [what, sized] of Object.entries(GROWTH)) {
    const jobs = mapValues({ small: 1, large: 10 }, (times) => ({ ...sized(times), mockDir: temporaryFolder() }))
    for (const backend of ['recording', 'replay']) {
      const tasks = mapValues(jobs, (job) => () => measure({ ...job, orm: 'kysely', backend }))
      const { small, large } = await medians(Math.min(runs, 3), tasks)
      const memory = `${whole(small.added)} to ${whole(large.added)} MB`
      const time = `${whole(small.time)} to ${ms(large)}`
      rows.push([what, LABELS[backend], time, ratio(large, small), memory, ratio(large, small, 'added')])
    }
  }
  return rows
}

async function shop(runs) {
  const all = await medians(runs, shopRuns())
  const rows = Object.entries(all).map(([backend, each]) => [LABELS[backend], ms(each), ratio(each, all.postgres)])
  return [['vitest run of the shop', 'Time', 'To Postgres'], ...rows]
}

export const sections = { ...mapValues(ORMS, (_, orm) => compare(orm)), start, scaling, shop }
