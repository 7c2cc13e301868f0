import { describe, expect, test } from 'vitest'
import { databasesOn, servers } from '../support/databases.mjs'
import { createShop, shopDatabase } from './support.mjs'

// No run here is given a server, so a statement that missed could not be answered.
const offline = { CI: 'true' }
const later = { DAYS_LATER: '40', NODE_OPTIONS: `--import=${new URL('../support/days-later.mjs', import.meta.url)}` }
const shuffled = (seed) => ['--sequence.shuffle', `--sequence.seed=${seed}`]
const passes = (passed) => ({ problems: [], passed })

describe("the shop's committed recordings replay", () => {
  const suite = createShop()
  const committed = suite.read('mocks/mocks.yaml')

  test('shuffled, with four workers, 40 days later and in another time zone', async () => {
    const env = { ...offline, ...later, TZ: 'Pacific/Chatham' }
    expect(await suite.run('vitest', [...shuffled(7), '--maxWorkers=4'], env)).toMatchObject(passes(40))
  })

  test('one test alone, in auto mode, and leave the file as it is', async () => {
    expect(await suite.run('vitest', ['-t', 'pays the total back'])).toMatchObject(passes(4))
    expect(suite.read('mocks/mocks.yaml')).toBe(committed)
  })

  test('under Jest', async () => {
    const env = { ...offline, NODE_OPTIONS: '--experimental-vm-modules' }
    expect(await suite.run('jest', ['--randomize', '--seed=7'], env)).toMatchObject(passes(10))
  })
})

describe.for(Object.keys(servers).filter((dialect) => servers[dialect]))('on %s, the shop', (dialect) => {
  const noServer = { ...offline, DATABASE_URL: `${dialect}://database.invalid/shop` }

  test('records twice on a database that is never cleaned, replays, and verifies', async () => {
    const [suite, { url, query }] = [createShop(), await shopDatabase(dialect)]
    const live = { DATABASE_URL: url, TZ: 'America/St_Johns' }
    for (const users of [44, 88]) {
      expect(await suite.run('vitest', ['-u'], live)).toMatchObject(passes(40))
      expect(await query('select id from users')).toHaveLength(users)
    }
    expect(await suite.run('vitest', shuffled(3), { ...noServer, ...later })).toMatchObject(passes(40))
    expect(await suite.run('vitest', ['kysely'], { ...live, SQL_CACHE_MODE: 'verify' })).toMatchObject(passes(10))
  })

  test('records with four workers on throwaway databases, leaves none behind, and replays', async () => {
    const suite = createShop()
    const database = `database: { url: process.env.DATABASE_URL, schema: 'sql/${dialect}.sql' }`
    suite.write({
      'mocks/mocks.yaml': '',
      'vitest.config.ts': suite.read('vitest.config.ts').replace('schema:', `${database}, $&`),
      // Other tests spawn databases on this server too, so the suite says which are its own.
      'test/database.ts': `${suite.read('test/database.ts')}
        if (process.env.VITEST_WORKER_ID) (await import('node:fs')).appendFileSync('spawned.txt', new URL(url).pathname)`,
    })
    expect(await suite.run('vitest', ['--maxWorkers=4'], { DATABASE_URL: servers[dialect] })).toMatchObject(passes(40))
    const spawned = suite.read('spawned.txt').split('/').slice(1)
    expect(new Set(spawned).size).toBe(4)
    // vitest kills its workers, so each database is dropped by a process that outlives them.
    const left = async () => (await databasesOn(dialect)).filter((name) => spawned.includes(name))
    await expect.poll(left, { timeout: 30_000 }).toEqual([])
    expect(await suite.run('vitest', [], noServer)).toMatchObject(passes(40))
  })
})
