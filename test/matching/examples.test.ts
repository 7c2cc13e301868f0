import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { runProgram } from '../support/programs.mjs'
import { createProject, MISS as MISSED } from '../support/project.mjs'
import { connect, MISS } from './clients.mjs'
import { schemas } from './schema.mjs'

const databases = {}
beforeAll(async () => {
  for (const dialect of dialects) databases[dialect] = await createDatabase(dialect, schemas[dialect])
})
afterAll(() => Promise.all(Object.values(databases).map(({ drop }) => drop())))

/** Records a statement. Gives functions that ask the database and the recording, and one that opens the cache. */
async function recorded(dialect, sql, args) {
  const mockDir = temporaryFolder()
  async function using(mode, work) {
    const client = connect(databases[dialect], mode && { mockDir, mode })
    return Promise.resolve(work(client)).finally(client.close)
  }
  const asking = (mode) => (sql, args) => using(mode, ({ ask }) => ask({ sql, args }))
  const answer = await asking('record')(sql, args)
  return { answer, live: asking(), replay: asking('offline'), offline: (work) => using('offline', work) }
}

describe('where node-sql-parser alone would go wrong', () => {
  test.each([
    ['select a from "T" order by id', 'select a from T order by id'],
    ['select 1 as "X"', 'select 1 as X'],
    ['select 0.12345678901234567891', 'select 0.12345678901234567892'],
    ['select count(*) from t cross join u', 'select count(*) from t "cross" join u'],
  ])('%s does not answer %s', async (one, other) => {
    for (const [sql, asked] of [
      [one, other],
      [other, one],
    ]) {
      const { answer, live, replay } = await recorded('postgres', sql)
      expect(await live(asked)).not.toEqual(answer)
      expect(await replay(asked)).toBe(MISS)
      expect(await replay(sql)).toEqual(answer)
    }
  })

  test.each([
    'select a from t order by id for update',
    'savepoint here; update t set a = 1; rollback to savepoint here',
    'delete from u using t where t.id = u.t_id',
    'insert into t default values',
    'select a from t order by id fetch first 2 rows only',
    'merge into u using t on t.id = u.id when matched then update set a = t.a',
    'with x as materialized (select a from t) select * from x order by a',
    'with x as (delete from t where a > 1 returning id) select * from x order by id',
  ])('%s records, replays in any spelling, and is found by table', async (sql) => {
    const { live, replay, offline } = await recorded('postgres', sql)
    for (const asked of [sql, `/* again */ ${sql.toUpperCase()};`])
      expect(await replay(asked)).toEqual(await live(asked))

    const mockDir = temporaryFolder()
    const { cache, query, close } = connect(databases.postgres, { mockDir, mode: 'auto' })
    await query('begin')
    await query(sql).catch((error) => expect(error.code).toBe('23502'))
    await query('rollback')
    expect([cache.invalidateByTable('x1'), cache.invalidateByTable('t')]).toEqual([0, 1])
    await close()

    await offline(({ cache }) => cache.invalidateByTable('t'))
    expect(await replay(sql)).toBe(MISS)
  })
})

describe.each(dialects)('on %s', (dialect) => {
  test('brackets that repeat what precedence says are ignored, and others are not', async () => {
    const select = (value, filter) => `select ${value} as c from t where ${filter} order by id`
    const { live, replay } = await recorded(dialect, select('day - a - b', 'a > 0 and b > 0 and id > 0'))
    const same = select('(day - a) - b', '(a > 0 and b > 0) and id > 0')
    expect(await replay(same)).toEqual(await live(same))
    expect(await replay(select('day - (a - b)', 'a > 0 and b > 0 and id > 0'))).toBe(MISS)
  })

  test('a column is named as the statement that was asked names it', async () => {
    const { live, replay } = await recorded(dialect, 'select count(*), max(a) + 1 from t')
    const asked = 'SELECT COUNT(*), max( a )+1 FROM t'
    expect(await replay(asked)).toEqual(await live(asked))
  })

  test('a broken constraint answers any spelling, and an error that points into the text only its own', async () => {
    const duplicate = await recorded(dialect, 'insert into t (id, a) values (1, 2)')
    const asked = 'INSERT INTO t (a, id) VALUES (2, 1)'
    expect(await duplicate.replay(asked)).toEqual({ error: (await duplicate.live(asked)).error })

    const unknown = await recorded(dialect, 'select t.nothing_here from t')
    expect(await unknown.live('select  nothing_here from t')).not.toEqual(unknown.answer)
    expect(await unknown.replay('select  nothing_here from t')).toBe(MISS)
    expect(await unknown.replay('select t.nothing_here from t')).toEqual(unknown.answer)
  })

  test('invalidateByTable finds joins, subqueries, CTEs and names with a schema', async () => {
    const { url } = databases[dialect]
    const schema = dialect === 'mysql' ? url.split('/').at(-1) : { postgres: 'public', sqlite: 'main' }[dialect]
    const { cache, query, close } = connect(databases[dialect], { mockDir: temporaryFolder(), mode: 'auto' })
    const kept = ["select 'from u' as u from t", 'select u.a from t u', 'with us as (select 1 as a) select a from us']
    const removed = [
      'select t.a from t left join u on u.id = t.id',
      'select a from t where id in (select t_id from u)',
      'with x as (select a from u) select a from x',
      `select a from ${schema}.u`,
    ]
    for (const sql of [...kept, ...removed]) await query(sql)
    expect(cache.invalidateByTable('u')).toBe(removed.length)
    cache.setMode('offline')
    for (const sql of kept) await query(sql)
    for (const sql of removed) await expect(query(sql)).rejects.toMatchObject(MISSED)
    await close()
  })
})

