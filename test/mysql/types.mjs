// A column for each type, and the values that are hardest to get right in it.
import { isMariadb } from '../support/databases.mjs'

const text = `quote ' " back\\slash ? \n\t\0 é 日本 🦆 \ufeff`

export const types = {
  tiny: ['tinyint', -128, 127, 0],
  flag: ['boolean', true, false],
  small: ['smallint unsigned', 65535],
  medium: ['mediumint', -8388608, 8388607],
  whole: ['int', -2147483648, 2147483647],
  positive: ['int unsigned', 4294967295],
  padded: ['int(6) zerofill', 42],
  big: ['bigint', 9007199254740993n, -9223372036854775808n, 1n],
  huge: ['bigint unsigned', 18446744073709551615n],
  exact: ['decimal(40, 20)', '12345678901234567890.12345678901234567891', '-1.5', '0'],
  single: ['float', 1.1, 16777216, -0, 3.4e38],
  fixed: ['double(10, 2)', 1.25, -1234.5],
  wide: ['double', 0.1 + 0.2, -0, 1e15, 5e-324, Number.MAX_VALUE, 1.2345e-14],
  day: ['date', '2024-02-29', '0000-00-00', '1000-01-01'],
  moment: ['datetime', '2024-03-10 02:30:00', '0000-00-00 00:00:00', '2024-01-01 00:00:00'],
  micro: ['datetime(6)', '2024-06-01 12:34:56.123456', '2024-06-01 00:00:00', '9999-12-31 23:59:59.000001'],
  stamp: ['timestamp(3) null', '2024-06-01 12:34:56.780'],
  span: ['time', '-838:59:59', '00:00:00', '25:00:01'],
  fine: ['time(4)', '-00:00:00.5', '12:00:00', '01:02:03.0004'],
  era: ['year', 2024, 0],
  code: ['char(4)', 'ab', '', '007'],
  label: ['varchar(100)', text, '', 'null', '1.50'],
  story: ['text', 'x'.repeat(300), '\ufeffbom'],
  latin: ['varchar(10) character set latin1', 'café'],
  bytes: ['varbinary(10)', Buffer.from([0, 255, 39, 92]), Buffer.alloc(0), Buffer.from('text')],
  lump: ['blob', Buffer.alloc(300, 0xfb)],
  bit1: ['bit(1)', 1, 0],
  bits: ['bit(10)', 513],
  choice: ["enum('a', 'b')", 'b'],
  choices: ["set('a', 'b')", 'a,b', ''],
  doc: ['json', '{"a": [1, 9007199254740993, null]}', 'null', '"é"'],
  uid: [isMariadb ? 'uuid' : 'char(36)', '123e4567-e89b-12d3-a456-426614174000'],
}

export const names = Object.keys(types)

/** Row by row. Each column ends in NULLs. */
export const rows = Array.from({ length: 7 }, (_, index) => names.map((name) => types[name][index + 1] ?? null))

export const createTable = (table) =>
  `create table ${table} (id int primary key, ${names.map((name) => `${name} ${types[name][0]}`).join(', ')}) charset utf8mb4`

export const insertInto = (table) => `insert into ${table} values (?, ${names.map(() => '?').join(', ')})`
