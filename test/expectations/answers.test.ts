import { once } from 'node:events'
import Database from 'better-sqlite3'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createMock, sqlErrors } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { cachedMysql } from 'sql-cache/mysql2'
import { cachedPg } from 'sql-cache/pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cells, failureOf, fullMessage, nowhere, open } from './support.mjs'

const postgres = (mock) => cachedPg(new pg.Pool({ connectionString: nowhere('postgres') }), mock)
const mariadb = (mock) => cachedMysql(mysql.createPool({ uri: nowhere('mysql'), multipleStatements: true }), mock)
const sqlite = (mock) => cachedSqlite(() => new Database(nowhere('sqlite')), mock)

function rowsOf(rows, options) {
  const mock = createMock(options)
  mock.expectQuery().willReturnRows(rows)
  return sqlite(mock).prepare('select * from t').all()
}

describe('rows', () => {
  const people = [
    { id: 1, name: 'Zoë' },
    { id: 2, name: null },
  ]

  test.each(cells(['postgres', 'mysql', 'sqlite']))('come in every form, through %s on %s', async (orm, dialect) => {
    const mock = createMock()
    const { raw } = await open(orm, dialect, mock)
    const table = { columns: ['id', { name: 'name' }], rows: people.map(Object.values) }
    for (const rows of [people, table, { csv: 'id,name\n1,Zoë\n2,NULL', types: { id: Number } }]) {
      mock.expectQuery().willReturnRows(rows)
      const answer = await raw('select id, name from people')
      expect(answer.map(({ id, name }) => ({ id: Number(id), name }))).toEqual(people)
    }
    mock.expectQuery().willReturnRows([])
    expect(await raw('select id from people')).toEqual([])
  })

  test('are copies, with the types that they were given', async () => {
    const mock = createMock()
    const row = () => ({ at: new Date(1e12), doc: { a: [1] }, flag: true, bytes: Buffer.from('a'), ratio: 0.5 })
    const given = row()
    mock.expectQuery().times(2).willReturnRows([given])
    given.doc.a.push(2)
    const pool = postgres(mock)
    ;(await pool.query('select 1')).rows[0].doc.a.push(3)
    expect((await pool.query('select 1')).rows).toEqual([row()])
  })

  test('can be several result sets', async () => {
    const mock = createMock()
    mock
      .expectQuery()
      .times(2)
      .willReturnRows([{ a: 1 }], [{ b: 2 }])
    const sets = [[{ a: 1 }], [{ b: 2 }]]
    expect((await postgres(mock).query('select 1; select 2')).map(({ rows }) => rows)).toEqual(sets)
    expect((await mariadb(mock).query('select 1; select 2'))[0]).toEqual(sets)
  })

  test("go through the mock's value converter, as arguments do", () => {
    class Money {
      cents = 150
    }
    expect(() => rowsOf([{ price: new Money() }])).toThrow(/Column "price" of rows\[0\].*valueConverter/)
    const mock = createMock({ valueConverter: (value) => (value instanceof Money ? value.cents : value) })
    mock
      .expectQuery()
      .withArgs(new Money())
      .willReturnRows([{ price: new Money() }])
    expect(sqlite(mock).prepare('select ? as price').all(150)).toEqual([{ price: 150 }])
  })

  test.each([
    [{ columns: ['a', 'b'], rows: [[1, 2], [3]] }, 'rows[1] must be an array of 2 values (a, b)'],
    [[{ a: 1 }, { b: 2 }], 'Column "b" of rows[0] is undefined'],
    [[[1]], 'For arrays, pass { columns, rows }'],
    [{ id: 1 }, 'takes an array of objects'],
    [{ csv: 'a,b\n1,2\n\n3,4,5' }, 'Line 4 of the CSV has 3 values for 2 columns (a, b)'],
    [{ csv: 'a,b\n1' }, 'Line 2 of the CSV has 1 value for 2 columns'],
    [{ csv: 'a\n"open' }, 'Quote Not Closed'],
    [{ csv: '' }, 'The CSV is empty'],
    [{ csv: 'a;b\n1,5;2', types: { a: Number } }, 'Line 2 of the CSV has "1,5" in column "a"'],
    [{ csv: 'a\n1.5', types: { a: BigInt } }, 'Line 2 of the CSV has "1.5" in column "a"'],
    [{ csv: 'a\nmaybe', types: { a: Boolean } }, 'Line 2 of the CSV has "maybe" in column "a"'],
    [{ csv: 'a\n01/02/2024', types: { a: Date } }, 'Line 2 of the CSV has "01/02/2024" in column "a"'],
    [{ csv: 'a\n1', types: { a: 'integer' } }, 'must be a function'],
    [{ csv: 'Report,\na,b\n1,2' }, 'Line 1 of the CSV is its header, and has no name for column 2'],
    [{ csv: 'a\n1', types: { b: Number } }, 'has no column "b"'],
    [{ csv: Buffer.from('name\nZoë', 'latin1') }, 'CSV:2: This is not UTF-8'],
  ])('of a wrong shape are refused: %j', (rows, message) => {
    expect(() => rowsOf(rows)).toThrow(message)
  })
})

