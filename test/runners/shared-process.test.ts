import { expect, onTestFinished, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'
import { configs, run, verdict } from './one-line.mjs'

async function project(testsOn) {
  const { url, drop } = await createDatabase('postgres', 'create table notes (id uuid primary key)')
  onTestFinished(drop)
  const suite = createSuite({ files: { ...configs(), ...testsOn(url) } })
  return { suite, runs: async (options) => verdict(await run(suite.root, 'mocha', ['*.test.cjs'], options)) }
}

test("a file that records under mocha does not send another file's replayed set-up", async () => {
  const start = "const { add } = require('./notes.cjs');"
  const { suite, runs } = await project((url) => ({
    'notes.cjs': `
      const pool = new (require('pg').Pool)({ connectionString: '${url}', allowExitOnIdle: true })
      exports.add = () => pool.query('insert into notes values ($1)', [crypto.randomUUID()])`,
    'a.test.cjs': `${start} describe('a', () => { before(add); it('one', add) })`,
    'b.test.cjs': `${start} describe('b', () => { it('one', add) })`,
  }))
  const recordingsOfA = () => suite.read('mocks/mocks.yaml').split('scope: b.test.cjs')[0]
  expect(await runs()).toEqual({ passed: 2 })
  const before = recordingsOfA()
  suite.write({ 'b.test.cjs': `${start} describe('b', () => { it('one', add); it('two', add) })` })
  expect([await runs(), await runs({ offline: true })]).toEqual([{ passed: 3 }, { passed: 3 }])
  expect(recordingsOfA()).toBe(before)
})

test('what an ORM draws as it connects shifts no id, so any test replays alone', async () => {
  const { runs } = await project((url) => ({
    'a.test.cjs': `
      const { Sequelize, UUID, UUIDV4 } = require('sequelize')
      const db = new Sequelize('${url}', { logging: false })
      const Note = db.define('note', { id: { type: UUID, defaultValue: UUIDV4, primaryKey: true } }, { timestamps: false })
      after(() => db.close())
      for (const title of ['first', 'second']) it(title, () => Note.create().then(() => Note.create()))`,
  }))
  expect(await runs()).toEqual({ passed: 2 })
  expect(await runs({ offline: true, title: 'second' })).toEqual({ passed: 1 })
})
