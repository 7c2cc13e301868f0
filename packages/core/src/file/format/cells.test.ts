import { expect, test } from 'vitest'
import { Bare } from '../yaml/tree.js'
import { cellsOf } from './cells.js'

test.each([
  ['postgres', 'numeric', { '1.50': '1.50', '007': '7', '-0.10': '-0.10', '.nan': 'NaN', '+.inf': 'Infinity' }],
  ['postgres', 'int8', { '9007199254740993': '9007199254740993', '-007': '-7', 0: '0' }],
  ['postgres', 'text', { '1.50': '1.50', '007': '007', no: 'no', true: 'true', '1e3': '1e3' }],
  ['postgres', 'bool', { no: 'f', yes: 't', true: 't', FALSE: 'f' }],
  ['postgres', 'date', { '2024-01-01': '2024-01-01' }],
  ['mysql', 'decimal', { '1.50': '1.50' }],
  ['mysql', 'tinyint', { true: '1', '007': '7' }],
  ['mysql', 'tinytext', { true: 'true', '007': '007' }],
  ['sqlite', 'INTEGER', { '007': 7n, '9007199254740993': 9007199254740993n, '1.0': 1, true: 1n, no: 'no' }],
  ['sqlite', 'REAL', { 1: 1, '1.50': 1.5 }],
  ['sqlite', 'varchar(9)', { '1.50': '1.50', '007': '007', 7: '7' }],
  ['sqlite', 'DATE', { '2024-01-01': '2024-01-01' }],
  ['sqlite', undefined, { 7: 7n, '007': '007', '1.50': 1.5 }],
  [undefined, 'numeric', { '1.50': '1.50', '007': '007' }],
  [undefined, undefined, { '1.50': 1.5, '007': '007', no: 'no', '2024-01-01': '2024-01-01', true: true }],
  [undefined, undefined, { '9007199254740993': 9007199254740993n, '0.12345678901234567891': '0.12345678901234567891' }],
])('a bare value is read by its column: %s %s', (dialect, type, expected) => {
  const read = Object.keys(expected).map((spelling) => [spelling, cellsOf(dialect, type).read(new Bare(spelling))])
  expect(Object.fromEntries(read)).toStrictEqual(expected)
})

test('numbers are written bare where that is exact', () => {
  const written = (dialect, type, values) => values.map(cellsOf(dialect, type).write).join(' ')
  expect(written('postgres', 'numeric', ['1.50', 'NaN', '-0', null])).toBe('1.50 "NaN" "-0" null')
  expect(written('postgres', 'text', ['1', 'null'])).toBe('"1" "null"')
  expect(written('mysql', 'int', ['7', '007'])).toBe('7 "007"')
  expect(written('sqlite', undefined, [1n, 1, '1', Buffer.of(1)])).toBe('1 1.0 "1" {$bytes: "01"}')
})
