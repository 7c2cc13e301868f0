// A file that misses runs again, however its first attempt ended.
import { describe, expect, test } from 'vitest'
import { prelude, project, RUNNERS, verdict } from './one-line.mjs'

async function recorded(runner, files) {
  const made = await project(runner, files, Object.keys(files))
  await made.database.query('create table notes (id serial, body text)')
  expect(verdict(await made.runs())).toEqual({ passed: expect.any(Number) })
  return { ...made, mocks: () => made.suite.read('mocks/mocks.yaml') }
}

describe.each(RUNNERS)('under %s', (runner) => {
  test('a kill during the second attempt leaves the earlier recordings whole', async () => {
    // Only the database gives the new answer, so only the second attempt gets as far as the kill.
    const file = (value) => `
      ${prelude(runner)}
      let answer
      it('reads', async () => void (answer = (await require('./pool.cjs').query('select count(*) + ${value} as n from notes')).rows[0].n))
      it('is killed', () => void (answer === '2' && process.kill(process.pid, 'SIGKILL')))`
    const { suite, runs, mocks } = await recorded(runner, { 'a.test.cjs': file(1) })
    const before = mocks()
    suite.write({ 'a.test.cjs': file(2) })
    const killed = await runs()
    expect(killed.status).not.toBe(0)
    expect(killed.output).not.toContain('No recording')
    expect(mocks()).toBe(before)
    suite.write({ 'a.test.cjs': file(1) })
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 2 })
  })

  test('a miss while the file loads is not reported', async () => {
    const file = (column) => ({
      'a.test.mjs': `
        ${runner === 'node' ? "import { it } from 'node:test'" : ''}
        import pool from './pool.cjs'
        await pool.query('select ${column} from notes')
        it('has loaded', () => {})`,
    })
    const { suite, runs } = await recorded(runner, file('id'))
    suite.write(file('body'))
    const edited = await runs()
    expect(verdict(edited)).toEqual({ passed: 1 })
    expect(edited.output).not.toMatch(/Error|FAIL/)
    expect(verdict(await runs({ offline: true }))).toEqual({ passed: 1 })
  })

  test('a server that the first attempt left open neither blocks the second nor keeps the run alive', async () => {
    const file = (column) => `
      ${prelude(runner)}
      it('serves', async () => {
        const server = require('node:net').createServer().listen('app.sock')
        await require('node:events').once(server, 'listening')
        await require('./pool.cjs').query('select ${column} from notes')
        server.close()
      })`
    const { suite, runs } = await recorded(runner, { 'a.test.cjs': file('id') })
    suite.write({ 'a.test.cjs': file('body') })
    expect(verdict(await runs())).toEqual({ passed: 1 })
  })

  test.for([
    ['exits', '.catch(() => process.exit(1))'],
    ['leaves it unhandled', ''],
  ])('a file records again though the application, on a miss, %s', async ([, handling]) => {
    const file = (value) => `
      ${prelude(runner)}
      it('starts', () => new Promise((resolve) => {
        require('./pool.cjs').query('select ${value} from notes')${handling}.finally(() => setTimeout(resolve, 5))
      }))`
    const { suite, runs, mocks } = await recorded(runner, { 'a.test.cjs': file('id') })
    suite.write({ 'a.test.cjs': file('body') })
    expect(verdict(await runs())).toEqual({ passed: 1 })
    expect(mocks()).toContain('select body')
  })
})
