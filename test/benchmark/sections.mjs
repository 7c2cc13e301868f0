// Each section resolves to the rows of a table, the heading first.
import { temporaryFolder } from '../support/folders.mjs'
import { mapValues, measure, medians } from './measure.mjs'
import { createProject, nameOf } from './project.mjs'
import { shopRuns } from './shop.mjs'

const MOCKS = 'mocks/mocks.yaml'

const whole = (value) => Math.round(value).toLocaleString('en')
const signed = (value) => `${value < 0 ? '-' : '+'} ${whole(Math.abs(value))}`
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

const tasksOn = (backends, run) => Object.fromEntries(backends.map((backend) => [backend, () => run(backend)]))

function inOneProcess(orm, backends, runs) {
  const job = { orm, tests: 500, mockDir: temporaryFolder() }
  return medians(
    runs,
    tasksOn(backends, (backend) => measure({ ...job, backend })),
  )
}

const compare =
  (orm) =>
  async ({ runs }) => {
    const backends = Object.keys(LABELS).filter((backend) => !ORMS[orm].includes(backend))
    const all = await inOneProcess(orm, backends, runs)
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

async function start({ runs }) {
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
  // Without `repeatable`, each row's time has to be moved.
  'Inserted rows with one Date, from 2,000': (times) => ({ tests: 1, dated: 2000 * times, repeatable: false }),
  'Parallel writes, from 1,000': (times) => ({ tests: 1, parallel: 1000 * times }),
}

async function scaling({ runs }) {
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

async function shop({ runs }) {
  const all = await medians(runs, shopRuns())
  const rows = Object.entries(all).map(([backend, each]) => [LABELS[backend], ms(each), ratio(each, all.postgres)])
  return [['vitest run of the shop', 'Time', 'To Postgres'], ...rows]
}

const seconds = ({ time }) => `${(time / 1000).toFixed(1)} s`

const SMALL = 15

const wholeRuns =
  (runner, sizes) =>
  async ({ runs, files = sizes }) => {
    const columns = []
    for (const size of files) columns.push(await wholeRun(runner, size, runs))
    return Object.keys(columns[0]).map((label) => [label, ...columns.map((column) => column[label])])
  }

async function wholeRun(runner, size, runs) {
  const project = createProject(size)
  const backends = ['floor', 'bound', 'recording', 'replay', 'postgres']
  const tasks = tasksOn(backends, (backend) => project.run(runner, backend))
  const { floor, bound, replay, postgres, recording } = await medians(runs, tasks)
  return {
    [runner]: `${size} files, ${(project.read(MOCKS).length / 2 ** 20).toFixed(1)} MB`,
    [LABELS.floor]: seconds(floor),
    [LABELS.bound]: seconds(bound),
    [LABELS.replay]: seconds(replay),
    [LABELS.postgres]: seconds(postgres),
    [LABELS.recording]: seconds(recording),
    'Replay to the floor': ratio(replay, floor),
    'Replay to Postgres': ratio(replay, postgres),
    'Recording to Postgres': ratio(recording, postgres),
    "A worker's peak memory in replay": `floor ${signed(replay.memory - floor.memory)} MB`,
  }
}

async function oneFile({ runs }) {
  const [small, large] = [createProject(SMALL), createProject(SMALL)]
  await small.run('vitest', 'recording')
  const copies = Array.from({ length: 10 }, (_, copy) => small.read(MOCKS).replaceAll(' test/0', ` test/${copy}`))
  large.write({ [MOCKS]: copies.join('') })
  const all = await medians(
    runs * 3,
    mapValues({ small, large }, (project) => () => project.run('vitest', 'replay', [nameOf(7)])),
  )
  return [
    ['One file under vitest', 'Time', 'Ratio'],
    [`Among the recordings of ${SMALL}`, ms(all.small), ratio(all.small, all.small)],
    ['Among ten times as many', ms(all.large), ratio(all.large, all.small)],
  ]
}

async function oneProcess({ runs }) {
  const { bound, recording, replay, postgres } = await inOneProcess(
    'kysely',
    ['bound', 'recording', 'replay', 'postgres'],
    runs,
  )
  return [
    ['500 tests in one process', 'Time', 'Against', 'Ratio'],
    ['Replay', ms(replay), `${LABELS.bound}: ${ms(bound)}`, ratio(replay, bound)],
    ['Recording', ms(recording), `${LABELS.postgres}: ${ms(postgres)}`, ratio(recording, postgres)],
  ]
}

/** What is run unless others are named. */
export const headline = {
  vitest: wholeRuns('vitest', [SMALL, 10 * SMALL]),
  jest: wholeRuns('jest', [SMALL]),
  'one-file': oneFile,
  'one-process': oneProcess,
}

export const sections = { ...headline, ...mapValues(ORMS, (_, orm) => compare(orm)), start, scaling, shop }
