import { expect, test } from 'vitest'
import { createSuite } from '../support/suites.mjs'
import { configs, prelude, RUNNERS, run, verdict } from './one-line.mjs'

const options = "{ database: { dialect: 'postgres', embedded: true, schema: 'schema.sql' } }"

const COUNT_PROCESSES = `
  let processes = 0
  const channel = require('node:diagnostics_channel').channel('child_process')
  channel.subscribe(({ process }) => process.once('message', () => processes++))`

const files = (runner) => ({
  ...configs({ options }),
  'schema.sql': 'create table notes (body text)',
  'notes.test.cjs': `
    ${prelude(runner)}
    ${COUNT_PROCESSES}
    const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })
    it('reads', async () => {
      const started = processes
      await pool.query('select * from notes')
      require('node:assert').deepEqual([started, processes], Array(2).fill(Number(process.env.STARTS)))
    })`,
  'plain.test.cjs': `
    ${prelude(runner)}
    ${COUNT_PROCESSES}
    it('sends no statement', () => require('node:assert').equal(processes, 0))`,
})

test.each(RUNNERS)("under %s, PGlite starts outside any test's time limit, and only to record", async (runner) => {
  const { root } = createSuite({ files: files(runner) })
  const recording = await run(root, runner, ['notes.test.cjs'], { env: { STARTS: '1' } })
  expect(verdict(recording)).toEqual({ passed: 1 })
  expect(recording.output).toContain('notes.test.cjs: new')
  const both = ['notes.test.cjs', 'plain.test.cjs']
  expect(verdict(await run(root, runner, both, { env: { STARTS: '0' } }))).toEqual({ passed: 2 })
})
