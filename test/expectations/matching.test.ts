import pg from 'pg'
import { anyArg, createMock } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { describe, expect, test } from 'vitest'
import { cells, failureOf, nowhere, open } from './support.mjs'

function setUp(options) {
  const mock = createMock(options)
  const pool = cachedPg(new pg.Pool({ connectionString: nowhere('postgres') }), mock)
  return { mock, query: (sql, args) => pool.query(sql, args) }
}

/** A failure's message, without the line numbers. */
const messageOf = async (work) => (await failureOf(work)).message.replace(/test\/\S+:\d+:\d+/g, 'HERE')

describe('SQL', () => {
  test.each([
    ['another spelling', 'SELECT * FROM users WHERE (id = ?) -- one', true],
    ['another literal', 'select * from users where id = 2', false],
    ['a part of it', 'select * from users', false],
    ['a RegExp', /from "users"/g, true],
    ['another RegExp', /orders/, false],
    ['a function', (sql) => sql.includes('users'), true],
    ['a function that refuses', () => false, false],
  ])('matched by %s', async (_, sql, matches) => {
    const { mock, query } = setUp()
    mock.expectQuery(sql).times(2)
    const ask = () => query('select * from "users" where "id" = $1', [1]).then(Boolean, () => false)
    expect([await ask(), await ask()]).toEqual([matches, matches])
  })

  test('a write that returns rows is a query and an exec, and nothing else is both', async () => {
    const { mock, query } = setUp()
    mock.expectQuery(/insert/)
    mock.expectExec(/insert/)
    await query('insert into t values (1) returning id')
    await query('insert into t values (1) returning id')
    mock.expectQuery(/from t/)
    await expect(query('delete from t')).rejects.toThrow('It returns no rows, so expect it with expectExec.')
    mock.reset()
    mock.expectExec(/from t/)
    await expect(query('select 1 from t')).rejects.toThrow('It is a query, so expect it with expectQuery.')
  })
})

describe('arguments', () => {
  const at = new Date('2024-05-06T07:08:09.123Z')

  test.each([
    [1, 1, 2],
    ['a', 'a', 'A'],
    [null, null, ''],
    [true, true, false],
    [2n ** 60n, 2n ** 60n, 2n ** 60n + 1n],
    [at, new Date(at), new Date(0)],
    [Buffer.from('a'), Buffer.from('a'), Buffer.from('b')],
    [
      [1, 2],
      [1, 2],
      [2, 1],
    ],
    [
      { b: 2, a: 1 },
      { a: 1, b: 2 },
      { a: 1, b: '2' },
    ],
    [/^ann@/, 'ann@example.com', 'bob@example.com'],
    [(value) => value > 5, 6, 5],
    [(value) => value.getTime() === at.getTime(), at, new Date(0)],
    [expect.any(Number), 1.5, 'many'],
    [expect.any(Date), at, 'today'],
    [expect.stringContaining('b'), 'abc', 'ac'],
    [expect.objectContaining({ a: 1 }), { a: 1, b: 2 }, { a: 2 }],
    [expect.not.objectContaining({ a: 1 }), { a: 2 }, { a: 1 }],
    [{ id: expect.any(Number) }, { id: 1 }, { id: 'one' }],
  ])('expectation %# takes the right value and refuses the wrong one', async (expected, right, wrong) => {
    const { mock, query } = setUp()
    mock.expectExec().withArgs(expected, anyArg())
    await expect(query('insert into t values ($1, $2)', [wrong, null])).rejects.toThrow('Argument 1 is')
    await query('insert into t values ($1, $2)', [right, null])
  })

  test.each(cells(['postgres', 'mysql', 'sqlite']))('are matched through %s on %s', async (orm, dialect) => {
    const mock = createMock()
    const { raw } = await open(orm, dialect, mock)
    mock.expectExec('insert into t values (?, ?, ?, ?)').withArgs(1, expect.any(Number), 'é', null)
    await raw('insert into t values (?, ?, ?, ?)', [1, 2, 'é', null])
    mock.expectationsWereMet()
  })

  test('are counted', async () => {
    const { mock, query } = setUp()
    mock.expectQuery().withoutArgs()
    await expect(query('select $1', [1])).rejects.toThrow('It has 1 argument, not 0.')
    await query('select 1')
  })
})

describe('order', () => {
  test('counts by default', async () => {
    const { mock, query } = setUp()
    mock.expectQuery('select 1').withComment('first')
    mock.expectExec(/update/).withArgs(anyArg(), expect.any(String), (n) => n > 0)
    expect(await messageOf(() => query('update t set a = $1, b = $2, c = $3', ['a', 'b', '1']))).toBe(
      [
        'The mock did not expect this exec.',
        '  expected: #1 query select 1 (first), set at HERE',
        "  received: update t set a = $1, b = $2, c = $3 ['a', 'b', '1'], sent at HERE",
        'It would meet #2 exec /update/ [anyArg(), Any<String>, (n) => n > 0], set at HERE. ' +
          'If the order does not matter, use createMock({ ordered: false }).',
      ].join('\n'),
    )
  })

  test('can be left free', async () => {
    const { mock, query } = setUp({ ordered: false })
    for (const id of [1, 2, 3])
      mock
        .expectQuery(/select/)
        .withArgs(id)
        .willReturnRows([{ id }])
    const results = await Promise.all([3, 1, 2].map((id) => query('select $1', [id])))
    expect(results.map(({ rows }) => rows[0].id)).toEqual([3, 1, 2])
    mock.expectationsWereMet()
  })

  test('times(n) allows no fewer and no more', async () => {
    const { mock, query } = setUp()
    mock.expectQuery('select 1').times(2)
    await query('select 1')
    expect(await messageOf(mock.expectationsWereMet)).toBe(
      '1 expectation was not met:\n  #1 query select 1, met 1 of 2 times, set at HERE',
    )
    await query('select 1')
    mock.expectationsWereMet()
    await expect(query('select 1')).rejects.toThrow(/expected: nothing more\n.*\n.*which was met already/)
  })
})

test('a refusal that the application caught is still reported, until a reset', async () => {
  const { mock, query } = setUp()
  await query('select 1').catch(() => {})
  await expect(query('select 2')).rejects.toThrow(/select 2.*Before that.*select 1/s)
  expect(mock.expectationsWereMet).toThrow('received: select 1')
  mock.reset()
  mock.expectationsWereMet()
})

test.each([
  [() => createMock({ order: false }), 'has no option "order"'],
  [() => createMock({ over: {} }), 'Expected a cache'],
  [() => createMock({ ordered: 'no' }), 'must be true or false'],
  [() => createMock().expectQuery(42), 'a string, a RegExp or a function'],
  [() => createMock().expectQuery().times(0), 'times takes a whole number, 1 or more'],
  [() => createMock().expectQuery().withArgs(1, undefined), 'Argument 2 of withArgs is undefined'],
  [() => createMock().expectQuery().willDelayFor(-1), 'milliseconds'],
  [
    () =>
      createMock()
        .expectQuery()
        .willReturnError(() => {}),
    'sqlErrors.deadlock()',
  ],
  [() => createMock().expectExec().willReturnResult({ rowCount: 1 }), 'has no option "rowCount"'],
])('misuse %# is refused at once', (misuse, message) => {
  expect(misuse).toThrow(
    expect.objectContaining({ code: 'SQL_CACHE_CONFIG', message: expect.stringContaining(message) }),
  )
})
