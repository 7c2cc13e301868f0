import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { dialects } from '../support/databases.mjs'
import { createDialectProject } from '../support/dialect-project.mjs'

const MISSED = 'missed'

/** Gives a function that records a program on one input, and then replays it and runs it live on another. */
async function setUp(dialect, schema, volatile) {
  const { scope } = await createDialectProject(dialect, schema, { volatile })
  const run = (mode, program, input) =>
    scope(mode, async (raw) => {
      await raw('delete from box where n > 0')
      return program(raw, input)
    }).catch((error) => {
      if (error.code === 'SQL_CACHE_MISS' && error.message.includes('cannot serve this client exactly')) return MISSED
      throw error
    })
  return async (program, first, second) => {
    await run('record', program, first)
    return { replayed: await run('offline', program, second), live: await run('passthrough', program, second) }
  }
}

const JSON_TEXTS = ['{"token":"first","a":[1,2.5]}', '{"zz":{"b":null,"aaa":"\\"é"},"token":"second"}']
const BYTES = [Buffer.from('first'), Buffer.from([0, 255, 92])]
const TIMES = [new Date('2020-01-02T03:04:05.120Z'), new Date('2023-06-07T08:09:10.987Z')]
const TYPES = {
  postgres: {
    bytea: BYTES,
    jsonb: JSON_TEXTS,
    json: JSON_TEXTS,
    'text[]': [
      ['a', 'b'],
      ['c d', null, '', 'NULL', 'q"\\'],
    ],
    'int[]': [[1], [2, 3]],
    'numeric(8,2)': [1.5, -2.255],
    numeric: [1.5, 2.255],
    float8: [0.1, 0.30000000000000004],
    'char(6)': ['ab', 'cde'],
    boolean: [true, false],
    uuid: [randomUUID().toUpperCase(), randomUUID().toUpperCase()],
    date: ['2020-01-02', '2021-03-04'],
    timestamptz: TIMES,
    'timestamp(0)': TIMES,
  },
  mysql: {
    blob: BYTES,
    json: JSON_TEXTS,
    'decimal(8,2)': [1.5, -2.255],
    double: [0.1, 0.25],
    'char(6)': ['ab', 'cde '],
    boolean: [true, false],
    datetime: TIMES,
    'datetime(3)': TIMES,
  },
  sqlite: { blob: BYTES, text: JSON_TEXTS, real: [1.5, 2], integer: [1, 2], datetime: TIMES.map(Number) },
}
const NESTINGS = {
  postgres: ['json_agg(item)', 'json_agg(box)', "'<' || item || '>'", "json_build_object('k', item)"],
  mysql: ['json_arrayagg(item)', "concat('<', item, '>')", "json_object('k', item)"],
  sqlite: ['json_group_array(item)', "'<' || item || '>'", "json_object('k', item)"],
}

const writeThen = (sql) => async (raw, items) => {
  for (const [index, item] of items.entries()) await raw('insert into box (n, item) values (?, ?)', [index + 1, item])
  return raw(sql)
}

