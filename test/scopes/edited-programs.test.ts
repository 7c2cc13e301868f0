import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import Database from 'better-sqlite3'
import fc from 'fast-check'
import { createCache } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'

const schema = `
  create table stock (sku integer primary key, n integer check (n >= 0));
  create table orders (id text primary key, sku integer);
  insert into stock values (0, 1), (1, 2)`

/** `k` picks a row. `ids` are the run's own: a look-up takes one only after it was inserted. */
const STEPS = {
  stock: (db, k) => db.prepare('select n from stock where sku = ?').all(k),
  take: (db, k) => db.prepare('update stock set n = n - 1 where sku = ?').run(k).changes,
  order(db, k, ids) {
    ids[k] ??= randomUUID()
    return db.prepare('insert into orders (id, sku) values (?, 0)').run(ids[k]).changes
  },
  find: (db, k, ids) => db.prepare('select * from orders where id = ?').all(ids[k] ?? 'none'),
  cancel: (db, k, ids) => db.prepare('delete from orders where id = ?').run(ids[k] ?? 'none').changes,
  list: (db) => db.prepare('select id from orders order by rowid').all(),
  begin: (db) => db.inTransaction || void db.exec('begin'),
  end: (db, k) => db.inTransaction && void db.exec(k ? 'commit' : 'rollback'),
}

const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(1))
const edit = fc.tuple(fc.constantFrom('drop', 'add', 'change', 'swap', 'repeat'), fc.nat(), step)

function edited(program, [how, position, other]) {
  const at = position % program.length
  const [own, ...next] = program.slice(at, at + 2)
  const replacement = {
    drop: next,
    add: [other, own, ...next],
    change: [other, ...next],
    swap: [...next, own],
    repeat: [own, own, ...next],
  }
  return program.toSpliced(at, 2, ...replacement[how])
}

/** What each step gave, with the run's ids by their number. With no cache, it runs live. */
async function run(program, cache) {
  const ids = []
  const open = () => new Database(':memory:').exec(schema)
  const db = cache ? cachedSqlite(open, cache) : open()
  const attempt = ([name, k]) => {
    try {
      return STEPS[name](db, k, ids)
    } catch (error) {
      if (error.name === 'SqliteError') return error.message
      throw error
    }
  }
  try {
    const answers = await (cache ? cache.scope('test', () => program.map(attempt)) : program.map(attempt))
    return JSON.stringify(answers).replaceAll(ids[0], 'id 0').replaceAll(ids[1], 'id 1')
  } finally {
    db.close()
    await cache?.close()
  }
}

test('an edited program gets its live answers or a miss offline, and its live answers in auto', async () => {
  const mockDir = temporaryFolder()
  const inMode = (mode, program) => run(program, createCache({ mockDir, mode }))
  const outcomes = { hit: 0, miss: 0 }
  const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 10 }), edit, async (before, change) => {
    rmSync(mockDir, { recursive: true, force: true })
    expect(await inMode('auto', before)).toBe(await run(before))
    expect(await inMode('offline', before)).toBe(await run(before))

    const after = edited(before, change)
    const live = await run(after)
    const offline = await inMode('offline', after).catch((error) => error.code)
    expect([live, 'SQL_CACHE_MISS']).toContain(offline)
    outcomes[offline === live ? 'hit' : 'miss']++
    expect(await inMode('auto', after)).toBe(live)
    expect(await inMode('offline', after)).toBe(live)
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
  expect(Math.min(outcomes.hit, outcomes.miss)).toBeGreaterThan(30)
})
