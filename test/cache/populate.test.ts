import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { createCache } from 'sql-cache'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { createProject, MISS, nameOf, rename, users } from '../support/project.mjs'

const alice = { sql: 'SELECT name FROM users WHERE id = ?', args: [1], columns: ['name'], rows: [['Alice']] }

test('populated entries answer any number of times, in any scope and in a later run', async () => {
  const { run, file } = await createProject(users)
  const populate = (cache) => {
    cache.populate(alice)
    cache.populateExec({ sql: 'update users set name = $2 where id = $1', args: [1, 'Eve'], rowsAffected: 1 })
    cache.populateError({ sql: alice.sql, args: [3], error: { message: 'no', code: '42501' } })
  }
  await run('offline', ({ cache }) => populate(cache))
  const written = file()
  await run('offline', async ({ sql, cache, transaction }) => {
    const program = () => transaction(async (sql) => [await rename(sql, 1, 'Eve'), await nameOf(sql, 1)])
    expect(await program()).toEqual([[], 'Alice'])
    expect(await cache.scope('any', program)).toEqual([[], 'Alice'])
    await expect(nameOf(sql, 2)).rejects.toMatchObject(MISS)
    await expect(nameOf(sql, 3)).rejects.toMatchObject({ code: '42501', message: 'no' })
    populate(cache)
  })
  expect(file()).toBe(written)
})

test('the entry that was populated last wins, and later changes to its rows do not reach it', async () => {
  const { run } = await createProject(users)
  await run('offline', async ({ sql, cache }) => {
    const rows = [['Carol']]
    cache.populate(alice)
    cache.populate({ ...alice, sql: 'select name from users where id = $1', rows })
    rows[0][0] = 'changed'
    expect(await nameOf(sql, 1)).toBe('Carol')
    cache.populate(alice)
    expect(await nameOf(sql, 1)).toBe('Alice')
  })
})

test.each([
  ['an argument', (value) => ({ args: [value] })],
  ['a cell', (value) => ({ rows: [[value]] })],
])('%s is populated up to the deepest nesting that the file can hold, and refused beyond', async (_, holding) => {
  const nested = (levels) => (levels === 0 ? 1n : { $key: nested(levels - 1) })
  const mockDir = temporaryFolder()
  const cache = createCache({ mockDir, mode: 'offline' })
  const deepest = { ...alice, ...holding(nested(64)) }
  cache.populate(deepest)
  expect(() => cache.populate({ ...alice, ...holding(nested(65)) })).toThrow('nested more than 64 levels')
  await cache.close()
  const { sql, args, rows } = deepest
  const answer = await createCache({ mockDir, mode: 'offline' }).query({ dialect: 'sqlite', sql, args })
  expect(answer.rows).toEqual(rows)
})

test('the direct call records a statement, and replays fresh copies of it', async () => {
  const mockDir = temporaryFolder()
  const database = new Database(':memory:')
  const execute = (sql, args) => {
    const statement = database.prepare(sql)
    return { columns: statement.columns().map(({ name }) => name), rows: statement.raw().all(args) }
  }
  const query = { dialect: 'sqlite', sql: 'select ? + 1 as sum', args: [1] }
  const recording = createCache({ mockDir, mode: 'auto' })
  expect(await recording.query(query, execute)).toEqual({ columns: ['sum'], rows: [[2]] })
  await recording.close()
  expect(readFileSync(join(mockDir, 'mocks.yaml'), 'utf8')).toContain(query.sql)
  const offline = createCache({ mockDir, mode: 'offline' })
  ;(await offline.query(query)).rows[0].push('changed')
  expect(await offline.query(query)).toEqual({ columns: ['sum'], rows: [[2]] })
  await expect(offline.query({ ...query, args: ['1'] })).rejects.toThrow("1 (number), and is now '1' (string)")
})

test.for([
  [() => createCache({ mode: 'replay' }), 'must be one of auto, offline, record, verify, passthrough'],
  [() => createCache({ mocksDir: 'x' }), 'has no option "mocksDir". It has: mode'],
  [() => createCache({ volatile: 'token' }), 'a list of columns'],
  [() => createCache('mocks'), 'must be an object'],
  [(cache) => cache.setTtl(-1), 'a number of seconds'],
  [(cache) => cache.setMode('on'), 'must be one of'],
  [(cache) => cache.populate({ ...alice, rows: [['a', 'b']] }), 'Row 1 has 2 values for 1 columns'],
  [(cache) => cache.populate({ ...alice, rows: [{ name: 'a' }] }), 'a list of arrays'],
  [(cache) => cache.populateExec({ sql: '' }), 'must be a statement'],
  [(cache) => cache.invalidateByTable(''), 'not empty'],
])('bad input is refused with its cause: %#', ([act, message]) => {
  const cache = createCache({ mockDir: temporaryFolder() })
  expect(() => act(cache)).toThrow(expect.objectContaining({ code: 'SQL_CACHE_CONFIG' }))
  expect(() => act(cache)).toThrow(message)
})
