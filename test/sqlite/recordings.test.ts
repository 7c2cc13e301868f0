import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import type { DatabaseConnection } from 'kysely'
import { createCache } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { expect, test } from 'vitest'
import { openOrm } from '../support/orms.mjs'
import { project, schema } from './compare.mjs'

const miss = expect.objectContaining({ code: 'SQL_CACHE_MISS' })
const names = (db) => db.prepare('select name from users order by id').pluck()
const MANY = 'with recursive n(i) as (select 1 union all select i + 1 from n limit 250) select i from n'

test('rows that were read in part never pass for all of them', async () => {
  const { run } = project()
  await run('auto', (db) => {
    names(db).get()
    for (const _ of db.prepare(MANY).iterate()) break
  })
  await run('offline', (db) => {
    expect(() => names(db).all()).toThrow(/only the first row was read/)
    expect(() => [...names(db).iterate()]).toThrow(miss)
    expect(() => db.prepare(MANY).all()).toThrow(miss)
    expect(() => [...db.prepare(MANY).iterate()]).toThrow(miss)
  })
  const whole = (db) => [names(db).all(), names(db).get(), [...db.prepare(MANY).pluck().iterate()]]
  const expected = [['Ada', 'Bob', 'Cy'], 'Ada', Array.from({ length: 250 }, (_, index) => index + 1)]
  expect(await run('auto', whole)).toEqual(expected)
  expect(await run('offline', whole)).toEqual(expected)
})

test('get reads one row, and an iterator reads each row once', async () => {
  await project().run('auto', (db) => {
    let calls = 0
    db.function('counted', (value) => {
      calls++
      return value
    })
    const statement = db.prepare(`select counted(i) from (${MANY})`)
    statement.get()
    expect(calls).toBe(1)
    expect([...statement.iterate()]).toHaveLength(250)
    expect(calls).toBe(251)
  })
})

test('a test is recorded the same whichever tests ran before it', async () => {
  const { mockDir, reset, run } = project()
  const update = (db, cache) => cache.scope('updates', async () => db.prepare('update posts set title = 1').run())
  const document = () =>
    readFileSync(join(mockDir, 'mocks.yaml'), 'utf8')
      .split('---')
      .find((text) => text.includes('updates'))
  await run('record', update)
  const alone = document()
  reset()
  await run('record', async (db, cache) => {
    await cache.scope('inserts', async () => db.prepare("insert into users (name) values ('Di')").run())
    expect(await update(db, cache)).toEqual({ changes: 2, lastInsertRowid: 4 })
  })
  expect(alone).toContain('update posts')
  expect(document()).toBe(alone)
})

test('an in-memory database catches up with the writes that were replayed', async () => {
  const { run } = project()
  const opener = () => new Database(':memory:')
  const start = (db) => db.exec(schema).prepare("insert into users (name) values ('Di')").run()
  await run('auto', start, opener)
  expect(await run('auto', (db) => start(db) && names(db).all(), opener)).toEqual(['Ada', 'Bob', 'Cy', 'Di'])
})

test('a database that is already open keeps its settings, its last rowid and its transaction', async () => {
  const { mockDir } = project()
  const use = (db) => [
    db.inTransaction,
    db.transaction(() => db.prepare('update users set score = 1').run())(),
    db.inTransaction,
    db.prepare('select id from users').get(),
    [db.name, db.memory, db.readonly],
  ]
  const open = () => new Database(':memory:').exec(schema).exec('begin').defaultSafeIntegers()
  for (const mode of ['auto', 'offline']) {
    const cache = createCache({ mockDir, mode })
    const real = open()
    const db = cachedSqlite(real, cache)
    expect(use(db)).toStrictEqual(use(open()))
    db.close()
    expect(real.open).toBe(false)
    await cache.close()
  }
})

test('an opener that turns safe integers on has them in replay too', async () => {
  const { file, run } = project()
  const opener = () => new Database(file).defaultSafeIntegers()
  for (const mode of ['auto', 'offline']) {
    expect(await run(mode, (db) => db.prepare('select id from users').get(), opener)).toEqual({ id: 1n })
  }
})