describe('CSV', () => {
  const csv = 'id,name,note\n007,"Smith, ""Al""",NULL\n2,"NULL",\n3," Zoë ","two\nlines"\n'
  const rows = [
    { id: '007', name: 'Smith, "Al"', note: null },
    { id: '2', name: 'NULL', note: '' },
    { id: '3', name: ' Zoë ', note: 'two\nlines' },
  ]
  const withDelimiter = (delimiter) => csv.replace(/,(?! )/g, delimiter)

  test.each([
    ['plain', csv],
    ['a byte-order mark', `\uFEFF${csv}`],
    ['CRLF', csv.replace(/(?<!two)\n/g, '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${csv}`, 'utf16le')],
    ['semicolons', withDelimiter(';')],
    ['tabs', withDelimiter('\t')],
    ["Excel's sep line", `sep=|\r\n${withDelimiter('|')}`],
    ["a spreadsheet's empty rows and columns", `,,,\n${csv.replace(/(?<!two)\n/g, ',\n')},,,\n`],
    ['indentation and blank lines', `\n    ${withDelimiter(' , ').replace(/(?<!two)\n/g, '\n\n    ')}`],
  ])('is read with %s', (_, text) => {
    expect(rowsOf({ csv: text })).toEqual(rows)
  })

  test('reads booleans and times by their meaning', async () => {
    const mock = createMock()
    const types = { paid: Boolean, at: Date }
    mock.expectQuery().willReturnRows({ csv: 'paid,at\nFALSE,2024-01-31 09:30\nt,2024-01-31T09:30+01:00', types })
    expect((await postgres(mock).query('select * from t')).rows).toEqual([
      { paid: false, at: new Date('2024-01-31T09:30Z') },
      { paid: true, at: new Date('2024-01-31T08:30Z') },
    ])
  })

  test('needs no header if its columns are named', () => {
    expect(rowsOf({ csv: '1,a\n,b', columns: ['id', 'name'], types: { id: Number } })).toEqual([
      { id: 1, name: 'a' },
      { id: null, name: 'b' },
    ])
  })
})

test("a write's result reaches each driver", async () => {
  const mock = createMock()
  mock.expectExec().times(3).willReturnResult({ rowsAffected: 2, lastInsertId: 100 })
  const sql = 'insert into t values (1), (2)'
  expect(await postgres(mock).query(sql)).toMatchObject({ command: 'INSERT', rowCount: 2 })
  expect((await mariadb(mock).query(sql))[0]).toMatchObject({ affectedRows: 2, insertId: 100 })
  expect(sqlite(mock).prepare(sql).run()).toEqual({ changes: 2, lastInsertRowid: 100 })
})

describe('errors', () => {
  test("an Error is thrown as it is, and fields become the driver's own error", async () => {
    const mock = createMock()
    const own = new RangeError('mine')
    mock.expectQuery().willReturnError(own)
    mock.expectQuery().willReturnError({ message: 'no such table', code: '42P01', table: 't' })
    const pool = postgres(mock)
    await expect(pool.query('select 1')).rejects.toBe(own)
    const error = await failureOf(() => pool.query('select 1'))
    expect(error).toBeInstanceOf(pg.DatabaseError)
    expect(error).toMatchObject({ message: 'no such table', code: '42P01', table: 't' })
  })

  const numbers = [{ n: 0 }, { n: 1 }, { n: 2 }]
  describe.each([
    ['at a row', (query, error) => query.willFailAtRow(2, error), [0, 1]],
    ['on closing', (query, error) => query.willFailOnClose(error), [0, 1, 2]],
  ])('%s', (_, fail, delivered) => {
    test.each(
      ['postgres', 'sqlite'].flatMap((dialect) => [
        [dialect, 'a message', 'broken'],
        [dialect, 'an Error', new Error('broken')],
      ]),
    )('comes after the rows before it: %s, %s', async (dialect, _, error) => {
      const mock = createMock()
      const { db } = await open('kysely', dialect, mock)
      fail(mock.expectQuery().willReturnRows(numbers).times(2), error)
      const query = db.selectFrom('t').select('n')
      const seen = []
      const failure = await failureOf(async () => {
        for await (const { n } of query.stream(1)) seen.push(n)
      })
      expect([seen, failure.message]).toEqual([delivered, 'broken'])
      await expect(query.execute()).rejects.toThrow('broken')
    })

    // A stream of mysql2's drops the rows that it has buffered when it fails, live too.
    test('comes after the rows before it: mysql', async () => {
      const mock = createMock()
      fail(mock.expectQuery().willReturnRows(numbers), 'broken')
      const seen = []
      const query = mariadb(mock)
        .pool.query('select n from t')
        .on('result', ({ n }) => seen.push(n))
      const [failure] = await once(query, 'error')
      expect([seen, failure.message]).toEqual([delivered, 'broken'])
    })
  })

  test.each(cells(['postgres', 'mysql', 'sqlite']))(
    'a failed BEGIN or COMMIT needs no expected rollback, through %s on %s',
    async (orm, dialect) => {
      const mock = createMock()
      const { transaction } = await open(orm, dialect, mock)
      // Drizzle never gives pg's client back after a failed BEGIN, so its pool could not end.
      if (orm !== 'drizzle' || dialect !== 'postgres') {
        mock.expectBegin().willReturnError('cannot begin')
        expect(fullMessage(await failureOf(() => transaction(async () => {})))).toContain('cannot begin')
      }
      mock.expectBegin()
      mock.expectCommit().willReturnError('cannot commit')
      mock.expectBegin()
      mock.expectCommit()
      expect(fullMessage(await failureOf(() => transaction(async () => {})))).toContain('cannot commit')
      await transaction(async () => {})
      mock.expectationsWereMet()
    },
  )
})

describe('a delay', () => {
  test('follows fake timers', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const mock = createMock()
    mock.expectQuery().willDelayFor(60_000)
    const answered = vi.fn()
    postgres(mock).query('select 1').then(answered)
    await vi.advanceTimersByTimeAsync(59_999)
    expect(answered).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(1)
    expect(answered).toHaveBeenCalled()
  })

  test('blocks a synchronous driver', () => {
    const afterQuery = vi.fn()
    const mock = createMock({ hooks: { afterQuery } })
    mock
      .expectQuery()
      .willDelayFor(20)
      .willReturnRows([{ n: 1 }])
    expect(sqlite(mock).prepare('select 1').all()).toEqual([{ n: 1 }])
    expect(afterQuery.mock.calls[0][0].duration).toBeGreaterThan(15)
  })
})

describe('prepare and close', () => {
  test('a prepared statement is expected, run and closed', async () => {
    const mock = createMock()
    const prepare = mock.expectPrepare('insert into t values (?)').willBeClosed()
    prepare.expectExec().withArgs(1).willReturnResult({ rowsAffected: 1 })
    mock.expectClose()
    const pool = mariadb(mock)
    const connection = await pool.getConnection()
    const statement = await connection.prepare('insert into t values (?)')
    await statement.execute([1])
    expect(mock.expectationsWereMet).toThrow(/#1 prepare insert.*was never closed\n {2}#3 close/)
    await statement.close()
    connection.release()
    await pool.end()
    mock.expectationsWereMet()
  })

  test('both can fail', () => {
    const mock = createMock()
    mock.expectPrepare(/from t/).willReturnError(sqlErrors.deadlock())
    mock.expectClose().willReturnError('cannot close')
    const database = sqlite(mock)
    expect(() => database.prepare('select 1 from t')).toThrow(expect.objectContaining({ code: 'SQLITE_BUSY' }))
    expect(() => database.close()).toThrow('cannot close')
  })

  test('a close that comes too early is reported', async () => {
    const mock = createMock()
    mock.expectQuery()
    mock.expectClose()
    await postgres(mock).end()
    expect(mock.expectationsWereMet).toThrow('The mock did not expect this close.')
  })
})