describe.each(dialects)('%s', (dialect) => {
  test("a listed column of any usual type reads back this run's value", async () => {
    const types = Object.entries(TYPES[dialect])
    const names = types.map((_, index) => `c${index}`)
    const columns = types.map(([type], index) => `c${index} ${type}`)
    const compare = await setUp(dialect, `create table box (n int, ${columns})`, names)
    const program = async (raw, run) => {
      const values = types.map(([, both]) => both[run])
      await raw(`insert into box (n, ${names}) values (1, ${names.map(() => '?')})`, values)
      return [
        await raw('select * from box'),
        await raw(`select ${names.map((name) => `${name} as my_${name}`)} from box`),
      ]
    }
    const { replayed, live } = await compare(program, 0, 1)
    expect(replayed).toStrictEqual(live)
  })

  test('text is carried into what is built out of it, and what is computed from it misses', async () => {
    const compare = await setUp(dialect, 'create table box (n int, item varchar(40))', ['box.item'])
    const inputs = [['first-token'], ['the-second-token']]
    for (const output of [...NESTINGS[dialect], 'count(item)', 'n + 1']) {
      const { replayed, live } = await compare(writeThen(`select ${output} as x from box`), ...inputs)
      expect(replayed, output).toStrictEqual(live)
    }
    for (const sql of [
      'select upper(item) from box',
      'select length(b.item) as size from box b',
      'select substr(item, 1, 3) from box',
      "select n from box where item like 'first%'",
      "select n from box where item < 'm'",
    ]) {
      expect((await compare(writeThen(sql), ...inputs)).replayed, sql).toBe(MISSED)
    }
  })

  test('a number is never left as it was recorded, nor changed in the seed', async () => {
    const compare = await setUp(dialect, 'create table box (n int, item int); insert into box values (0, 7)', ['item'])
    for (const output of [...NESTINGS[dialect], 'sum(item)', 'coalesce(item, 0)', 'item * 2']) {
      expect((await compare(writeThen(`select ${output} as x from box`), [1], [2])).replayed, output).toBe(MISSED)
    }
    expect((await compare(writeThen('select n, item from box'), [7], [8])).replayed).toBe(MISSED)
  })

  test('a short value is not followed where it cannot be told from others', async () => {
    const schema = `create table box (n int, item int, spare int); create table shelf (n int, item int);
      insert into box values (0, 7, 0); insert into shelf values (1, 7)`
    const compare = await setUp(dialect, schema, ['box.item'])
    for (const sql of [
      'select n from box where item = 7',
      'select box.n from box join shelf on shelf.item = box.item',
      'select distinct item from box',
      'select count(*) from box group by item',
      'select n from shelf union all select item from box where n = 1',
      'update box set spare = item where n = 1',
      'insert into box (n, spare) select 2, item from box where n = 1',
      'select n, item from box where n = 0',
      'update box set item = 7 where n = 1',
    ]) {
      expect((await compare(writeThen(sql), [7], [8])).replayed, sql).toBe(MISSED)
    }
    for (const sql of [
      'select s.item as theirs, b.item as ours from box b join shelf s on s.n = b.n',
      'select n, item from box where n = 1 and item is not null',
    ]) {
      const { replayed, live } = await compare(writeThen(sql), [7], [8])
      expect(replayed, sql).toStrictEqual(live)
    }
  })

  test('rows that are ordered by a renamed value are sorted again, and a page of them misses', async () => {
    const compare = await setUp(dialect, 'create table box (n int, item int)', ['item'])
    const inputs = [
      [1, 2, 3],
      [20, 100, 3],
    ]
    for (const order of ['item', 'item desc limit 5', 'n, item limit 2']) {
      const { replayed, live } = await compare(writeThen(`select n, item from box order by ${order}`), ...inputs)
      expect(replayed, order).toStrictEqual(live)
    }
    for (const sql of ['select n, item from box order by item limit 2', 'select n from box order by item']) {
      expect((await compare(writeThen(sql), ...inputs)).replayed, sql).toBe(MISSED)
    }
  })

  test('fresh ids come back in their own order, and can be counted, joined and grouped', async () => {
    const compare = await setUp(dialect, 'create table box (n int, id varchar(36))')
    const program = async (raw, ids) => {
      for (const [index, id] of ids.entries()) await raw('insert into box (n, id) values (?, ?)', [index + 1, id])
      return [
        await raw('select id, n from box order by id'),
        await raw('select n from box where id = ? order by id limit 1', [ids[2]]),
        await raw('select a.id, count(b.id) as c from box a join box b on a.id = b.id group by a.id, a.n order by a.n'),
      ]
    }
    const ids = () => Array.from({ length: 6 }, () => randomUUID())
    const { replayed, live } = await compare(program, ids(), ids())
    expect(replayed).toStrictEqual(live)
  })
})
