import fc from 'fast-check'
import mysql from 'mysql2/promise'
import { createCache } from 'sql-cache'
import { cachedMysql } from 'sql-cache/mysql2'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createDatabase, servers } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { since } from '../support/versions.mjs'
import { createTable, insertInto, names, rows } from './types.mjs'

const MISS = 'SQL_CACHE_MISS'
const directions = [
  ['query', 'execute'],
  ['execute', 'query'],
]

describe.runIf(servers.mysql)('a recording made in one protocol', () => {
  let database: Awaited<ReturnType<typeof createDatabase>>
  let real: mysql.Connection

  beforeAll(async () => {
    database = await createDatabase('mysql', `${createTable('typed')}; create table floats (id int, f float, d double)`)
    real = await mysql.createConnection(database.url)
    for (const [id, row] of rows.entries()) await real.query(insertInto('typed'), [id, ...row])
  })
  afterAll(async () => {
    await real.end()
    await database.drop()
  })

  /** Records statements through one method, and gives what the other then gets offline. */
  async function across(from, to, statements, [recording, replaying] = [{}, {}]) {
    const mockDir = temporaryFolder()
    let cache = createCache({ mockDir, mode: 'record' })
    const recorder = cachedMysql({ uri: database.url, ...recording }, cache).promise()
    for (const statement of statements) await recorder[from](statement).catch(() => {})
    await recorder.end()
    await cache.close()
    cache = createCache({ mockDir, mode: 'offline' })
    const replayer = cachedMysql({ uri: database.url, ...replaying }, cache).promise()
    const outcomes = []
    for (const statement of statements)
      outcomes.push(
        await replayer[to](statement).then(
          ([found]) => found,
          (e) => e,
        ),
      )
    await replayer.end()
    await cache.close()
    return outcomes
  }

  // In older releases `typeCast: false` misreads a prepared statement's rows.
  it.runIf(since('mysql2', '3.27')).each(directions)(
    'from %s to %s serves every column that is not rounded, byte for byte',
    async (from, to) => {
      const statements = names.map((name) => ({ sql: `select ${name} from typed order by id`, typeCast: false }))
      const outcomes = await across(from, to, statements)
      const missed = names.filter((_, index) => outcomes[index].code === MISS)
      expect(missed).toEqual(from === 'query' ? ['single', 'fixed'] : [])
      for (const [index, name] of names.entries()) {
        if (missed.includes(name)) expect(outcomes[index].message).toContain(`column "${name}"`)
        else expect(outcomes[index], name).toStrictEqual((await real[to](statements[index]))[0])
      }
    },
  )

  it('gives a float the text that the server gives it', async () => {
    const finite = { noNaN: true, noDefaultInfinity: true }
    const scaled = fc
      .tuple(fc.integer(), fc.integer({ min: -25, max: 20 }))
      .map(([n, power]) => Number(`${n}e${power}`))
    const pairs = fc.sample(fc.tuple(fc.oneof(fc.float(finite), scaled), fc.oneof(fc.double(finite), scaled)), {
      seed: 1,
      numRuns: 200,
    })
    for (const [id, pair] of pairs.entries()) await real.execute('insert into floats values (?, ?, ?)', [id, ...pair])
    const statements = pairs.map((_, id) => ({
      sql: `select f, d, round(d, 2) as r from floats where id = ${id}`,
      typeCast: (field) => field.string(),
    }))
    const outcomes = await across('execute', 'query', statements)
    const served = [...outcomes.entries()].filter(([, outcome]) => outcome.code !== MISS)
    expect(served.length).toBeGreaterThan(100)
    for (const [id, outcome] of served) expect(outcome).toEqual((await real.query(statements[id]))[0])
  })

  it.each(directions)('from %s to %s serves arguments only where their type cannot show', async (from, to) => {
    const served = [
      ['select id from typed where flag = ? or label = ?', [true, '']],
      ['select id from typed where code in (?, ?) and bytes <> ?', ['ab', '', Buffer.from('a')]],
      ['select ? as text, ? as nothing', ['a', null]],
      ['insert into typed (id) values (?)', ['0']],
    ]
    const missed = [
      ['select ? as n', [true]],
      ['select id from typed where exact = ?', [0]],
      ['select ?', ['named after its value']],
      ['select id from typed where id = ? / 2', [true]],
      ['select id from typed order by ?', [1]],
      ['select id from typed where exact = ?', [-1.5]],
      ['select id from typed where moment = ?', [new Date(0)]],
      ['select id from typed limit ?', ['1']],
      ['show tables like ?', ['t%']],
      ['selec ?', ['a']],
    ]
    const statements = [...served, ...missed].map(([sql, values]) => ({ sql, values }))
    const outcomes = await across(from, to, statements)
    for (const [index, statement] of statements.entries()) {
      const live = await real[to](statement).then(
        ([found]) => found,
        (error) => error,
      )
      if (index < served.length) expect(outcomes[index], statement.sql).toEqual(live)
      else expect(outcomes[index].code, statement.sql).toBe(MISS)
    }
  })

  it.each([
    ['charset', { charset: 'latin1' }, 'select label from typed'],
    ['foundRows', { flags: ['-FOUND_ROWS'] }, 'update typed set id = id'],
    ['multipleStatements', { multipleStatements: true }, 'select 1; select 2'],
  ])('is a miss for a connection with another %s setting', async (setting, options, sql) => {
    const [outcome] = await across('query', 'query', [sql], [options, {}])
    expect(outcome).toMatchObject({ code: MISS, message: expect.stringContaining(setting) })
  })

  it('stands beside one made in the other, in a scope or outside', async () => {
    const cache = createCache({ mockDir: temporaryFolder() })
    const db = cachedMysql(database.url, cache).promise()
    const both = async (client) => [
      (await client.query('select ? as n, single from typed where id = 0', [2 ** 40]))[0],
      (await client.execute('select ? as n, single from typed where id = 0', [2 ** 40]))[0],
    ]
    const live = await both(real)
    for (const mode of ['auto', 'offline']) {
      cache.setMode(mode)
      expect(await cache.scope('both', () => both(db))).toEqual(live)
      expect(await both(db)).toEqual(live)
    }
    await db.end()
    await cache.close()
  })
})