test('an insert that names a default answers one that leaves the column out, but not the reverse', async () => {
  const [named, omitted] = ['insert into t (id, b, a) values (20, default, 1)', 'insert into t (a, id) values (1, 20)']
  const { live, replay } = await recorded('postgres', named)
  expect(await replay(omitted)).toEqual(await live(omitted))
  expect(await (await recorded('postgres', omitted)).replay(named)).toBe(MISS)
})

test('SQLite keeps the text of a definition, so another spelling of it misses', async () => {
  const { replay } = await recorded('sqlite', 'create table checked (a integer check (a > 0))')
  expect(await replay('create table checked (a integer check (a > 0))')).toEqual([{ changed: 0 }])
  expect(await replay('create table checked (a integer check (a>0))')).toBe(MISS)
})

describe('with its columns in another order', () => {
  const schema = 'create table notes (id uuid primary key, token text, body text, at timestamptz)'
  const volatile = ['notes.token']
  const add = (sql, note) => {
    const columns = Object.keys(note)
    const marks = columns.map((_, index) => `$${index + 1}`)
    return sql(`insert into notes (${columns}) values (${marks}) returning token`, Object.values(note))
  }
  const fresh = (body) => ({ id: randomUUID(), token: randomUUID(), body, at: new Date() })
  const reversed = (note) => Object.fromEntries(Object.entries(note).reverse())

  test('an insert keeps its generated values apart, and a miss names the column that differs', async () => {
    const { scope } = await createProject(schema)
    const program =
      (body, arrange = (note) => note) =>
      async ({ sql }) => {
        const note = arrange(fresh(body))
        await add(sql, note)
        expect(await sql('select * from notes where id = $1', [note.id])).toEqual([note])
      }
    await scope('auto', program('a'), { volatile })
    await scope('offline', program('a', reversed), { volatile })
    await expect(scope('offline', program('b', reversed), { volatile })).rejects.toThrow(
      "Argument 3 (body) was recorded as 'a' (string), and is now 'b' (string).",
    )
  })

  test('values that stay where they were are other values', async () => {
    const { scope } = await createProject(schema)
    await scope('auto', ({ sql }) => sql('update notes set token = $1, body = $2', ['a', 'b']))
    const swapped = (args) => scope('offline', ({ sql }) => sql('update notes set body = $1, token = $2', args))
    expect(await swapped(['b', 'a'])).toEqual([])
    await expect(swapped(['a', 'b'])).rejects.toMatchObject(MISSED)
  })

  test('a recording that is replaced keeps each argument with its column', async () => {
    const { run, database, file } = await createProject(schema)
    const note = { id: randomUUID(), token: 'a', body: 'b' }
    await run('auto', ({ sql }) => add(sql, note))
    await database.query('truncate notes; alter table notes alter token type varchar(9)')
    await run('record', ({ sql }) => add(sql, reversed(note)))
    expect(file()).not.toContain('(id,token,body)')
    expect(await run('offline', ({ sql }) => add(sql, reversed(note)))).toEqual([{ token: 'a' }])
  })
})

test('the parser is loaded only to judge brackets, never for exact text or a plain respelling', async () => {
  const statements = ['select a - b - 1 as c from t', 'SELECT a-b-1 c FROM t', 'select (a - b) - 1 as c from t']
  const input = { url: databases.sqlite.url, mockDir: temporaryFolder(), statements }
  expect(await runProgram(new URL('./parser-loading.mjs', import.meta.url), input)).toEqual([false, false, true])
})
