import { runInNewContext } from 'node:vm'
import Database from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import type { Answer } from '../model/answer.js'
import type { Dialect } from '../model/statement.js'
import type { Outcome } from './client.js'
import { decodedDriver } from './driver.js'
import { isSqlError } from './errors.js'

const nothing = () => {}
const driverFor = (dialect: Dialect, errorClass?: { prototype: object }) =>
  decodedDriver({ dialect, encoding: 'a-client', errorClass, open: nothing, release: nothing, rollback: nothing })
const driver = driverFor('sqlite', Database.SqliteError)
const select = (args: unknown[], run: (real: unknown, args: unknown[]) => Outcome) =>
  driver.request({ sql: 'select', args, run })
const send = (run: () => Outcome) => select([], run).send() as Answer
const reply = (answer: Answer) => driver.reply(answer, select([], column))
const column = (...cells: unknown[]) => ({ columns: [{ name: 'c' }], rows: cells.map((cell) => [cell]) })

describe('values', () => {
  test.each([
    [null, 'text', -0, Number.NaN, 2n ** 64n, true],
    [new Date(1), [1, [null]], JSON.parse('{"__proto__":{"a":[1]}}')],
    [Buffer.of(1), [Buffer.of(2)]],
    [Uint8Array.of(1)],
    [Uint8Array.of(1).buffer],
  ])('come back equal, and shared with no one: %#', (...cells) => {
    const answer = send(() => column(...cells))
    const [first, second] = [reply(answer).result.rows.flat(), reply(answer).result.rows.flat()]
    expect(first).toStrictEqual(cells)
    for (const [index, cell] of cells.entries()) {
      if (Object(cell) === cell) expect(new Set([cell, first[index], second[index]]).size).toBe(3)
    }
  })

  test('may come from another realm', () => {
    const cell = runInNewContext('({ at: new Date(5), list: [new Uint8Array(1)] })')
    expect(reply(send(() => column(cell))).result.rows).toStrictEqual([[{ at: new Date(5), list: [Uint8Array.of(0)] }]])
  })

  test('that cannot be stored exactly are refused by column or argument', () => {
    const circular: unknown[] = []
    circular.push(circular)
    expect(() => send(() => column({ a: new Map() }))).toThrow('Column "c" holds an instance of Map')
    expect(() => send(() => column(undefined))).toThrow('Column "c" holds undefined')
    expect(() => send(() => column(circular))).toThrow(/Column "c" .* circular/)
    expect(() => send(() => column(Buffer.of(1), Uint8Array.of(1)))).toThrow('both a Buffer and a Uint8Array')
    expect(() => select([1, nothing], column)).toThrow('Argument 2 holds a function')
  })

  test('are sent as they were when the statement was given', () => {
    const bytes = Buffer.of(1)
    const request = select([bytes], (_, args) => column(...args))
    bytes.fill(9)
    expect(reply(request.send() as Answer).result.rows).toStrictEqual([[Buffer.of(1)]])
  })
})

describe('errors', () => {
  test('an SQL error is an answer, and is rebuilt with its class and fields', () => {
    const answer = send(() => new Database(':memory:').prepare('select * from nowhere') as never)
    const { error } = reply(answer)
    expect(error).toBeInstanceOf(Database.SqliteError)
    expect(error).toMatchObject({ name: 'SqliteError', code: 'SQLITE_ERROR', message: 'no such table: nowhere' })
  })

  test.each([
    ['postgres', { code: '23505' }, true],
    ['postgres', { code: 'P0001' }, true],
    ['postgres', { code: '57014' }, true],
    ['postgres', { code: '57P01' }, false],
    ['postgres', { code: '3D000' }, false],
    ['postgres', { code: 'EPIPE' }, false],
    ['mysql', { errno: 1062, sqlState: '23000' }, true],
    ['mysql', { errno: 1205, sqlState: 'HY000' }, true],
    ['mysql', { errno: 1927, sqlState: '70100' }, false],
    ['mysql', { errno: 45028, sqlState: '45000' }, true],
    ['mysql', { errno: 45028, sqlState: 'HY000' }, false],
    ['sqlite', { code: 'ERR_SQLITE_ERROR', errcode: 2067 }, true],
    ['sqlite', { code: 'SQLITE_BUSY_SNAPSHOT' }, true],
    ['sqlite', { code: 'SQLITE_IOERR_READ' }, false],
    ['sqlite', new TypeError('Too few parameters'), false],
  ] as const)('in %s, %o is recorded: %s', (dialect, error, recorded) => {
    expect(isSqlError(dialect, error)).toBe(recorded)
  })
})

describe("another client's answer", () => {
  const postgres = driverFor('postgres')
  const adapt = (answer: Answer) => postgres.adapt(answer, postgres.request({ sql: 'select', args: [], run: column }))
  const typed = (type: string, ...cells: (string | null)[]) => ({
    results: [{ columns: [{ name: 'c', type }], rows: cells.map((cell) => [cell]) }],
  })

  test('serves where every client decodes it alike', () => {
    expect(adapt(typed('int4', '7', null))).toMatchObject({ results: [{ rows: [[7], [null]] }] })
    expect(adapt(typed('text', '7'))).toMatchObject({ results: [{ rows: [['7']] }] })
    expect(adapt({ ...typed('int8'), encoding: 'another' })).toMatchObject({ results: [{ rows: [] }] })
  })

  test('is otherwise inexact', () => {
    expect(adapt(typed('int8', '7'))).toEqual({ inexact: expect.stringContaining('column "c"') })
    expect(adapt({ ...typed('text', '7'), encoding: 'another' })).toEqual({
      inexact: expect.stringContaining('another'),
    })
    for (const part of [
      { results: [{ columns: [], rows: [] }], encoding: 'another' },
      { results: [{ columns: [], rows: [], details: { partial: true } }] },
    ]) {
      expect(adapt(part)).toEqual({ inexact: expect.stringContaining('only a part') })
    }
    expect(adapt({ results: [], error: { message: 'no' } })).toEqual({ inexact: expect.stringContaining('error') })
  })
})