test('changing a row that was handed out changes no later answer', async () => {
  await project().run('auto', (db) => {
    const photo = db.prepare('select photo from users').pluck()
    photo.get().fill(7)
    expect(photo.get()).toEqual(Buffer.from([0, 255]))
  })
})

test('a locked database is not recorded as an answer', async () => {
  const { file, run } = project()
  const opener = () => new Database(file, { timeout: 0 })
  const other = new Database(file).exec('begin exclusive')
  await expect(run('auto', (db) => names(db).all(), opener)).rejects.toMatchObject({ code: 'SQLITE_BUSY' })
  other.close()
  await expect(run('offline', (db) => names(db).all())).rejects.toEqual(miss)
})

test('a transaction that a failing script left open is known to be open', async () => {
  await project().run('auto', (db) => {
    db.function('fail', () => {
      throw new RangeError('No')
    })
    expect(() => db.exec('begin; select fail(); commit')).toThrow(RangeError)
    expect(db.inTransaction).toBe(true)
  })
})

test('a write in the middle of a Kysely stream is refused, as it is live', async () => {
  const { file, mockDir } = project()
  for (const mode of [undefined, 'auto', 'offline']) {
    const cache = mode && createCache({ mockDir, mode })
    // Kysely itself would make the write wait for the stream, for ever.
    let connection: DatabaseConnection
    const onCreateConnection = async (created) => {
      connection = created
    }
    const { db, close } = await openOrm('kysely', 'sqlite', file, cache, { config: { onCreateConnection } })
    const work = async () => {
      const write = db.deleteFrom('posts').compile()
      for await (const _ of db.selectFrom('users').selectAll().stream()) await connection.executeQuery(write)
    }
    await expect(work).rejects.toThrow('This database connection is busy executing a query')
    await close()
    await cache?.close()
  }
})

test('verify accepts a query that was read both whole and in part', async () => {
  const { run } = project()
  const use = (db) => [names(db).get(), names(db).all(), [...db.prepare(MANY).iterate()], db.prepare(MANY).all()]
  const recorded = await run('auto', use)
  expect(await run('verify', use)).toEqual(recorded)
})

test('backup and serialize see every write when live, and are refused offline', async () => {
  const { file, reset, run } = project()
  const write = (db) => db.exec("insert into users (name) values ('Di')")
  await run('auto', write)
  reset()
  await run('auto', async (db) => {
    expect(names(new Database(write(db).serialize())).all()).toContain('Di')
    await db.backup(`${file}.copy`)
    expect(existsSync(`${file}.copy`)).toBe(true)
  })
  rmSync(file)
  await run('offline', async (db) => {
    expect(() => db.serialize()).toThrow(/serialize/)
    await expect(db.backup(`${file}.copy`)).rejects.toThrow(/backup/)
  })
  expect(existsSync(file)).toBe(false)
})

test('populated values come out as SQLite would have stored them', async () => {
  await project().run('offline', (db, cache) => {
    const at = new Date('2024-01-02T03:04:05Z')
    const columns = ['id', 'ratio', 'flag', 'at', 'doc']
    cache.populate({ sql: 'select * from things', columns, rows: [[1, 0.5, true, at, { a: 1 }]] })
    cache.populateExec({ sql: 'insert into things values (?)', args: [1], lastInsertId: 100, rowsAffected: 1 })
    cache.populateError({ sql: 'delete from things', error: 'no' })
    const row = db.prepare('select * from things').safeIntegers().raw().get()
    expect(row).toEqual([1n, 0.5, 1n, at.toISOString(), '{"a":1}'])
    const insert = db.transaction(() => db.prepare('insert into things values (?)').run(1))
    expect(insert()).toEqual({ changes: 1, lastInsertRowid: 100 })
    expect(() => db.exec('delete from things')).toThrow(Database.SqliteError)
  })
})

test('anything but a database or its opener is refused', async () => {
  const { run } = project()
  expect(() => cachedSqlite('app.db')).toThrow(/a function that opens one/)
  expect(() => cachedSqlite(new Database().close())).toThrow(/closed/)
  expect(() => cachedSqlite(new Database(), undefined, { nmae: 'a' })).toThrow(/nmae/)
  const opener = async () => new Database()
  await expect(run('auto', (db) => names(db).all(), opener)).rejects.toThrow(/cannot wait/)
})
