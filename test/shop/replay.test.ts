import { describe, expect, test } from 'vitest'
import { databasesOn, servers } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'

// No run here is given a server, so a statement that missed could not be answered.
const offline = { CI: 'true' }

const withSetup = (source) => ({
  'extra.js': source,
  'extra.config.js': `import config from './vitest.config.js'
    config.test.setupFiles.push('extra.js')
    export default config`,
})

describe("the shop's committed recordings replay", () => {
  const suite = createSuite({ copyOf: 'examples/shop' })
  const committed = suite.read('mocks/mocks.yaml')

  test('shuffled, with four workers, in another time zone', async () => {
    const args = ['--sequence.shuffle', '--sequence.seed=7', '--maxWorkers=4']
    expect(await suite.run('vitest', args, { ...offline, TZ: 'Pacific/Chatham' })).toMatchObject({
      problems: [],
      passed: 40,
    })
  })

  test('one test alone, in auto mode, and leave the file as it is', async () => {
    expect(await suite.run('vitest', ['-t', 'pays the total back'])).toMatchObject({ problems: [], passed: 4 })
    expect(suite.read('mocks/mocks.yaml')).toBe(committed)
  })

  test.for([
    ['under fake timers', 'vi.useFakeTimers()'],
    [
      'with the clock a year later',
      `const [RealDate, year] = [Date, 365 * 86_400_000]
      globalThis.Date = new Proxy(RealDate, {
        construct: (_, args) => (args.length > 0 ? new RealDate(...args) : new RealDate(RealDate.now() + year)),
        get: (_, key) => (key === 'now' ? now : RealDate[key]),
      })
      const now = () => RealDate.now() + year`,
    ],
  ])('%s', async ([, source]) => {
    suite.write(withSetup(source))
    expect(await suite.run('vitest', ['--config=extra.config.js'], offline)).toMatchObject({ problems: [], passed: 40 })
  })

  test('under Jest, as CommonJS', async () => {
    expect(await suite.run('jest', ['--randomize', '--seed=7'], offline)).toMatchObject({ problems: [], passed: 10 })
  })
})

test.for(Object.keys(servers).filter((dialect) => servers[dialect]))(
  'the shop records with four workers on throwaway %s databases, leaves none behind, and replays',
  async (dialect) => {
    const suite = createSuite({ copyOf: 'examples/shop' })
    // Other tests spawn databases on this server too, so the suite says which are its own.
    const spawning = suite.read('test/database.js').replace('return spawnDatabase(', 'return noted(spawnDatabase, ')
    const noted = `import { appendFileSync } from 'node:fs'
      function noted(spawn, options) {
        const spawned = spawn(options)
        appendFileSync('spawned.txt', spawned.database + '\\n')
        return spawned
      }`
    suite.write({ 'mocks/mocks.yaml': '', 'test/database.js': spawning + noted })
    const live = { SHOP_SERVER: servers[dialect] }
    expect(await suite.run('vitest', ['--maxWorkers=4'], live)).toMatchObject({ problems: [], passed: 40 })
    const recorded = suite.read('mocks/mocks.yaml')

    const spawned = suite.read('spawned.txt').trim().split('\n')
    expect(spawned).toHaveLength(4)
    expect((await databasesOn(dialect)).filter((name) => spawned.includes(name))).toEqual([])

    const noServer = { ...offline, SHOP_SERVER: `${dialect}://database.invalid` }
    expect(await suite.run('vitest', [], noServer)).toMatchObject({ problems: [], passed: 40 })

    // Orders that arrive together may race another way, and are then another story.
    const steady = ['-t', '^(?!.*together)']
    expect(await suite.run('vitest', ['-u', ...steady], live)).toMatchObject({ problems: [], passed: 36 })
    expect(suite.read('mocks/mocks.yaml')).toBe(recorded)
    const verify = { ...live, SQL_CACHE_MODE: 'verify' }
    expect(await suite.run('vitest', steady, verify)).toMatchObject({ problems: [], passed: 36 })
  },
)
