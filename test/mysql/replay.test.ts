import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createDatabase, servers } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { runProgram } from '../support/programs.mjs'
import * as dropIn from './drop-in-scenarios.mjs'
import * as typed from './type-scenarios.mjs'
import { createTable } from './types.mjs'

const suites = [
  { file: './drop-in-scenarios.mjs', ...dropIn },
  {
    file: './type-scenarios.mjs',
    ...typed,
    schema: `${createTable('typed')}; create table times (id int, at datetime(3))`,
  },
]

describe.runIf(servers.mysql).each(suites)('$file', ({ file, schema, scenarios }) => {
  const mockDir = temporaryFolder()
  const databases = []
  const runs = {}

  beforeAll(async () => {
    // Each run has a database of another name, and the recording is replayed in another time zone.
    const run = async (mode, TZ, options) => {
      const database = await createDatabase('mysql', schema)
      databases.push(database)
      const input = { file, url: database.url, mode, mockDir, ...options }
      return runProgram(new URL('./run.mjs', import.meta.url), input, { env: { TZ }, offline: mode === 'offline' })
    }
    runs.live = await run(undefined, 'America/New_York')
    runs.recorded = await run('record', 'America/New_York')
    const repeatable = { repeatable: true, mockDir: temporaryFolder() }
    runs.recordedRepeatable = await run('record', 'America/New_York', repeatable)
    runs.replayedRepeatable = await run('offline', 'America/New_York', repeatable)
    runs.liveElsewhere = await run(undefined, 'Asia/Kathmandu')
    runs.replayedElsewhere = await run('offline', 'Asia/Kathmandu')
  })
  afterAll(() => Promise.all(databases.map((database) => database.drop())))

  it.each(Object.keys(scenarios))('%s, as mysql2 alone does', (name) => {
    expect(runs.live[name]).not.toMatch(/^{\s+failed:/)
    for (const way of ['recorded', 'recordedRepeatable', 'replayedRepeatable'])
      expect(runs[way][name], way).toBe(runs.live[name])
    expect(runs.replayedElsewhere[name]).toBe(runs.liveElsewhere[name])
  })

  it("keeps the database's name out of the file", () => {
    expect(readFileSync(join(mockDir, 'mocks.yaml'), 'utf8')).not.toContain('sql_cache_test_')
  })
})
